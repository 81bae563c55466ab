import { expect, test } from "vitest";
import { EVERY_TYPE } from "../support/arrow.ts";
import { conditionOf } from "../support/failure.ts";
import { installed, projectWith } from "./project.ts";

const { require } = projectWith({ danfojs: installed("danfojs", "1.2.0") });
const danfo = require("danfojs");
const spark = require("iskra").SparkSession.builder.getOrCreate();
const rowsOf = (df) => df.collect().map((row) => [...row]);

test("toDanfo gives a frame that danfo.js computes with", async () => {
  const df = spark.createDataFrame(
    [
      ["a", 1, 0.1],
      ["b", 2, null],
      ["a", 4, 0.2],
    ],
    ["key", "count", "rate"],
  );
  const frame = await df.toDanfoAsync();
  expect(frame).toBeInstanceOf(danfo.DataFrame);
  expect(frame.dtypes).toEqual(["string", "int32", "float32"]);
  expect(frame.column("rate").sum()).toBe(0.1 + 0.2);
  expect(frame.groupby(["key"]).col(["count"]).sum().values).toEqual([
    ["a", 5],
    ["b", 2],
  ]);
});

test("every value goes over as collect gives it, and comes back", () => {
  const df = spark.sql(EVERY_TYPE).drop("double");
  const frame = df.toDanfo();
  expect(frame.values).toEqual(rowsOf(df));
  expect(frame.column("instant").values[0].epochMicros).toBe(253402300799999999n);
  // The limit that docs/interop.md tells of: danfo.js has no Series of objects.
  for (const name of ["long", "decimal", "date", "wall"])
    expect(() => frame.column(name)).toThrow("not supported");
  expect(frame.values[0][4]).toBe(2n ** 63n - 1n);
  expect(rowsOf(spark.createDataFrame(frame))).toEqual(rowsOf(df));
  expect(spark.createDataFrame(frame, df.schema).schema.json()).toBe(df.schema.json());
});

test("a frame's values decide its types, and its dtypes where there are none", () => {
  const frame = new danfo.DataFrame({
    code: ["007", "8"],
    whole: [1, 2],
    gappy: [1, Number.NaN],
    index: [true, undefined],
    at: [new Date(0), null],
  });
  const df = spark.createDataFrame(frame);
  expect(df.schema.simpleString()).toBe(
    "struct<code:string,whole:bigint,gappy:double,index:boolean,at:timestamp>",
  );
  expect(rowsOf(df)[1]).toEqual(["8", 2, null, null, null]);
  const empty = spark.createDataFrame([], "a string, b long, c double");
  expect(spark.createDataFrame(empty.toDanfo()).dtypes).toEqual(empty.dtypes);
});

test("a Series is one column", () => {
  const df = spark.createDataFrame(new danfo.Series([1.5, 2]), ["v"]);
  expect([df.dtypes, rowsOf(df)]).toEqual([[["v", "double"]], [[1.5], [2]]]);
});

test.each([
  ["values", "a"],
  ["index", "a"],
  ["$data", "a"],
  ["a", "a"],
])("the names %s and %s, which break a frame, are refused", (...names) => {
  expect(
    conditionOf(() =>
      spark
        .sql("SELECT 1, 2")
        .toDF(...names)
        .toDanfo(),
    ),
  ).toBe("VALUE_NOT_ALLOWED");
});
