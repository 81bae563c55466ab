import fc from "fast-check";
import { Pipeline } from "iskra/ml";
import { Binarizer, Bucketizer, QuantileDiscretizer } from "iskra/ml/feature";
import { describe, expect, test } from "vitest";
import { conditionOf } from "../../support/failure.ts";
import { newSession } from "../../support/session.ts";
import {
  elements,
  labelledFrame,
  served,
  sparseOf,
  V_TO_OUT,
} from "../../support/vector-stages.ts";

const spark = newSession();
const frame = (values) =>
  spark.createDataFrame(
    values.map((value) => [value]),
    "v double",
  );
const TWO = { inputCols: ["a", "b"], outputCols: ["c", "d"] };

describe("Binarizer", () => {
  test.prop([elements(1, 9), fc.integer({ min: -3, max: 3 })])(
    "marks the slots above the threshold",
    (values, threshold) => {
      const flags = served(new Binarizer({ ...V_TO_OUT, threshold }), sparseOf(values));
      expect(flags.toArray()).toEqual(values.map((x) => Number(x > threshold)));
    },
  );

  test("makes 0 of a null and of NaN, but 1 of NaN in a vector under a negative threshold", () => {
    const stage = new Binarizer({ ...V_TO_OUT, threshold: -1 });
    expect([served(stage, null), served(stage, NaN), served(stage, [NaN]).get(0)]).toEqual([
      0, 0, 1,
    ]);
  });

  test("knows in a fitted pipeline that a null stands for a vector", () => {
    const model = new Pipeline({ stages: [new Binarizer(V_TO_OUT)] }).fit(
      labelledFrame(spark, [[1]]),
    );
    expect(() => served(model, null)).toThrow("Binarizer met a null");
  });

  test.each([
    [{ ...V_TO_OUT, thresholds: [1] }, "takes threshold and not thresholds"],
    [{ ...TWO, thresholds: [1] }, "as many items in thresholds"],
    [{ ...TWO, thresholds: [1, 2], threshold: 1 }, "no threshold beside them"],
  ])("refuses %o", (params, message) => {
    expect(() => served(new Binarizer(params), 1)).toThrow(message);
  });
});

describe("Bucketizer", () => {
  const bucketizer = (params) => new Bucketizer({ ...V_TO_OUT, splits: [-1, 0, 2], ...params });
  const edges = fc.uniqueArray(fc.integer({ min: -9, max: 9 }), { minLength: 1 });

  test.prop([edges, elements(1)])(
    "puts a number above each edge that it has reached",
    (inner, [x]) => {
      const splits = [-Infinity, ...inner.sort((a, b) => a - b), Infinity];
      expect(served(bucketizer({ splits }), x)).toBe(inner.filter((edge) => edge <= x).length);
    },
  );

  test("closes the last bucket, puts -0 below 0 and passes a null on", () => {
    expect([2, -0, 0, null].map((x) => served(bucketizer(), x))).toEqual([1, 0, 1, null]);
  });

  test("keeps, skips or refuses NaN, and always refuses a number out of bounds", () => {
    const [keeping, skipping] = ["keep", "skip"].map((handleInvalid) =>
      bucketizer({ handleInvalid }),
    );
    expect([served(keeping, NaN), skipping.transformRow({ v: NaN })]).toEqual([2, null]);
    expect(conditionOf(() => served(bucketizer(), NaN))).toBe("FAILED_EXECUTE_UDF");
    for (const x of [-2, 3])
      expect(() => served(keeping, x)).toThrow(`met ${x}, outside its splits`);
  });

  test("drops a row for one column's NaN before it judges another's value", () => {
    const stage = new Bucketizer({
      ...TWO,
      splitsArray: [
        [0, 1, 2],
        [0, 1, 2],
      ],
      handleInvalid: "skip",
    });
    expect(stage.transformRow({ a: 9, b: NaN })).toBeNull();
    const rows = spark.createDataFrame(
      [
        [9, NaN],
        [1, 0],
      ],
      "a double, b double",
    );
    expect(
      stage
        .transform(rows)
        .collect()
        .map((row) => [...row]),
    ).toEqual([[1, 0, 1, 0]]);
  });

  test.each([[[0, 1]], [[0, 1, 1]], [[0, NaN, 2]]])("refuses the splits %o", (splits) => {
    expect(() => bucketizer({ splits })).toThrow("rise strictly");
  });
});

describe("QuantileDiscretizer", () => {
  test("gives each column its own number of buckets, and merges those of tied edges", () => {
    const rows = spark.range(1, 13).selectExpr("id a", "if(id < 12, 0, 5) b");
    const model = new QuantileDiscretizer({ ...TWO, numBucketsArray: [3, 4] }).fit(rows);
    expect(model.getSplitsArray()).toEqual([
      [-Infinity, 4, 8, Infinity],
      [-Infinity, 0, Infinity],
    ]);
  });

  test("names a column that has no number", () => {
    expect(() => new QuantileDiscretizer(V_TO_OUT).fit(frame([null, NaN]))).toThrow(
      "`v` has no number",
    );
  });
});
