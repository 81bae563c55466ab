import { Row } from "iskra";
import { expect, test } from "vitest";
import { conditionOf, failureOf } from "../support/failure.ts";
import { newSession, rowsOf } from "../support/session.ts";

const spark = newSession();
const sc = spark.sparkContext;
/** More than one batch and one page. */
const MANY = 70_000;

test("types are inferred from all the rows, which are computed once", async () => {
  const calls = sc.accumulator(0);
  const rows = sc.range(MANY).map((n) => calls.add(1) ?? { n, x: n === MANY - 1 ? 0.5 : 0 });
  const df = await rows.toDFAsync();
  expect(df.schema.simpleString()).toBe("struct<n:bigint,x:double>");
  expect(rowsOf(df.selectExpr("count(*)", "sum(x)"))).toEqual([[MANY, 0.5]]);
  expect([
    df.rdd
      .zipWithIndex()
      .filter(([{ n }, at]) => n !== at)
      .count(),
    calls.value,
  ]).toEqual([0, MANY]);
});

test("with a schema nothing runs until a query, and a failed one keeps no rows", () => {
  let last = "x";
  const df = sc
    .range(MANY)
    .map((n) => [n, n === MANY - 1 ? last : 1])
    .toDF("n int, one int");
  expect(failureOf(() => df.count()).cause.getCondition()).toBe(
    "FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME",
  );
  last = 1;
  expect(df.count()).toBe(MANY);
});

test("an empty RDD needs a schema", () => {
  expect(conditionOf(() => sc.emptyRDD().toDF())).toBe("CANNOT_INFER_EMPTY_SCHEMA");
  expect(sc.emptyRDD().toDF("n int").count()).toBe(0);
});

test("rows keep their schema through a shuffle", () => {
  const df = spark.range(3).selectExpr("id", "1.5 AS part");
  expect(Row.schemaOf(df.rdd.repartition(2).first())).toEqual(df.schema);
});

test("rows that were partitioned by a key stay together", () => {
  const keyed = spark.range(12).selectExpr("id % 3 AS k").repartition(4, "k");
  for (const df of [keyed, keyed.selectExpr("k + 1")]) {
    const keys = df.rdd
      .glom()
      .map((rows) => new Set(rows.map(([key]) => key)).size)
      .collect();
    expect([keys.length, keys.reduce((a, b) => a + b)]).toEqual([4, 3]);
  }
});

test("JSON and CSV are inferred across batches", () => {
  const value = (n) => (n === MANY - 1 ? 0.5 : 0);
  const json = spark.read.json(sc.range(MANY).map((n) => `{"x": ${value(n)}}`));
  const lines = sc.range(MANY).map((n) => (n % 50_000 === 0 ? "x" : `${value(n)}`));
  const csv = spark.read.csv(lines, { header: true, inferSchema: true });
  expect(
    [json, csv].map((df) => [df.dtypes[0][1], ...df.selectExpr("count(*)", "sum(x)").first()]),
  ).toEqual([
    ["double", MANY, 0.5],
    ["double", MANY - 2, 0.5],
  ]);
});

test("toJSON leaves nulls out", () => {
  expect(spark.sql("SELECT 1 a, NULL b, 2.0d c").toJSON().collect()).toEqual(['{"a":1,"c":2.0}']);
});
