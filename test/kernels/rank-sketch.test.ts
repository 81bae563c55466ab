import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { RankSketch } from "../../src/kernels/rank-sketch.ts";
import { expectClose } from "../support/closeness.ts";

describe("RankSketch", () => {
  test.prop([fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1 })])(
    "is exact for few values, with the zeros left out",
    (values) => {
      const sketch = new RankSketch(0.5);
      for (const value of values) if (value !== 0) sketch.add(value);
      const ranks = values.map((_, at) => at + 1);
      expect(sketch.valuesAt(ranks, values.length)).toEqual(values.toSorted((a, b) => a - b));
    },
  );

  test.each([0.001, 0])("stays within a relative error of %d for many", (relativeError) => {
    // The count is prime, so the steps reach each number up to it once, and a value is its rank.
    const [count, sketch] = [400_009, new RankSketch(relativeError)];
    for (let at = 0; at < count; at++) sketch.add(((at * 7919) % count) + 1);
    const ranks = [1, 1234, 200_005, 333_333, count];
    expectClose(sketch.valuesAt(ranks, count), ranks, { absolute: relativeError * count });
  });
});
