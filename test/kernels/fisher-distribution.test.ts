import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { chiSquareTail } from "../../src/kernels/distributions.ts";
import { fisherTail } from "../../src/kernels/fisher-distribution.ts";
import { expectClose } from "../support/closeness.ts";

const statistic = fc.integer({ min: 1, max: 5000 }).map((count) => count / 100);
const freedom = fc.integer({ min: 1, max: 2000 });

describe("the tail of the F distribution", () => {
  test.prop([statistic, freedom])("has the closed forms for 2 degrees, and for 1 and 1", (f, n) => {
    expectClose(
      [fisherTail(f, 2, n), fisherTail(f, n, 2), fisherTail(f, 1, 1)],
      [
        (1 + (2 * f) / n) ** (-n / 2),
        1 - (1 + 2 / (n * f)) ** (-n / 2),
        (2 / Math.PI) * Math.atan(f ** -0.5),
      ],
      { relative: 1e-10 },
    );
  });

  test.prop([statistic, fc.integer({ min: 1, max: 5 })])(
    "nears the chi-square's for many rows",
    (x, n) => {
      expectClose([fisherTail(x / n, n, 1e7)], [chiSquareTail(x, n)], { relative: 1e-4 });
    },
  );

  test("is 1 up to 0, and NaN at infinity as in Spark", () => {
    expect([-1, 0, Infinity, NaN].map((f) => fisherTail(f, 3, 4))).toEqual([1, 1, NaN, NaN]);
  });
});
