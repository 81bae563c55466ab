import fc from "fast-check";
import { expect, test } from "vitest";
import { Backtracker } from "../../../src/types/regex/backtracker.ts";
import { printJavaScript } from "../../../src/types/regex/javascript.ts";
import { parsePattern } from "../../../src/types/regex/parser.ts";
import { conditionOf } from "../../support/failure.ts";

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const term = fc.oneof(
  joined(
    fc.constantFrom("a", "b", ".", "[^a]", "(a|ab)", "(b+?a)"),
    fc.constantFrom("", "+", "*", "??", "{2,3}"),
  ),
  fc.constantFrom("^", "$", "\\b", "|", "(?=a)", "(?<!b.)"),
);

test.prop([joined(term, term, term), fc.string({ unit: fc.constantFrom(..."aab \n") })], {
  numRuns: 500,
})("it finds what a RegExp finds, where one is exact", (pattern, text) => {
  const tree = parsePattern(pattern);
  const [found, expected] = [
    new Backtracker(tree).find(text, 0),
    RegExp(printJavaScript(tree.root), "u").exec(text),
  ];
  expect(found && [found.index, ...found]).toEqual(expected && [expected.index, ...expected]);
});

test("a repetition too long for the stack is refused", () => {
  const backtracker = new Backtracker(parsePattern("(?:(a)|b)*"));
  expect(conditionOf(() => backtracker.find("ab".repeat(100_000), 0))).toBe("NOT_IMPLEMENTED");
});
