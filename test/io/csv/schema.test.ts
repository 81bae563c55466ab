import { expect, test } from "vitest";
import { conditionOf } from "../../support/failure.ts";
import { fileOf, folderOf } from "../../support/files.ts";
import { newSession, rowsOf, valuesOf } from "../../support/session.ts";

const spark = newSession({ "spark.iskra.read.detect": "false" });

test.each([
  ["007|+5", {}, "int"],
  ["1|2147483648", {}, "bigint"],
  ["1|9223372036854775808", {}, "decimal(19,0)"],
  ["5.", {}, "decimal(1,0)"],
  [`1|${"9".repeat(41)}`, {}, "double"],
  ["1e3", {}, "double"],
  ["1| 2", {}, "double"],
  ["1|-Inf", {}, "double"],
  ["1|nan", {}, "string"],
  ["1|NA", { nullValue: "NA" }, "int"],
  ["TRUE|false", {}, "boolean"],
  ["true|1", {}, "string"],
  ["2024-02-29", {}, "date"],
  ["2024-02-29", { preferDate: false }, "timestamp"],
  ["2024-2-3", {}, "timestamp"],
  ["2024-01-01|2024", {}, "timestamp"],
  ["1|2024-01-01", {}, "string"],
  ["03/04/2024", { dateFormat: "dd/MM/yyyy" }, "date"],
  ["03/04/2024|2024-04-03 01:00", { dateFormat: "dd/MM/yyyy" }, "string"],
  ['""', {}, "string"],
])("%s with %j is inferred as %s", (fields, options, type) => {
  const file = fileOf(fields.replaceAll("|", "\n"));
  expect(spark.read.options(options).csv(file, { inferSchema: true }).dtypes).toEqual([
    ["_c0", type],
  ]);
});

test("inference reads the last row of the last file", () => {
  const folder = folderOf({ a: `n\n${"1\n".repeat(200_000)}`, b: "n\n1\n2.5" });
  expect(spark.read.csv(folder, { header: true, inferSchema: true }).dtypes).toEqual([
    ["n", "double"],
  ]);
});

test("a line like the header is a row, but has no say in inference", () => {
  const df = spark.read.csv(fileOf("n\n1\nn\n2\n"), { header: true, inferSchema: true });
  expect(valuesOf(df)).toEqual([1, null, 2]);
});

test("the largest file names the columns", () => {
  const folder = folderOf({ a: "x\n1\n", b: "y\n22\n", c: "z\n3\n", d: "" });
  const df = spark.read.csv(folder, { header: true, inferSchema: true });
  expect([df.dtypes, valuesOf(df)]).toEqual([[["y", "string"]], ["22", "1", "3"]]);
});

test("blank and repeated names are made distinct", () => {
  const df = spark.read.csv(fileOf('a,A,,NA,"",b,b\n'), { header: true, nullValue: "NA" });
  expect(df.columns).toEqual(["a0", "A1", "_c2", "_c3", "_c4", "b5", "b6"]);
  expect(conditionOf(() => spark.read.csv(fileOf("a,a,a0\n"), { header: true }))).toBe(
    "COLUMN_ALREADY_EXISTS",
  );
});

test("an empty file has no columns and no rows", () => {
  const df = spark.read.csv(fileOf("\n \n"), { inferSchema: true });
  expect([df.columns, rowsOf(df)]).toEqual([[], []]);
});

test.each([
  [{ schema: "a array<int>" }, "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE"],
  [{ schema: "a int, _corrupt_record int" }, "INVALID_CORRUPT_RECORD_TYPE"],
  [{ quote: "ab" }, "OPTION_VALUE_EXCEEDS_ONE_CHARACTER"],
  [{ sep: "\\x" }, "INVALID_DELIMITER_VALUE.UNSUPPORTED_SPECIAL_CHARACTER"],
  [{ lineSep: ";;;" }, "INVALID_LINE_SEPARATOR.TOO_LONG"],
  [{ encoding: "cp1252" }, "INVALID_PARAMETER_VALUE.CHARSET"],
  [{ timeZone: "Mars" }, "INVALID_TIMEZONE"],
  [{ header: "yes" }, null],
  [{ locale: "de", dateFormat: "d MMMM y" }, "NOT_IMPLEMENTED"],
  [{ inferSchema: true, samplingRatio: 0.5 }, "NOT_IMPLEMENTED"],
  [{ modifiedAfter: "yesterday" }, null],
])("%j fails at the read", (options, condition) => {
  expect(conditionOf(() => spark.read.load(fileOf("a\n"), "csv", options))).toBe(condition);
});
