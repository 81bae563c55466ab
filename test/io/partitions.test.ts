import { rmSync, utimesSync } from "node:fs";
import { pathToFileURL } from "node:url";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { conditionOf } from "../support/failure.ts";
import { folderOf } from "../support/files.ts";
import { newSession, rowsOf, sortedRowsOf, valuesOf } from "../support/session.ts";

const spark = newSession();
const tree = (...names) => folderOf(Object.fromEntries(names.map((name) => [name, "1\n"])));

test.each([
  [["007", "__HIVE_DEFAULT_PARTITION__"], "int", ["7", null]],
  [["1", "3000000000"], "bigint", ["1", "3000000000"]],
  [["1", "1.5"], "double", ["1.0", "1.5"]],
  [["1.5", "3000000000"], "string", ["1.5", "3000000000"]],
  [["1e3"], "decimal(4,0)", ["1000"]],
  [
    ["2024-01-01", "2024-01-01 10%3A00%3A00"],
    "timestamp",
    ["2024-01-01 00:00:00", "2024-01-01 10:00:00"],
  ],
  [["2024-1-1"], "string", ["2024-1-1"]],
  [["a%2Fb%zz=c"], "string", ["a/b%zz=c"]],
  [["__HIVE_DEFAULT_PARTITION__"], "void", [null]],
])("the folders %j make a column of %s", (texts, type, values) => {
  const df = spark.read.text(tree(...texts.map((text) => `k=${text}/f`)));
  expect([df.dtypes[1][1], sortedRowsOf(df.selectExpr("string(k)")).flat()]).toEqual([
    type,
    values,
  ]);
});

test.each([
  [["a=1/f", "a=2/b=1/f"], "CONFLICTING_PARTITION_COLUMN_NAMES"],
  [["x/f", "a=1/f"], "CONFLICTING_DIRECTORY_STRUCTURES"],
  [["a=/f"], "EMPTY_PARTITION_COLUMN_VALUE"],
  [["a=1/a=2/f"], "COLUMN_ALREADY_EXISTS"],
])("%j is no table", (names, condition) => {
  expect(conditionOf(() => spark.read.csv(tree(...names)))).toBe(condition);
});

test("a schema types the partition columns, which come last", () => {
  const folder = tree("a=01/b=x/f", "stray");
  const df = spark.read.csv(folder, "B string, v int, a string");
  expect([df.columns, rowsOf(df)]).toEqual([["v", "a", "B"], [[1, "01", "x"]]]);
  expect(conditionOf(() => spark.read.csv(folder, "v int, b int"))).toBe("INVALID_PARTITION_VALUE");
});

test("a folder's value replaces a stored column of its name", () => {
  const df = spark.read.json(folderOf({ "A=1/f": '{"a":"in","z":2}' }));
  expect([df.columns, rowsOf(df)]).toEqual([["A", "z"], [[1, 2]]]);
});

test.each(["csv", "json", "parquet"])(
  "large files of %s keep their values and their names",
  (format) => {
    const folder = `${folderOf({})}/out`;
    const rows = spark.range(30_000).selectExpr("id AS file_index", "int(id % 3) AS k");
    rows.write.partitionBy("k").format(format).save(folder);
    const df = spark.read.schema("file_index long").format(format).load(folder);
    const checked = df.selectExpr(
      "file_index % 3 = k AND contains(input_file_name(), 'k=' || k) AS ok",
    );
    expect(rowsOf(checked.groupBy("ok").count())).toEqual([[true, 30_000]]);
  },
);

test("a filter on partition columns opens no other files", () => {
  const folder = tree("k=1/f", "k=2/f", "k=3/f");
  const df = spark.read.text(folder);
  rmSync(`${folder}/k=2/f`);
  expect(valuesOf(df.select("k", "value").filter("k % 2 = 1 AND value = '1'"))).toEqual([1, 3]);
  expect(df.filter("k > 3").count()).toBe(0);
  expect(conditionOf(() => df.filter("k = 1 OR value = '1'").count())).toBe(
    "FAILED_READ_FILE.FILE_NOT_EXIST",
  );
});

test("files are chosen by the time of their last change", () => {
  const folder = tree("k=old/f", "k=new/f");
  utimesSync(`${folder}/k=old/f`, 0, new Date("2020-01-01T00:00:00Z"));
  const kept = (options) => valuesOf(spark.read.text(folder, options).select("k"));
  expect(kept({ modifiedAfter: "2020-01-01T00:00:00" })).toEqual(["new"]);
  expect(kept({ modifiedBefore: "2020-01-01T00:00:01" })).toEqual(["old"]);
});

test("a row knows its file through views, unions and one side of a join, until it is grouped", () => {
  const folder = tree("a b/é");
  const df = spark.read.text(`${folder}/a b`);
  const facts = (rows) =>
    rowsOf(
      rows.select(F.input_file_name(), F.input_file_block_start(), F.input_file_block_length()),
    );
  const [known, unknown] = [
    [`${pathToFileURL(folder)}/a%20b/é`, 0, 2],
    ["", -1, -1],
  ];
  expect(facts(df.alias("t").union(spark.sql("SELECT 'x'")))).toEqual([known, unknown]);
  expect(facts(spark.range(1).crossJoin(df))).toEqual([known]);
  expect(facts(df.groupBy("value").count())).toEqual([unknown]);
  expect(rowsOf(df.groupBy(F.input_file_name()).count())).toEqual([[known[0], 1]]);
  expect(
    rowsOf(df.withColumn("f", F.input_file_name()).filter(F.input_file_name().neq(""))),
  ).toEqual([["1", known[0]]]);
  expect(conditionOf(() => facts(df.crossJoin(df)))).toBe(
    "MULTI_SOURCES_UNSUPPORTED_FOR_EXPRESSION",
  );
});
