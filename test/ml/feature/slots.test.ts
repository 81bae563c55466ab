import fc from "fast-check";
import { VectorIndexer, VectorSlicer } from "iskra/ml/feature";
import { Vectors } from "iskra/ml/linalg";
import { describe, expect, test } from "vitest";
import { newSession } from "../../support/session.ts";
import { assembled } from "../../support/vector-frames.ts";
import {
  elements,
  labelledFrame,
  served,
  sparseOf,
  V_TO_OUT,
} from "../../support/vector-stages.ts";

const spark = newSession();

describe("VectorSlicer", () => {
  const slicer = (params) => new VectorSlicer({ ...V_TO_OUT, ...params });
  const named = assembled(spark, [[7, 8, 9]]);

  test.prop([elements(6), fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 1 })])(
    "takes slots in any order, dense or sparse",
    (values, indices) => {
      const expected = indices.map((slot) => values[slot]);
      expect(served(slicer({ indices }), values)).toEqual(Vectors.dense(expected));
      expect(served(slicer({ indices }), sparseOf(values))).toEqual(sparseOf(expected));
    },
  );

  test("puts named slots after numbered ones", () => {
    expect(
      slicer({ indices: [2], names: ["x0"] })
        .transform(named)
        .first()
        .out.toArray(),
    ).toEqual([9, 7]);
  });

  test.each([
    [{}, "needs one slot or more"],
    [{ indices: [0], names: ["x0"] }, "none in both"],
    [{ indices: [3] }, "no slot 3"],
    [{ names: ["x9"] }, "names no slot `x9`"],
    [{ indices: [1, 1] }, "free of repeats"],
  ])("refuses %o", (params, message) => {
    expect(() => slicer(params).transform(named)).toThrow(message);
  });
});

describe("VectorIndexer", () => {
  const df = labelledFrame(spark, [[-2, 1, 5], sparseOf([0, 2, 5]), [4, 3, 6], [4, 4, 6]]);
  const model = new VectorIndexer({ ...V_TO_OUT, maxCategories: 3 }).fit(df);
  const under = (handleInvalid) => model.copy().setHandleInvalid(handleInvalid);

  test("numbers the values of slots that have few, 0 first", () => {
    expect(Array.from(model.categoryMaps, ([slot, map]) => [slot, [...map].flat()])).toEqual([
      [0, [0, 0, -2, 1, 4, 2]],
      [2, [5, 0, 6, 1]],
    ]);
  });

  test("describes two values as binary, and lists labels by value", () => {
    expect(model.transform(df).schema.get("out").metadata.ml_attr.attrs).toEqual({
      nominal: [{ idx: 0, ord: false, vals: ["-2.0", "0.0", "4.0"] }],
      binary: [{ idx: 2, vals: ["5.0", "6.0"] }],
    });
  });

  test("keeps, skips or refuses an unseen value", () => {
    expect(served(under("keep"), [9, 9, 9]).toArray()).toEqual([3, 9, 2]);
    expect(served(under("skip"), [4, 9, 9])).toBeNull();
    expect(() => served(model, [4, 9, 9])).toThrow("met 9 in slot 2");
  });

  test("refuses vectors of unequal size, and no rows", () => {
    const fit = (rows) => () => new VectorIndexer(V_TO_OUT).fit(labelledFrame(spark, rows));
    expect(fit([[1], [1, 2]])).toThrow("must have one size");
    expect(fit([])).toThrow("no rows to learn from");
  });
});
