import fc from "fast-check";
import { NGram, RegexTokenizer, StopWordsRemover, Tokenizer } from "iskra/ml/feature";
import { describe, expect, test } from "vitest";
import { conditionOf } from "../../support/failure.ts";

const outputOf = (Stage, input, options) =>
  new Stage({ inputCol: "in", outputCol: "out", ...options }).transformRow({ in: input }).out;

test.each([
  ["", [""]],
  ["  ", []],
  [" A  b \n", ["", "a", "", "b"]],
  ["a\u00a0b\vc", ["a\u00a0b", "c"]],
])("Tokenizer splits %j as Java does", (text, words) => {
  expect(outputOf(Tokenizer, text)).toEqual(words);
});

describe("RegexTokenizer", () => {
  test.each([
    [" A  b ", {}, ["a", "b"]],
    [" a  ", { minTokenLength: 0 }, ["", "a"]],
    ["", { minTokenLength: 0 }, [""]],
    ["abc", { pattern: "" }, ["a", "b", "c"]],
    ["a1b", { pattern: "(\\d)" }, ["a", "b"]],
    ["Ab Cd", { pattern: "[A-Z]\\w", gaps: false }, []],
    ["Ab Cd", { pattern: "[A-Z]\\w", gaps: false, toLowercase: false }, ["Ab", "Cd"]],
    ["é 😀", { minTokenLength: 2 }, ["😀"]],
  ])("splits %j under %j", (text, options, words) => {
    expect(outputOf(RegexTokenizer, text, options)).toEqual(words);
  });

  test("refuses a faulty pattern", () => {
    expect(conditionOf(() => outputOf(RegexTokenizer, "a", { pattern: "(" }))).toBe(
      "FAILED_EXECUTE_UDF",
    );
  });
});

describe("StopWordsRemover", () => {
  test.each([
    [{}, ["ı", null]],
    [{ caseSensitive: true }, ["i", "ı", null]],
    [{ locale: "tr" }, ["i", null]],
    [{ locale: "tr_TR" }, ["ı", null]],
  ])("compares letters as Spark does under %j", (options, kept) => {
    expect(
      outputOf(StopWordsRemover, ["i", "ı", "I", null], { stopWords: ["I"], ...options }),
    ).toEqual(kept);
  });

  test.each(["xx", "tr-TR", "Turkish"])("refuses the locale %s", (locale) => {
    expect(() => new StopWordsRemover({ locale })).toThrow("is not a locale");
  });

  test("works on several columns", () => {
    const remover = new StopWordsRemover({ inputCols: ["a", "b"], outputCols: ["x", "y"] });
    expect(remover.transformRow({ a: ["the", "oak"], b: [] })).toMatchObject({ x: ["oak"], y: [] });
  });

  test("has Spark's lists, and names the others for an unknown language", () => {
    expect(StopWordsRemover.loadDefaultStopWords("english")).toHaveLength(181);
    expect(StopWordsRemover.loadDefaultStopWords("russian").slice(0, 3)).toEqual(["и", "в", "во"]);
    expect(() => StopWordsRemover.loadDefaultStopWords("German")).toThrow(/german/);
    expect(() => StopWordsRemover.loadDefaultStopWords("constructor")).toThrow("no stop words");
  });
});

describe("NGram", () => {
  test.prop([fc.array(fc.constantFrom("a", "b", "c")), fc.integer({ min: 1, max: 5 })])(
    "has a run for each place where n words fit",
    (words, n) => {
      const starts = [...words.keys()].filter((at) => at + n <= words.length);
      expect(outputOf(NGram, words, { n }).map((run) => run.split(" "))).toEqual(
        starts.map((at) => words.slice(at, at + n)),
      );
    },
  );

  test("spells out a null", () => {
    expect(outputOf(NGram, ["a", "b", null])).toEqual(["a b", "b null"]);
  });
});

const word = fc.string({
  unit: fc.constantFrom("k", "K", "\u212a", "é", "É", "@", "`"),
  maxLength: 3,
});
test.prop([fc.array(word), fc.array(word, { minLength: 1 }), fc.boolean()])(
  "StopWordsRemover drops just the words that fold to a stop word",
  (stopWords, words, caseSensitive) => {
    const fold = (text) => (caseSensitive ? text : text.toLowerCase());
    expect(outputOf(StopWordsRemover, words, { stopWords, caseSensitive })).toEqual(
      words.filter((text) => !stopWords.map(fold).includes(fold(text))),
    );
  },
);
