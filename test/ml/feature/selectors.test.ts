import {
  ChiSqSelector,
  UnivariateFeatureSelector,
  VarianceThresholdSelector,
} from "iskra/ml/feature";
import { Vectors } from "iskra/ml/linalg";
import { describe, expect, test } from "vitest";
import { selectedSlots } from "../../../src/ml/feature/selection.ts";
import { newSession } from "../../support/session.ts";
import { assembled } from "../../support/vector-frames.ts";
import { labelledFrame, served, sparseOf } from "../../support/vector-stages.ts";

const spark = newSession();
const COLUMNS = { featuresCol: "v", outputCol: "out" };

describe("choosing by p-value", () => {
  test.each([
    ["numTopFeatures", 2, [3, 0]],
    ["numTopFeatures", 9, [3, 0, 4, 2, 1]],
    ["percentile", 0.59, [3, 0]],
    ["fpr", 0.029, [0, 3]],
    ["fwe", 0.05, [3]],
    ["fdr", 0.05, [3, 0, 4]],
    ["fdr", 0.001, []],
  ])("%s of %d keeps %o", (mode, threshold, expected) => {
    expect(selectedSlots([0.025, NaN, 0.9, 0.001, 0.029], mode, threshold)).toEqual(expected);
  });

  test("ties the p-values that Spark rounds to 0, in favour of the first slot", () => {
    expect(selectedSlots([1e-3, 1e-20, 1e-90], "numTopFeatures", 1)).toEqual([1]);
  });
});

test("ChiSqSelector keeps slots in their order, with the zeros that a vector stores", () => {
  const rows = [0, 1, 2, 3, 4, 5, 6, 7].map((id) => [Number(id > 2), id % 2, id >> 2]);
  const df = labelledFrame(
    spark,
    rows,
    rows.map((row) => row[2]),
  );
  const model = new ChiSqSelector({ ...COLUMNS, numTopFeatures: 2 }).fit(df);
  expect(model.selectedFeatures).toEqual([0, 2]);
  expect(String(served(model, Vectors.sparse(3, [1, 2], [5, 0])))).toBe("(2,[1],[0.0])");
});

test("VarianceThresholdSelector needs more than the threshold, and passes names on", () => {
  const df = assembled(spark, [
    [0.1, 1, 0],
    [0.1, 2, 2],
    [0.1, 3, 4],
  ]);
  const fit = (varianceThreshold) =>
    new VarianceThresholdSelector({ ...COLUMNS, varianceThreshold }).fit(df);
  expect([0, 1, 4].map((threshold) => fit(threshold).selectedFeatures)).toEqual([[1, 2], [2], []]);
  expect(fit(1).transform(df).schema.get("out").metadata.ml_attr.attrs.numeric).toEqual([
    { idx: 0, name: "x2" },
  ]);
});

describe("UnivariateFeatureSelector", () => {
  const selector = (params) =>
    new UnivariateFeatureSelector({ ...COLUMNS, featureType: "continuous", ...params });

  // By hand: F = 16 on 2 and 3 degrees of freedom, and r² = 0.64 on 2, whose p-value is 1 - |r|.
  test.each([
    ["categorical", [0, 2, 4, 6, 8, 10], [0, 0, 1, 1, 2, 2], (1 + 32 / 3) ** -1.5],
    ["continuous", [0, 2, 1, 3], [1, 2, 3, 4], 0.2],
  ])("finds the p-value against a %s label, dense or sparse", (labelType, values, labels, p) => {
    for (const form of [Vectors.dense, sparseOf]) {
      const df = labelledFrame(
        spark,
        values.map((x) => form([7, x])),
        labels,
      );
      const keptBelow = (selectionThreshold) =>
        selector({ labelType, selectionMode: "fpr", selectionThreshold }).fit(df).selectedFeatures;
      expect([keptBelow(p - 1e-12), keptBelow(p + 1e-12)]).toEqual([[], [1]]);
    }
  });

  test.each([
    [{}, "needs a featureType and a labelType"],
    [{ featureType: "categorical", labelType: "continuous" }, "no test of categorical features"],
    [{ labelType: "continuous", selectionThreshold: 0.5 }, "a whole number"],
    [{ labelType: "continuous", selectionMode: "fdr", selectionThreshold: 2 }, "between 0 and 1"],
    [{ labelType: "continuous" }, "three rows or more"],
    [{ labelType: "categorical" }, "two labels or more"],
  ])("refuses %o", (params, message) => {
    expect(() => selector(params).fit(labelledFrame(spark, [[1], [2]]))).toThrow(message);
  });
});
