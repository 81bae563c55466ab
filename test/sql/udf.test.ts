import { join } from "node:path";
import { Decimal, Temporal, Timestamp, Window } from "iskra";
import { PythonException } from "iskra/errors";
import { Vectors, VectorUDT } from "iskra/ml/linalg";
import * as F from "iskra/sql/functions";
import { describe, expect, test } from "vitest";
import { conditionOf, failureOf } from "../support/failure.ts";
import { folderOf } from "../support/files.ts";
import { startProgram } from "../support/programs.ts";
import { newSession, rowsOf, sortedRowsOf, valuesOf } from "../support/session.ts";
import { staffOf } from "../support/staff.ts";

const spark = newSession();
const staff = staffOf(spark);
const one = spark.range(1);
const half = F.udf((n) => n && n / 2, "int");

describe("a UDF", () => {
  test.each([
    ["bigint", 2n ** 60n + 1n],
    ["decimal(4,2)", new Decimal("1.25")],
    ["binary", Uint8Array.of(0, 255)],
    ["date", Temporal.PlainDate.from("2024-02-29")],
    ["timestamp", Timestamp.fromEpochMicros(1n)],
    ["interval day to second", Temporal.Duration.from("PT1S")],
    ["map<string,array<double>>", new Map([["a", [0.5, null]]])],
    [new VectorUDT(), Vectors.sparse(3, { 1: 2 })],
  ])("returns and receives %s", (type, value) => {
    const [same, made] = [F.udf((given) => given, type), F.udf(() => value, type)];
    const [found] = valuesOf(one.select(same(made())));
    expect([found, String(found)]).toEqual([value, String(value)]);
  });

  test.each([
    [1.5, "int", 1],
    ["7", "int", 7],
    [1.5, "boolean", true],
    [true, "double", 1],
    [true, "string", "true"],
    [[1.5], "array<int>", [1]],
    [undefined, "int", null],
  ])("has its result %j made %s, as in PySpark", (value, type, expected) => {
    expect(valuesOf(one.select(F.udf(() => value, type)()))).toEqual([expected]);
  });

  test("is called once for each row, over many batches, and sees its scope", () => {
    let calls = 0;
    const next = F.udf(() => ++calls, "long");
    const df = spark.range(5000).withColumn("n", next()).filter("n > 0");
    expect(rowsOf(df.agg(F.countDistinct("n"), F.max("n")))).toEqual([[5000, 5000]]);
  });

  test("stands wherever an expression may", () => {
    const other = spark.createDataFrame([[15]], "n int");
    expect(valuesOf(staff.join(other, half("pay").eq(F.col("n"))))).toEqual(["Ines"]);
    expect(valuesOf(staff.sort(half("pay").desc()).limit(1))).toEqual(["Omar"]);
    expect(sortedRowsOf(staff.groupBy(half("pay").gt(15)).agg(half(F.sum(half("pay")))))).toEqual([
      [false, 12],
      [null, null],
      [true, 22],
    ]);
    expect(
      valuesOf(staff.select(F.max(half("pay")).over(Window.partitionBy())).distinct()),
    ).toEqual([25]);
    expect(valuesOf(one.select(F.transform(F.lit([2, 4]), (x) => half(x))))).toEqual([[1, 2]]);
    const path = join(folderOf({}), "out");
    staff.select(half("pay").alias("n")).write.parquet(path);
    expect(valuesOf(spark.read.parquet(path))).toEqual([15, 25, 20, null, 10]);
  });

  test("serves Async actions side by side, and while another blocks", async () => {
    const sum = (size) => spark.range(size).agg(F.sum(half("id")));
    const pending = [sum(10).collectAsync(), sum(10_000).collectAsync()];
    expect(valuesOf(sum(4))).toEqual([2]);
    expect((await Promise.all(pending)).map(([[total]]) => total)).toEqual([20, 24_995_000]);
  });

  test("that throws has its own error as the cause, and leaves the session usable", () => {
    const own = new RangeError("no");
    function strict() {
      throw own;
    }
    const error = failureOf(() => spark.range(9000).select(F.udf(strict)("id")).collect());
    expect(error).toBeInstanceOf(PythonException);
    expect(error.message).toContain("strict threw RangeError: no");
    expect(error.cause).toBe(own);
    expect(one.count()).toBe(1);
  });

  test.each([
    ["runs an action", () => one.count(), "cannot run an action"],
    ["is async", async () => 1, "promise"],
    ["overflows", () => 2 ** 40, "too large"],
    ["returns NaN for an int", () => Number.NaN, "cannot hold"],
  ])("that %s fails clearly", (_, f, message) => {
    expect(() => one.select(F.udf(f, "int")()).collect()).toThrow(message);
  });

  test("may end the program", async () => {
    const { ended } = startProgram(
      "spark.range(9000).select(F.udf(() => process.exit(3))()).collect();",
    );
    expect(await ended).toMatchObject({ status: 3, stderr: "" });
  });
});

