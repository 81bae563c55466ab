import fc from "fast-check";
import { Vectors, VectorUDT } from "iskra/ml/linalg";
import { DataType } from "iskra/sql/types";

export const V_TO_OUT = { inputCol: "v", outputCol: "out" };

/** What `stage` makes of one value in the column `v`. A list of numbers is a dense vector. */
export function served(stage, v) {
  const row = stage.transformRow({ v: Array.isArray(v) ? Vectors.dense(v) : v });
  return row === null ? null : row.out;
}

/** Dense vectors in the column `v`, with a `label`. */
export function labelledFrame(spark, rows, labels = []) {
  return spark.createDataFrame(
    rows.map((row, at) => [labels[at] ?? 0, Array.isArray(row) ? Vectors.dense(row) : row]),
    DataType.fromDDL("label double").add("v", new VectorUDT()),
  );
}

export function sparseOf(elements) {
  return Vectors.sparse(
    elements.length,
    elements.flatMap((value, slot) => (value === 0 ? [] : [[slot, value]])),
  );
}

/** Eighths, which add and multiply without rounding, and many zeros. */
const element = fc.oneof(
  fc.constant(0),
  fc.integer({ min: -80, max: 80 }).map((count) => count / 8),
);

export const elements = (minLength, maxLength = minLength) =>
  fc.array(element, { minLength, maxLength, size: "max" });

export const tables = (width, minLength = 3) =>
  fc.array(elements(width), { minLength, maxLength: 12 });

export const dot = (a, b) => [...a].reduce((sum, x, at) => sum + x * b[at], 0);
