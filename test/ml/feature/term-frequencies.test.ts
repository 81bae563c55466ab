// The slots are those that Spark 4.3 gives.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { float } from "iskra";
import { Pipeline } from "iskra/ml";
import {
  CountVectorizer,
  CountVectorizerModel,
  FeatureHasher,
  HashingTF,
  IDF,
} from "iskra/ml/feature";
import { Vectors } from "iskra/ml/linalg";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../support/closeness.ts";
import { conditionOf } from "../../support/failure.ts";
import { folderOf } from "../../support/files.ts";
import { newSession } from "../../support/session.ts";

const spark = newSession();
const COLUMNS = { inputCol: "in", outputCol: "out" };
const documentsOf = (...lists) =>
  spark.createDataFrame(
    lists.map((words) => [words]),
    "`in` array<string>",
  );

describe("CountVectorizer", () => {
  const vocabularyOf = (documents, options) =>
    new CountVectorizer({ ...COLUMNS, ...options }).fit(documents).vocabulary;
  const documents = documentsOf(["a", "a", "a", "a", "b"], ["b", "c"], ["b", "c", "d"], []);

  test.each([
    [{ vocabSize: 3 }, "abc"],
    [{ minDF: 2 }, "bc"],
    [{ maxDF: 0.5 }, "acd"],
    [{ minDF: 0.5, maxDF: 2 }, "c"],
    [{ minDF: 9 }, ""],
  ])("chooses its words under %j", (options, words) => {
    expect(vocabularyOf(documents, options).join("")).toBe(words);
  });

  test("orders equally frequent words as Java does", () => {
    expect(vocabularyOf(documentsOf(["q", "Z", "！", "😀", "a"]))).toEqual([
      "Z",
      "a",
      "q",
      "😀",
      "！",
    ]);
  });

  test("refuses bounds that cross, and nulls", () => {
    expect(() => vocabularyOf(documents, { minDF: 3, maxDF: 0.5 })).toThrow("maxDF to only 2");
    expect(() => vocabularyOf(documentsOf(["a"], null), { minDF: 2 })).toThrow("is null");
  });

  test.each([
    [{}, { 0: 1, 1: 2 }],
    [{ minTF: 2, binary: true }, { 1: 1 }],
    [{ minTF: 0.3 }, { 1: 2 }],
  ])("counts known words under %j", (options, counts) => {
    const model = CountVectorizerModel.from_vocabulary(["a", "b", "c"], "in", {
      outputCol: "out",
      ...options,
    });
    expect(model.transformRow({ in: ["b", "x", "a", "b"] }).out).toEqual(Vectors.sparse(3, counts));
  });
});

describe("HashingTF", () => {
  const hasher = new HashingTF(COLUMNS);

  test.each([
    ["'héllo', 'abc', '日本語'", [78331, 188088, 204392]],
    ["'a', 'b', null", [42, 107107, 148981]],
    ["1, 2", [16022, 96483]],
    ["1L, -2L", [5277, 86752]],
    ["1.5d, -0d", [156923, 228837]],
    ["1.5f", [260152]],
    ["true", [96483]],
  ])("gives %s Spark's slots", (terms, slots) => {
    expect([
      ...hasher.transform(spark.sql(`SELECT array(${terms}) AS \`in\``)).first().out.indices,
    ]).toEqual(slots);
  });

  test.prop([
    fc.array(fc.string({ unit: "binary", maxLength: 120 })),
    fc.integer({ min: 1, max: 9 }),
  ])("counts each term in the slot that indexOf names", (terms, numFeatures) => {
    const stage = new HashingTF({ ...COLUMNS, numFeatures });
    const counts = new Array(numFeatures).fill(0);
    for (const term of terms) counts[stage.indexOf(term)]++;
    expect(stage.transformRow({ in: terms }).out.toArray()).toEqual(counts);
  });

  test("serves whole numbers only where it knows their type", () => {
    expect(conditionOf(() => hasher.transformRow({ in: [1, 2] }))).toBe("NOT_IMPLEMENTED");
    expect([...hasher.transformRow({ in: [1n, -2n] }).out.indices]).toEqual([5277, 86752]);
    const model = new Pipeline({ stages: [hasher] }).fit(spark.sql("SELECT array(7) AS `in`"));
    expect([...model.transformRow({ in: [1, 2] }).out.indices]).toEqual([16022, 96483]);
  });

  test("keeps the slots of a stage that Spark 2 saved, which are those of SQL's hash", () => {
    const path = join(folderOf({}), "stage");
    hasher.save(path);
    const folder = join(path, "metadata");
    const text = readFileSync(
      join(
        folder,
        readdirSync(folder).find((name) => name.startsWith("part")),
      ),
      "utf8",
    );
    for (const name of readdirSync(folder)) rmSync(join(folder, name));
    writeFileSync(join(folder, "part-00000"), text.replace(/(?<="sparkVersion":")[^"]+/, "2.4.8"));
    const old = HashingTF.load(path);
    expect(old.indexOf("abc")).toBe(spark.sql("SELECT pmod(hash('abc'), 262144)").first()[0]);
    expect(() => old.save(`${path}2`)).toThrow("slots of Spark 2");
  });
});

describe("FeatureHasher", () => {
  const hasherOf = (inputCols, categoricalCols) =>
    new FeatureHasher({ inputCols, categoricalCols, outputCol: "out" });
  const slotsOf = (stage, row) => [
    ...stage.transform(spark.sql(`SELECT ${row}`)).first().out.indices,
  ];

  test("spells categories as Java does", () => {
    expect(slotsOf(hasherOf([..."abcd"], [..."abc"]), "1 a, 1e7d b, 0.1f c, true d")).toEqual([
      87835, 103891, 182299, 192684,
    ]);
    expect(slotsOf(hasherOf(["a"], ["a"]), "0.000000010 a")).toEqual([30379]);
  });

  test("takes a column once, and passes over a null", () => {
    const { out } = hasherOf(["id", "id", "s", "c"], ["c"]).transformRow({
      id: 3,
      s: " a  ",
      c: null,
    });
    expect(out).toEqual(Vectors.sparse(2 ** 18, { 189416: 3, 236486: 1 }));
  });

  test("adds up what collides", () => {
    const stage = hasherOf(["a", "b", "c"], []).setNumFeatures(1);
    expect(stage.transformRow({ a: 2.5, b: "x", c: -1 }).out.toArray()).toEqual([2.5]);
  });

  test("does not guess whether a category is 1 or 1.0", () => {
    const stage = hasherOf(["c"], ["c"]);
    expect(conditionOf(() => stage.transformRow({ c: 1 }))).toBe("NOT_IMPLEMENTED");
    expect([...stage.transformRow({ c: float(1) }).out.indices]).toEqual([206597]);
  });
});

test("IDF counts only frequencies above 0, and no term below minDocFreq", () => {
  const rows = [
    Vectors.dense(1, -1, 2, Number.NaN),
    Vectors.sparse(4, { 0: 3, 1: 1 }),
    Vectors.dense(0, 1, 0, 1),
  ];
  const model = new IDF({ ...COLUMNS, minDocFreq: 2 }).fit(
    spark.createDataFrame(rows.map((row) => ({ in: row }))),
  );
  expect([model.docFreq, model.numDocs]).toEqual([[2, 2, 0, 0], 3]);
  expectClose(model.idf.toArray(), [Math.log(4 / 3), Math.log(4 / 3), 0, 0]);
  expect(() => model.transformRow({ in: Vectors.sparse(5, { 4: 1 }) })).toThrow("knows 4 terms");
});
