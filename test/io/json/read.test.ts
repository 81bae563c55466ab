import { expect, test } from "vitest";
import { conditionOf, failureOf } from "../../support/failure.ts";
import { fileOf } from "../../support/files.ts";
import { newSession, rowsOf, valuesOf } from "../../support/session.ts";

const spark = newSession({ "spark.iskra.read.detect": "false" });
const read = (text, options = {}) => spark.read.json(fileOf(text, "data.json"), options);
const WITH_CORRUPT = "a int, b string, _corrupt_record string";

test.each([
  ['{"a":1} x', [[1, null, null]]],
  ["[]\n  \n{}", [[null, null, null]]],
  ["null", [[null, null, "null"]]],
  ['[{"a":2},null]', [[null, null, '[{"a":2},null]']]],
  ['{"a":7,"b":"x",}', [[null, null, '{"a":7,"b":"x",}']]],
  ['{"a":"","b":1}', [[null, "1", '{"a":"","b":1}']]],
  ['{"a":1,"a":2,"_corrupt_record":"k"}', [[2, null, null]]],
  ['[{"a":"x"},{"a":4}]', [null, 4].map((a) => [a, null, '[{"a":"x"},{"a":4}]'])],
  [Buffer.from('{"b":"é"}', "latin1"), [[null, null, '{"b":"\ufffd"}']]],
])("%s gives Spark's rows", (text, rows) => {
  expect(rowsOf(read(text, { schema: WITH_CORRUPT }))).toEqual(rows);
});

test("a value that is read as text keeps its spelling, unless an encoding is named", () => {
  const [text, schema] = ['{"s": 1.0e2, "t": [1,  "é" , 2.50]}', "s string, t string"];
  expect(rowsOf(read(text, { schema }))).toEqual([["1.0e2", '[1,  "é" , 2.50]']]);
  expect(rowsOf(read(text, { schema, encoding: "utf-8" }))).toEqual([["100.0", '[1,"é",2.5]']]);
});

test("only the columns in use can make a record malformed", () => {
  const text = '{"a":1}\nbad\n[{"a":1},{"a":2}]\n{"a":"x"}\n{"a":\n';
  const df = read(text, { schema: "a int", mode: "DROPMALFORMED" });
  expect([df.count(), valuesOf(df)]).toEqual([4, [1, 1, 2]]);
});

test("a document is its first value, and its encoding is told by its mark", () => {
  const text = Buffer.from('\ufeff{"a":\n"é"}\n{"a":"b"}', "utf16le");
  expect(rowsOf(read(text, { multiLine: true }))).toEqual([["é"]]);
});

test.each([
  ['{"a":1}\n3', { mode: "FAILFAST" }, "INVALID_JSON_RECORD_TYPE"],
  ['{"a"', { mode: "FAILFAST" }, "MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION"],
  ['{"a":"x"}', { mode: "FAILFAST", schema: "a int" }, "FAILED_READ_FILE.NO_HINT"],
  ['{"s":{"a":1,"A":2}}', {}, "COLUMN_ALREADY_EXISTS"],
  ['{"_corrupt_record":1}', {}, "INVALID_CORRUPT_RECORD_TYPE"],
  ["{}", { schema: "a map<int,int>" }, "INVALID_JSON_SCHEMA_MAP_TYPE"],
  ["{}", { encoding: "UTF-16" }, null],
])("%s with %j is an error", (text, options, condition) => {
  expect(conditionOf(() => read(text, options).collect())).toBe(condition);
});

test("a record that nests more than 1,000 deep is malformed", () => {
  const nested = (depth) => `{"b":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`;
  const df = read([1000, 1001, 1e6].map(nested).join("\n"), { schema: WITH_CORRUPT });
  expect(rowsOf(df).map(([, b]) => b !== null)).toEqual([true, false, false]);
});

test("a schema that nests too deep for the engine is refused by name", () => {
  const error = failureOf(() => read(`${'{"a":'.repeat(900)}1${"}".repeat(900)}`).collect());
  expect(error.message).toMatch(/nests more than 100 deep/);
});

test("the strings of a DataFrame are read as JSON or CSV", () => {
  const texts = (...values) =>
    spark.createDataFrame(
      values.map((value) => [value]),
      "v string",
    );
  const json = spark.read.json(texts('{"a":1}', null, "", "x", '[{"a":2},{"a":[1, 2.50]}]'));
  expect(rowsOf(json)).toEqual([
    [null, "1"],
    [null, null],
    ["x", null],
    [null, "2"],
    [null, "[1,2.5]"],
  ]);
  const lines = texts("", "a,b", "1,x", "a,b", '2,"y\nz"', "3");
  const csv = spark.read.csv(lines, { header: true, inferSchema: true });
  expect(rowsOf(csv)).toEqual([
    [1, "x"],
    [2, "y\nz"],
    [3, null],
  ]);
  expect(conditionOf(() => spark.read.json(spark.range(1)))).toBe(
    "DATAFRAME_INPUT_NOT_STRING_TYPE",
  );
});
