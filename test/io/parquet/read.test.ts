import { readFileSync } from "node:fs";
import { Vectors } from "iskra/ml/linalg";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { conditionOf } from "../../support/failure.ts";
import { fileOf, folderOf } from "../../support/files.ts";
import { newSession, printed, rowsOf, sortedRowsOf, valuesOf } from "../../support/session.ts";

const spark = newSession({ "spark.sql.session.timeZone": "Asia/Tokyo" });
const fixture = (name) => new URL(`fixtures/${name}.parquet`, import.meta.url);
const bytesOf = (name) => readFileSync(fixture(name));
const INSTANT = Date.parse("2024-02-29T01:02:03.123Z");

test("Parquet's types become Spark's", () => {
  const df = spark.read.parquet(fixture("types"));
  expect(df.schema.simpleString()).toBe(
    "struct<i8:tinyint,u8:smallint,u32:bigint,u64:decimal(20,0),day:date,local:timestamp_ntz," +
      "zoned:timestamp,money:decimal(30,2),nested:struct<a:int,B:array<timestamp>>," +
      "lookup:map<string,smallint>>",
  );
  const [row, nulls] = df.collect();
  expect([row.i8, row.u8, row.u32, row.lookup]).toEqual([
    -128,
    255,
    2 ** 32 - 1,
    new Map([["k", 1]]),
  ]);
  expect([row.u64, row.day, row.local, row.money].map(String)).toEqual([
    "18446744073709551615",
    "2024-02-29",
    "2024-02-29T01:02:03.123",
    "-1.5",
  ]);
  expect([row.zoned.getTime(), row.nested.B[0].getTime()]).toEqual([INSTANT, INSTANT]);
  expect([...nulls]).toEqual(Array(10).fill(null));
});

test("Spark's files keep their vectors, intervals and metadata", () => {
  const df = spark.read.load(fixture("vectors"));
  expect(valuesOf(df.select("vector"))).toEqual([
    Vectors.dense([1, 2]),
    Vectors.sparse(2, [1], [5]),
    null,
  ]);
  expect([df.first().matrix.toArray(), df.first().wait.total("seconds")]).toEqual([[[3, 4]], 90]);
  expect(df.schema.get("label").metadata.ml_attr.vals).toEqual(["a", "b"]);
});

test("Spark's INT96 timestamps are read to the end of their range", () => {
  const table = printed(() =>
    newSession().read.parquet(fixture("int96")).show({ truncate: false }),
  );
  expect(table).toMatch(/\|1969-12-31 23:59:59\.999999\|\n\|\+290000-12-30 23:00:00 /);
});

test("Spark 2's layout is read, but for dates in its old calendar", () => {
  const df = spark.read.parquet(fixture("legacy"));
  const { late, a, b, c } = df.drop("early").first();
  expect([String(late), a, b, c[0].y]).toEqual(["2000-01-01", [1, null], [[1]], 2]);
  expect(conditionOf(() => df.collect())).toBe("NOT_IMPLEMENTED");
});

test("a schema picks columns and fields by name, and may widen them", () => {
  const schema = "ABSENT int, I8 long, nested struct<z: int, A: double>";
  const [row] = spark.read.schema(schema).parquet(fixture("types")).collect();
  expect([row.ABSENT, row.I8, [...row.nested]]).toEqual([null, -128, [null, 1]]);
});

test.each(["u32 int", "money double", "money decimal(10,2)", "i8 string", "nested int"])(
  "reading as %s is a mismatch",
  (schema) => {
    const df = spark.read.schema(schema).parquet(fixture("types"));
    expect(conditionOf(() => df.collect())).toBe(
      "FAILED_READ_FILE.PARQUET_COLUMN_DATA_TYPE_MISMATCH",
    );
  },
);

test("the first file gives the schema, and the others are matched to it", () => {
  const paths = [fixture("second"), fixture("first")];
  expect(sortedRowsOf(spark.read.parquet(...paths))).toEqual([
    [1, "a"],
    [2, "b"],
  ]);
  expect(conditionOf(() => spark.read.parquet(paths, { mergeSchema: true }))).toBe(
    "CANNOT_MERGE_SCHEMAS",
  );
});

test("a filter finds NaN, which the file's bounds leave out", () => {
  expect(valuesOf(spark.read.parquet(fixture("nan")).filter(F.col("x").gt(5)))).toEqual([
    Number.NaN,
  ]);
});

test("a file's name is no pattern and no partition to DuckDB", () => {
  const folder = folderOf({ "n=7/a[1]'": bytesOf("first"), "n=7/a1'": bytesOf("second") });
  expect(rowsOf(spark.read.parquet(`${folder}/n=7/a[[]*`))).toEqual([[1, "a"]]);
});

test.each([
  ["text", "k,n\na,1\n"],
  ["empty", ""],
  ["cut short", bytesOf("first").subarray(0, -20)],
])("a file that is %s fails at the read", (_, content) => {
  expect(conditionOf(() => spark.read.parquet(fileOf(content)))).toBe(
    "FAILED_READ_FILE.CANNOT_READ_FILE_FOOTER",
  );
});

test("damaged data fails at the action", () => {
  const df = spark.read.parquet(fileOf(bytesOf("nan").fill(0xff, 4, 44)));
  expect(conditionOf(() => df.collect())).toBe("FAILED_READ_FILE.NO_HINT");
});

test("nanoseconds are refused rather than cut", () => {
  expect(conditionOf(() => spark.read.parquet(fixture("nanoseconds")))).toBe("NOT_IMPLEMENTED");
});

test("mergeSchema takes the columns and the fields of every file", () => {
  const folder = folderOf({});
  spark.sql("SELECT 1.5 a, array(named_struct('x', 1)) s").write.parquet(`${folder}/p=0`);
  spark.sql("SELECT 'q' b, array(named_struct('y', 2)) s, 10.5 A").write.parquet(`${folder}/p=1`);
  const df = spark.read.parquet(folder, { mergeSchema: true });
  expect(df.schema.simpleString()).toBe(
    "struct<a:decimal(3,1),s:array<struct<x:int,y:int>>,b:string,p:int>",
  );
  expect(rowsOf(df.sort("p").selectExpr("s[0].x", "s[0].y", "b"))).toEqual([
    [1, null, null],
    [null, 2, "q"],
  ]);
});

test("under binaryAsString, bytes that the file says nothing of are text", () => {
  const reading = newSession({ "spark.sql.parquet.binaryAsString": "true" });
  const df = reading.read.parquet(fixture("bytes"));
  expect([df.schema.simpleString(), df.first().loose]).toEqual([
    "struct<loose:string,fixed:binary>",
    "é",
  ]);
});
