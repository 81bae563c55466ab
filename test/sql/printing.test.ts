import { inspect } from "node:util";
import { Row, Timestamp } from "iskra";
import { Matrices, Vectors } from "iskra/ml/linalg";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { newSession } from "../support/session.ts";

const spark = newSession();
const jsonOf = (columns) => JSON.stringify(spark.sql(`select ${columns}`).first());

test("a DataFrame, its schema and its columns print as in Python, and no query runs", () => {
  const df = spark.range(1).select(F.raise_error(F.lit("ran")).cast("int").alias("n"));
  expect(inspect(df)).toBe("DataFrame[n: int]");
  expect(inspect(df.schema)).toBe("StructType([StructField('n', IntegerType(), True)])");
  expect(inspect([F.col("n").plus(1)])).toBe(`[ ${F.col("n").plus(1)} ]`);
  expect(inspect(df.groupBy("n"))).toMatch(/^GroupedData\[/);
  expect(inspect(df.rdd)).toMatch(/RDD\[\d+\]$/);
});

test("a dense matrix prints as a grid, but inside something else", () => {
  const matrix = Matrices.dense(2, 2, [1, 2, 3, 4]);
  expect(inspect(matrix)).toBe("DenseMatrix([[1., 3.],\n             [2., 4.]])");
  expect(inspect([matrix])).toBe("[ DenseMatrix(2, 2, [1.0, 2.0, 3.0, 4.0], False) ]");
});

test("a timestamp prints its microseconds", () => {
  expect(inspect(Timestamp.fromEpochMicros(-1n))).toBe("Timestamp 1969-12-31T23:59:59.999999Z");
});

test.each([
  ["9007199254740993", '"9007199254740993"'],
  ["array(double('NaN'), double('-inf'), 1.5D, null)", '["NaN","-Infinity",1.5,null]'],
  ["12345678901234567890.25", '"12345678901234567890.25"'],
  ["x'00ff'", '"AP8="'],
  ["date'2024-02-29'", '"2024-02-29"'],
  ["timestamp'2024-02-29 01:02:03.000004'", '"2024-02-29T01:02:03.000004Z"'],
  ["timestamp_ntz'2024-02-29 01:02:03'", '"2024-02-29T01:02:03"'],
  ["interval '1 02' day to hour", '"P1DT2H"'],
  ["map('__proto__', 9007199254740993)", '{"__proto__":"9007199254740993"}'],
  ["map(date'2024-02-29', map(array(1), x'00'))", '{"2024-02-29":{"[1]":"AA=="}}'],
  ["array(named_struct('a', map(1, true)))", '[{"a":{"1":true}}]'],
])("JSON.stringify writes %s as %s", (value, json) => {
  expect(jsonOf(`${value} as v`)).toBe(`{"v":${json}}`);
});

test("JSON.stringify writes vectors, matrices and rows without names", () => {
  const row = new Row(Vectors.sparse(3, [1], [Number.NaN]), Matrices.dense(1, 1, [2]));
  expect(JSON.parse(JSON.stringify(row))).toEqual([
    { size: 3, indices: [1], values: ["NaN"] },
    { numRows: 1, numCols: 1, values: [2], isTransposed: false },
  ]);
});

test("JSON.stringify loses no field, whatever its name", () => {
  expect(jsonOf("1 a, 2 a, 3 a_2")).toBe('{"a":1,"a_3":2,"a_2":3}');
  expect(jsonOf("1 toJSON, 2 b")).toBe('{"toJSON":1,"b":2}');
  expect(jsonOf("1 toJSON, map(1, 2) b")).toBe('{"toJSON":1,"b":{"1":2}}');
  expect(new Row({ toJSON: 1 }).toJSON).toBe(1);
});
