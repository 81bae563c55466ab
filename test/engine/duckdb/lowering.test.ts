import { inspect } from "node:util";
import fc from "fast-check";
import { Decimal, float, Temporal, Timestamp } from "iskra";
import { Vectors } from "iskra/ml/linalg";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { conditionOf, failureOf } from "../../support/failure.ts";
import { newSession, rowsOf, valuesOf } from "../../support/session.ts";

const spark = newSession();

test("every type goes through the engine and comes back whole, as data and as a literal", () => {
  const scalars = [
    true,
    2n ** 63n - 1n,
    5e-324,
    "short",
    "a longer text, with é, 🙂 and \0 in it",
    new Uint8Array([0, 255]),
    new Decimal("-12345678901234567890.000000000000000001"),
    new Temporal.PlainDate(1, 1, 1),
    Timestamp.fromEpochMicros(-1n),
    new Temporal.PlainDateTime(2024, 2, 29, 1, 2, 3, 4, 5),
    new Temporal.PlainTime(23, 59, 59, 999, 999),
  ];
  const nested = [[[1, null], [], null], new Map([["k", [1.5]]]), Vectors.sparse(3, [1], [2])];
  const row = [...scalars, ...nested];
  const text = (values) =>
    values.map((value) => (typeof value === "object" ? `${inspect(value)} ${value}` : value));
  const [full, empty] = rowsOf(spark.createDataFrame([row, row.map(() => null)]));
  expect(text(full)).toEqual(text(row));
  expect(empty).toEqual(row.map(() => null));
  expect(text(rowsOf(spark.range(1).select(scalars.map(F.lit)))[0])).toEqual(text(scalars));
});

test("a negative zero keeps its sign, as data and as a literal", () => {
  expect(
    rowsOf(spark.createDataFrame([[-0]], "x double").withColumn("y", F.lit(float(-0)))),
  ).toEqual([[-0, -0]]);
});

test.prop(
  [fc.array(fc.option(fc.array(fc.option(fc.string({ unit: "grapheme" })))), { minLength: 1 })],
  { numRuns: 10 },
)("nested nulls keep their places across the edges of batches", (lists) => {
  const rows = Array.from({ length: 2100 }, (_, at) => [lists[at % lists.length]]);
  expect(rowsOf(spark.createDataFrame(rows, "xs array<string>"))).toEqual(rows);
});

test("order survives later steps on more rows than one thread takes", () => {
  const key = (n) => (n * 7919) % 300_007;
  const df = spark
    .range(300_000)
    .withColumn("key", F.col("id").multiply(7919).mod(300_007))
    .sort("key");
  const expected = Array.from({ length: 100_000 }, (_, n) => 3 * n).sort((a, b) => key(a) - key(b));
  expect(valuesOf(df.filter(F.col("id").mod(3).eq(0)).select("id"))).toEqual(expected);
});

test("a long chain in which each step uses the last one twice does not blow up", () => {
  let [df, expected] = [spark.range(2, 3), 2];
  for (let n = 0; n < 500; n++) {
    df = df.withColumn("id", F.col("id").multiply(F.col("id")).plus(n).mod(1_000_003));
    expected = (expected * expected + n) % 1_000_003;
  }
  expect(valuesOf(df)).toEqual([expected]);
});

test("a condition that can fail runs only on the rows that earlier ones let through", () => {
  const df = spark.createDataFrame([["1"], ["x"], ["0"]], ["s"]);
  const number = F.col("s").cast("int");
  const guarded = df.filter(F.col("s").neq("x")).withColumn("n", number).filter(F.col("n").neq(0));
  expect(valuesOf(guarded.filter(F.lit(10).divide(F.col("n")).gt(1)))).toEqual(["1"]);
  expect(valuesOf(df.filter(F.col("s").eq("x").or(number.gt(0))))).toEqual(["1", "x"]);
});

test("an error in the data shows no SQL, not in its cause either, and the session goes on", () => {
  const error = failureOf(() =>
    spark
      .createDataFrame([[2 ** 31 - 1]], "n int")
      .select(F.col("n").plus(1))
      .collect(),
  );
  expect([error.name, error.getCondition()]).toEqual([
    "ArithmeticException",
    "ARITHMETIC_OVERFLOW",
  ]);
  expect(`${error.message} ${error.cause?.message}`).not.toMatch(/SELECT|CAST\(/);
  expect(spark.range(2).count()).toBe(2);
});

test("an error late in a large result is raised, not taken for its end", () => {
  const df = spark.range(2_000_000).filter(F.lit(1).divide(F.col("id").minus(1_999_990)).gt(5));
  expect(conditionOf(() => df.collect())).toBe("DIVIDE_BY_ZERO");
});

test("a seed gives Spark's draws, once for each row however often the column is used", () => {
  const df = spark.range(3).select(F.rand(42).alias("r"));
  expect(valuesOf(df)).toEqual([0.619189370225301, 0.5096018842446481, 0.8325259388871524]);
  expect(
    df
      .withColumn("copy", F.col("r"))
      .filter(F.col("r").neq(F.col("copy")))
      .count(),
  ).toBe(0);
});
