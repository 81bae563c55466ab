import fc from "fast-check";
import {
  ElementwiseProduct,
  MaxAbsScaler,
  MinMaxScaler,
  MinMaxScalerModel,
  Normalizer,
  RobustScaler,
} from "iskra/ml/feature";
import { SparseVector, Vectors } from "iskra/ml/linalg";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../support/closeness.ts";
import { newSession } from "../../support/session.ts";
import {
  elements,
  labelledFrame,
  served,
  sparseOf,
  tables,
  V_TO_OUT,
} from "../../support/vector-stages.ts";

const spark = newSession();
const FEW = { numRuns: 8 };
const fit = (Stage, rows, params) =>
  new Stage({ ...V_TO_OUT, ...params }).fit(labelledFrame(spark, rows));
const slotsOf = (model, rows) =>
  rows[0].map((_, slot) => rows.map((row) => served(model, row).get(slot)));

describe("MinMaxScaler", () => {
  test.prop([tables(3)], FEW)("makes each slot span the range, or sit in its middle", (rows) => {
    const slots = slotsOf(fit(MinMaxScaler, rows, { min: -1, max: 3 }), rows);
    for (const [slot, values] of slots.entries()) {
      const isConstant = rows.every((row) => row[slot] === rows[0][slot]);
      expectClose([Math.min(...values), Math.max(...values)], isConstant ? [1, 1] : [-1, 3]);
    }
  });

  test("passes NaN by, in fitting and in scaling", () => {
    const model = fit(MinMaxScaler, [[NaN], [2], [6]]);
    expect([NaN, 3, 10].map((x) => served(model, [x]).get(0))).toEqual([NaN, 0.25, 2]);
  });

  test("gives a sparse vector where most slots become 0", () => {
    const model = new MinMaxScalerModel([1, 1, 1, 1], [3, 3, 3, 3]).setParams(V_TO_OUT);
    expect(String(served(model, [1, 2, 1, 1]))).toBe("(4,[1],[0.5])");
    expect(() => served(model, [1])).toThrow("knows 4 features, and met a vector of 1");
  });

  test("refuses an empty range", () => {
    expect(() => fit(MinMaxScaler, [[1]], { min: 1 })).toThrow("`min` should be below `max`");
  });
});

test.prop([tables(3)], FEW)(
  "MaxAbsScaler brings the largest magnitude to 1, and keeps zeros",
  (rows) => {
    const model = fit(MaxAbsScaler, rows.map(sparseOf));
    for (const [slot, values] of slotsOf(model, rows).entries())
      expectClose(
        [Math.max(...values.map(Math.abs))],
        [Number(rows.some((row) => row[slot] !== 0))],
      );
    expect(served(model, sparseOf(rows[0])).indices).toEqual(sparseOf(rows[0]).indices);
  },
);

describe("RobustScaler", () => {
  test.prop([tables(3)], FEW)(
    "finds the values at the quartiles' ranks, zeros included",
    (rows) => {
      const { median, range } = fit(RobustScaler, rows.map(sparseOf));
      for (const slot of rows[0].keys()) {
        const sorted = rows.map((row) => row[slot]).sort((a, b) => a - b);
        const at = (share) => sorted[Math.ceil(share * rows.length) - 1];
        expect([median.get(slot), range.get(slot)]).toEqual([at(0.5), at(0.75) - at(0.25)]);
      }
    },
  );

  test("is moved neither by an outlier nor by NaN", () => {
    const model = fit(RobustScaler, [[1], [2], [NaN], [3], [4], [1e9]], { withCentering: true });
    expect(served(model, [7]).toArray()).toEqual([2]);
  });

  test("refuses a slot of only NaN, and quantiles out of order", () => {
    expect(() => fit(RobustScaler, [[1, NaN]])).toThrow("Slot 1 has no quantiles");
    expect(() => fit(RobustScaler, [[1]], { lower: 0.8 })).toThrow("`lower` should be below");
  });
});

describe("Normalizer", () => {
  test.prop([elements(1, 8), fc.constantFrom(1, 2, 3.5, Infinity)])(
    "gives a norm of 1, but to zeros",
    (values, p) => {
      const unit = served(new Normalizer({ ...V_TO_OUT, p }), sparseOf(values));
      expect(unit).toBeInstanceOf(SparseVector);
      expectClose([unit.norm(p)], [Number(values.some((x) => x !== 0))]);
    },
  );

  test("leaves NaN out of the largest magnitude", () => {
    expect(served(new Normalizer({ ...V_TO_OUT, p: Infinity }), [NaN, -4, 2]).toArray()).toEqual([
      NaN,
      -1,
      0.5,
    ]);
  });
});

test("ElementwiseProduct keeps the slots that a sparse vector stores, even at a factor of 0", () => {
  const stage = new ElementwiseProduct({ ...V_TO_OUT, scalingVec: Vectors.sparse(3, { 2: -2 }) });
  expect(String(served(stage, sparseOf([5, 0, 4])))).toBe("(3,[0,2],[0.0,-8.0])");
  expect(() => served(stage, [1, 2])).toThrow("knows 3 features");
});
