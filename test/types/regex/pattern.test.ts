import fc from "fast-check";
import { expect, test } from "vitest";
import { replaceMatches, splitText } from "../../../src/types/regex/operations.ts";
import { compilePattern } from "../../../src/types/regex/pattern.ts";
import { conditionOf } from "../../support/failure.ts";

test.each([
  ["\\s", "a\u00a0 ", "a\u00a0< >"],
  [".", "c\n", "<c>\n"],
  ["(?s).$", "%c\n", "%<c><\n>"],
  ["(?m)^.", "ab\r\ncd", "<a>b\r\n<c>d"],
  ["(?i)stra[ä]", "Straä STRAÄ", "<Straä> STRAÄ"],
  ["\\b", "Straße x", "<>Straße<> <>x<>"],
  ["[^a-z&&[^0-9]]", "a1_", "a<1><_>"],
  ["[\\w-]+", "a-b ß", "<a-b> ß"],
  ["]", "a]", "a<]>"],
  ["\\p{Alpha}+", "Straße", "<Stra>ß<e>"],
  ["\\p{L}+", "Straße", "<Straße>"],
  ["\\Qa.\\E", "ab a.", "ab <a.>"],
  ["(\\d)\\1", "1b22", "1b<22>"],
])("%s matches as in Java", (pattern, text, marked) => {
  expect(replaceMatches(text, compilePattern(pattern), "<$0>", 1)).toBe(marked);
});

test.each(["[", "(a", "a)", "*a", "[z-a]", "a\\"])("%s is invalid", (pattern) => {
  expect(conditionOf(() => compilePattern(pattern))).toBe("INVALID_PARAMETER_VALUE.PATTERN");
});

test.each(["\\Ga", "\\X", "\\N{DIGIT ONE}", "\\p{InOgham}", "(?<=a*b*)c"])(
  "%s is refused",
  (pattern) => {
    expect(conditionOf(() => compilePattern(pattern))).toBe("NOT_IMPLEMENTED");
  },
);

test.prop([
  fc.constantFrom("\\s+", "a|ab", "(?<=a)b", "b(?!a)", "\\W", "(?m)^.", "a$", "\\bb+?"),
  fc.string({ unit: fc.constantFrom("a", "b", " ", "\n", "😀") }),
])("a plain separator splits as the search for each match does", (source, text) => {
  const { separator, ...general } = compilePattern(source);
  expect(splitText(text, { ...general, separator }, -1)).toEqual(splitText(text, general, -1));
  expect(separator).toBeInstanceOf(RegExp);
});