test("a registered function belongs to its session, and hides no built-in one", () => {
  const own = newSession();
  own.udf.register("Halve", half);
  own.udf.register("abs", () => 0);
  const df = own.sql("select HALVE(8), abs(-1)");
  expect([df.columns, rowsOf(df)]).toEqual([["Halve(8)", "abs(-1)"], [[4, 1]]]);
  expect(valuesOf(own.sql("show user functions"))).toEqual(["abs", "halve"]);
  expect(conditionOf(() => spark.sql("select halve(8)"))).toBe("UNRESOLVED_ROUTINE");
  expect(conditionOf(() => own.udf.register("again", half, "int"))).toBe(
    "CANNOT_SPECIFY_RETURN_TYPE_FOR_UDF",
  );
});

describe("the batch form", () => {
  test("gets numbers in a typed array, with NaN for null", () => {
    const label = F.pandas_udf(
      (pay, name) => name.map((text, row) => `${pay.constructor.name} ${text} ${pay[row]}`),
      "string",
    );
    const twice = F.pandas_udf((pay) => pay.map((amount) => 2 * amount), "int");
    expect(rowsOf(staff.select(label("pay", "name"), twice("pay"))).slice(2, 4)).toEqual([
      ["Float64Array Pia 40", 80],
      ["Float64Array Ravi NaN", null],
    ]);
  });

  test("may keep the arrays that it is given", () => {
    const kept = [];
    const keep = F.pandas_udf((numbers) => kept.push(numbers) && numbers, "double");
    spark
      .range(5000)
      .select(keep(F.col("id").cast("double")))
      .collect();
    expect(kept.flatMap((numbers) => [...numbers])).toEqual([...Array(5000).keys()]);
  });

  test("loses no row and no digit", () => {
    expect(() => staff.select(F.pandas_udf(() => [1], "int")("pay")).collect()).toThrow(
      "1 values for 5 rows",
    );
    expect(() =>
      one.select(F.pandas_udf((ids) => ids, "long")(F.lit(2n ** 53n + 1n))).collect(),
    ).toThrow("cannot hold");
  });
});

describe("applyInPandas", () => {
  const centred = ({ name, pay }) => ({ name, gap: pay.map((amount) => amount - pay[0]) });

  test("replaces each group, that of null too, by columns or by rows", () => {
    const gaps = staff.groupBy("team").applyInPandas(centred, "name string, gap int");
    expect(Object.fromEntries(rowsOf(gaps))).toEqual({
      Ines: 0,
      Omar: 20,
      Pia: 0,
      Ravi: null,
      Suvi: 0,
    });
    const sizes = staff
      .groupBy(F.upper("team"))
      .applyInPandas(([team], { name }) => [{ team, n: name.length }], "team string, n int");
    expect(sortedRowsOf(sizes)).toEqual([
      ["LAB", 2],
      ["OPS", 2],
      [null, 1],
    ]);
  });

  test("sees no group in no rows, and names a wrong column", () => {
    expect(
      staff
        .limit(0)
        .groupBy()
        .applyInPandas(() => [[1]], "n int")
        .count(),
    ).toBe(0);
    expect(() =>
      staff.groupBy("team").applyInPandas(centred, "name string, gp int").collect(),
    ).toThrow("`gp`");
  });
});

test("foreach and foreachPartition visit every row, and may run actions", async () => {
  const seen = [];
  staff.foreach(({ pay }) => seen.push(pay + one.count()));
  staff.foreachPartition((rows) => seen.push([...rows].length));
  await staff.limit(1).foreachAsync(({ name }) => seen.push(name));
  await staff.limit(1).foreachPartitionAsync(async (rows) => {
    for await (const { team } of rows) seen.push(team);
  });
  expect(seen).toEqual([31, 51, 41, 1, 21, 5, "Ines", "ops"]);
  expect(failureOf(() => staff.foreach((row) => row.no.such)).cause).toBeInstanceOf(TypeError);
});
