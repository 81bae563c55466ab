import { Decimal, float, StorageLevel, Temporal, Timestamp } from "iskra";
import { Matrices, Vectors } from "iskra/ml/linalg";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { conditionOf, failureOf } from "../support/failure.ts";
import { fileOf } from "../support/files.ts";
import { printed, rowsOf, valuesOf } from "../support/session.ts";
import { staffOf } from "../support/staff.ts";
import { remoteSession } from "./server.ts";

const spark = remoteSession();
const staff = staffOf(spark);
const texts = (values) =>
  values.map((value) =>
    typeof value === "object" ? `${value?.constructor.name} ${value}` : value,
  );

test("every type goes to the server and comes back whole, as data and as a literal", () => {
  spark.conf.set("spark.sql.timeType.enabled", true);
  const scalars = [
    true,
    2n ** 63n - 1n,
    Number.NaN,
    "\ufeffé🙂",
    new Uint8Array([0, 255]),
    new Decimal("-12345678901234567890.000000000000000001"),
    new Temporal.PlainDate(1, 1, 1),
    Timestamp.fromEpochMicros(-1n),
    new Temporal.PlainDateTime(2024, 2, 29, 1, 2, 3, 4, 5),
    new Temporal.PlainTime(23, 59, 59, 999, 999),
    Temporal.Duration.from({ hours: 5, microseconds: 1 }),
  ];
  const row = [
    ...scalars,
    [[1, null], []],
    Vectors.sparse(3, [1], [2]),
    Matrices.dense(1, 2, [1, 2]),
  ];
  const [full, empty] = rowsOf(spark.createDataFrame([row, row.map(() => null)]));
  expect([texts(full), empty]).toEqual([texts(row), row.map(() => null)]);
  expect(full[7].epochMicros).toBe(-1n);
  expect(texts(rowsOf(spark.range(1).select(scalars.map(F.lit)))[0])).toEqual(texts(scalars));
  expect(valuesOf(spark.range(1).select(F.lit(float(-0))))).toEqual([-0]);
});

test("local rows of any size arrive whole and in order", () => {
  const rows = Array.from({ length: 120_000 }, (_, n) => [n, n % 7 ? `row ${n}` : null]);
  expect(rowsOf(spark.createDataFrame(rows, "n int, s string"))).toEqual(rows);
});

test("a file is read on the server, and a missing one fails at the read", async () => {
  const file = fileOf("n;s\n1;a\n");
  const df = await spark.read.csvAsync(file, { header: true, inferSchema: true, sep: ";" });
  expect([df.dtypes.flat(), rowsOf(df)]).toEqual([["n", "int", "s", "string"], [[1, "a"]]]);
  expect(conditionOf(() => spark.read.csv(`${file}.absent`))).toBe("PATH_NOT_FOUND");
});

test("SQL text and functions go through by name, with values beside the text", () => {
  const text = "'; DROP TABLE t; --";
  expect(rowsOf(spark.sql("SELECT :n + 1, :text", { n: 2, text }))).toEqual([[3, text]]);
  expect(rowsOf(spark.sql("SELECT ? * ?", [2, 4]))).toEqual([[8]]);
  const rich = staff.filter("pay > 45");
  expect(rowsOf(rich.selectExpr("pay div 4").select("*", F.expr("1 + 1")))).toEqual([[12, 2]]);
  expect(valuesOf(rich.select(F.call_function("reverse", "name")))).toEqual(["ramO"]);
});

test("a statement acts once, at the call", () => {
  spark.sql("DECLARE VARIABLE tally INT DEFAULT 0");
  const step = spark.sql("SET VARIABLE tally = tally + 1");
  step.collect();
  step.collect();
  expect(valuesOf(spark.sql("SELECT tally"))).toEqual([1]);
});

test("a type that Iskra has no value for is refused by name", () => {
  const error = failureOf(() => spark.sql("SELECT parse_json('1') AS v").collect());
  expect([error.getCondition(), error.message]).toEqual([
    "NOT_IMPLEMENTED",
    expect.stringContaining("`v`"),
  ]);
});

test("an analysis error comes with the schema or the result, in its class, and the session goes on", async () => {
  const wrong = staff.select("nope");
  for (const error of [
    failureOf(() => wrong.columns),
    await wrong.collectAsync().catch((e) => e),
  ]) {
    expect([error.name, error.getCondition()]).toEqual([
      "AnalysisException",
      "UNRESOLVED_COLUMN.WITH_SUGGESTION",
    ]);
  }
  expect(failureOf(() => staff.select(F.col("pay").divide(0)).collect()).name).toBe(
    "ArithmeticException",
  );
  expect(await staff.countAsync()).toBe(5);
});

test("settings live on the server, one set for each session", async () => {
  const other = spark.newSession();
  await other.conf.setAsync("spark.sql.session.timeZone", "Asia/Kolkata");
  const noon = F.lit(new Date("2024-07-01T12:00:00Z")).alias("t");
  expect(printed(() => other.range(1).select(noon).show())).toContain("17:30:00");
  expect([
    await spark.conf.getAsync("spark.sql.session.timeZone"),
    spark.conf.get("nope", null),
  ]).toEqual(["UTC", null]);
  expect(spark.version).toBe("4.3.0");
});

test("cached rows are kept on the server until unpersist", async () => {
  const draws = spark.range(3).select(F.expr("reflect('java.util.UUID', 'randomUUID')"));
  await draws.persistAsync(StorageLevel.MEMORY_ONLY);
  const first = valuesOf(draws);
  expect(valuesOf(draws)).toEqual(first);
  expect(valuesOf(await draws.unpersistAsync(true))).not.toEqual(first);
});

test("an iterator gives the rows in order, and can be left early", async () => {
  let expected = 0;
  for (const { id } of spark.range(50_000).toLocalIterator()) if (id === expected) expected++;
  for await (const _ of spark.range(1_000_000).toLocalIteratorAsync()) break;
  expect([expected, spark.range(2).count()]).toEqual([50_000, 2]);
});

test.each([
  ["rdd", () => staff.rdd],
  ["parallelize", () => spark.sparkContext.parallelize([1])],
  ["udf", () => staff.select(F.udf((x) => x)("pay")).collect()],
  ["register", () => spark.udf.register("same", (x) => x)],
])("%s raises NOT_IMPLEMENTED at once, and says what to do instead", (_, call) => {
  const error = failureOf(call);
  expect([error.getCondition(), error.message]).toEqual([
    "NOT_IMPLEMENTED",
    expect.stringContaining("toLocalIterator()"),
  ]);
});

test("a range has the partitions that it is asked for", () => {
  expect(valuesOf(spark.range(0, 6, 1, 3).select(F.spark_partition_id()))).toEqual([
    0, 0, 1, 1, 2, 2,
  ]);
});
