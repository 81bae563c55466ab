import { array_to_vector, predict_batch_udf, vector_to_array } from "iskra/ml/functions";
import { Vectors } from "iskra/ml/linalg";
import { expect, test } from "vitest";
import { conditionOf } from "../support/failure.ts";
import { newSession, valuesOf } from "../support/session.ts";
import { vectorFrame } from "../support/vector-frames.ts";

const spark = newSession();

test("vector_to_array fills in zeros, as doubles or as floats", () => {
  const df = vectorFrame(spark, Vectors.dense(0.1, -0), Vectors.sparse(3, [1], [4]));
  expect(valuesOf(df.select(vector_to_array("v")))).toEqual([
    [0.1, -0],
    [0, 4, 0],
  ]);
  const floats = df.select(vector_to_array("v", { dtype: "float32" }));
  expect([floats.dtypes, valuesOf(floats)[0][0]]).toEqual([
    [["UDF(v)", "array<float>"]],
    Math.fround(0.1),
  ]);
});

test("vector_to_array refuses a null and an unknown dtype", () => {
  const df = vectorFrame(spark, null);
  expect(conditionOf(() => df.select(vector_to_array("v")).collect())).toBe("FAILED_EXECUTE_UDF");
  expect(conditionOf(() => df.select(vector_to_array("v", "int")))).toBe(
    "INVALID_PARAMETER_VALUE.DTYPE",
  );
});

const convert = (value, type) =>
  valuesOf(spark.createDataFrame([[value]], `a ${type}`).select(array_to_vector("a")));

test("array_to_vector makes a dense vector of any numbers", () => {
  expect(convert([0, 0, 0, 2], "array<int>")).toEqual([Vectors.dense(0, 0, 0, 2)]);
});

test.each([
  [null, "array<double>", "FAILED_EXECUTE_UDF"],
  [[null], "array<double>", "NOT_NULL_ASSERT_VIOLATION"],
  [["1"], "array<string>", "CANNOT_UP_CAST_DATATYPE"],
  [1, "double", "UNSUPPORTED_DESERIALIZER.DATA_TYPE_MISMATCH"],
])("array_to_vector refuses %o as %s", (value, type, condition) => {
  expect(conditionOf(() => convert(value, type))).toBe(condition);
});

test("predict_batch_udf says that it is not implemented", () => {
  expect(conditionOf(() => predict_batch_udf(() => Math.abs))).toBe("NOT_IMPLEMENTED");
});
