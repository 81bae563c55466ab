import { TargetEncoder } from "iskra/ml/feature";
import { expect, test } from "vitest";
import { expectClose } from "../../support/closeness.ts";
import { conditionOf } from "../../support/failure.ts";
import { newSession } from "../../support/session.ts";

const spark = newSession();
const fit = (rows, options) =>
  new TargetEncoder({ inputCol: "x", ...options }).fit(
    spark.createDataFrame(rows, "x double, label double"),
  );
const codesOf = (model, ...categories) =>
  categories.map((x) => model.transformRow({ x }).x_indexed);
const ROWS = [
  [1, 1],
  [2, 0],
  [null, 1],
  [7, null],
  [7, Number.NaN],
];

test("null is a category, and smoothing draws each mean towards that of all", () => {
  const model = fit(ROWS);
  expect(codesOf(model, 1, 2, null)).toEqual([1, 0, 1]);
  expectClose(codesOf(model.setSmoothing(1), 1, 2), [5 / 6, 1 / 3]);
});

test("a category that had no label is unseen", () => {
  const model = fit(ROWS);
  for (const unseen of [7, -1])
    expect(conditionOf(() => codesOf(model, unseen))).toBe("USER_RAISED_EXCEPTION");
  expectClose(codesOf(model.setHandleInvalid("keep"), 7, -1), [2 / 3, 2 / 3]);
});

test("fitting refuses what is no index, or no binary label", () => {
  expect(() => fit([[0.5, 1]])).toThrow("should hold indices");
  expect(() => fit([[0, 2]])).toThrow("should be 0 or 1, not 2.0");
});

test("the metadata lists the codes in Spark's order, and the output may replace a column", () => {
  const few = spark.createDataFrame(ROWS, "x double, label double");
  const labelsOf = (model, rows) => model.transform(rows).schema.get("x").metadata.ml_attr.vals;
  expect(labelsOf(fit(ROWS, { smoothing: 1, outputCol: "x" }), few)).toEqual([
    "0.8333333333333333",
    "0.6666666666666666",
    "0.3333333333333333",
  ]);
  const many = Array.from({ length: 9 }, (_, x) => [x, x * 0.37 + 1]);
  expect(labelsOf(fit(many, { targetType: "continuous", outputCol: "x" }), few).join(" ")).toBe(
    "1.37 2.48 1.0 3.96 2.11 3.59 3.2199999999999998 1.74 2.85",
  );
});
