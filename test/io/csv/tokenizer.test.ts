import fc from "fast-check";
import { expect, test } from "vitest";
import { conditionOf } from "../../support/failure.ts";
import { fileOf } from "../../support/files.ts";
import { newSession, rowsOf } from "../../support/session.ts";

const spark = newSession({ "spark.iskra.read.detect": "false" });
const read = (text, options = {}) => rowsOf(spark.read.csv(fileOf(text), options));

test.each([
  ['1,,""," "', {}, ["1", null, null, " "]],
  ['"a,b","c\\"d","e\\\\f\\g"', {}, ["a,b", 'c"d', "e\\f\\g"]],
  ['"a"b,c"d",e', { unescapedQuoteHandling: "STOP_AT_CLOSING_QUOTE" }, ['a"b,c"d', "e"]],
  ['"x" y,"z",w', { unescapedQuoteHandling: "SKIP_VALUE" }, [null, "z", "w"]],
  ['a"b, "c"', {}, ['a"b', ' "c"']],
  ['"a"b,c","d" ,e', {}, ['"a"b', 'c"', "d", "e"]],
  ['"say ""hi""",x', {}, ['"say ""hi"""', "x"]],
  ['"say ""hi""",x', { escape: '"' }, ['say "hi"', "x"]],
  ['a,"b,c', {}, ["a", "b,c"]],
  ['a,"', {}, ["a", '"']],
  ['"a,b"', { quote: "" }, ['"a', 'b"']],
  ['a**"b**c"***d', { sep: "**" }, ["a", "b**c", "*d"]],
  ["a\tb", { sep: "\\t" }, ["a", "b"]],
  [' "a,b", c ', { ignoreLeadingWhiteSpace: true }, ["a,b", "c "]],
  ['a ,"b ", ', { ignoreTrailingWhiteSpace: true, nullValue: "NA" }, ["a", "b ", ""]],
  ['NA,"NA",,""', { nullValue: "NA" }, [null, null, null, ""]],
  ['a,,""', { emptyValue: "E" }, ["a", null, "E"]],
])("%s with %j", (line, options, fields) => expect(read(line, options)).toEqual([fields]));

test("a line break in quotes ends the record, unless multiLine is on", () => {
  const text = 'a,"b\r\nc"\r\n';
  expect(read(text)).toEqual([
    ["a", "b"],
    ['c"', null],
  ]);
  expect(read(text, { multiLine: true })).toEqual([["a", "b\nc"]]);
});

test("comments and empty lines are skipped, and blank ones outside multiLine", () => {
  const text = "#x\na\n\n \nb";
  expect(read(text, { comment: "#" })).toEqual([["a"], ["b"]]);
  expect(read(text, { comment: "#", multiLine: true })).toEqual([["a"], [" "], ["b"]]);
});

test("records end at lineSep", () => {
  expect(read('a,1;\n"b\nc",2;\n', { lineSep: ";" })).toEqual([
    ["a", "1"],
    ["b\nc", "2"],
  ]);
});

test.each([
  ['"a"\\b,c', {}, "NOT_IMPLEMENTED"],
  ["a\nb,c;", { lineSep: ";" }, "NOT_IMPLEMENTED"],
  ['"a"b', { unescapedQuoteHandling: "BACK_TO_DELIMITER" }, "NOT_IMPLEMENTED"],
  ['"a"b', { unescapedQuoteHandling: "raise_error" }, "FAILED_READ_FILE.NO_HINT"],
  ["a,b,c", { maxColumns: 2 }, "FAILED_READ_FILE.NO_HINT"],
  ["abc", { maxCharsPerColumn: 2 }, "FAILED_READ_FILE.NO_HINT"],
])("%j with %j is an error", (text, options, condition) => {
  expect(conditionOf(() => read(text, { schema: "a string", ...options }))).toBe(condition);
});

const field = fc.string({
  unit: fc.constantFrom('"', "\\", ",", "\n", " ", "é", "😀"),
  minLength: 1,
});
test.prop([fc.array(fc.tuple(field, field), { minLength: 1 }), fc.constantFrom('"', "\\")], {
  numRuns: 12,
})("quoted text comes back whole, wherever the blocks end", (rows, quoteEscape) => {
  const special = quoteEscape === '"' ? /"/g : /["\\]/g;
  const quoted = (text) => `"${text.replace(special, `${quoteEscape}$&`)}"`;
  const lines = rows.map((row) => `${row.map(quoted).join()}\n`).join("");
  const copies = Math.ceil(140_000 / lines.length);
  const actual = read(lines.repeat(copies), { multiLine: true, escape: quoteEscape });
  expect(JSON.stringify(actual)).toBe(JSON.stringify(Array(copies).fill(rows).flat()));
});
