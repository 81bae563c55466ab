import fc from "fast-check";
import { PCA } from "iskra/ml/feature";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../support/closeness.ts";
import { newSession } from "../../support/session.ts";
import { assembled } from "../../support/vector-frames.ts";
import {
  dot,
  labelledFrame,
  served,
  sparseOf,
  tables,
  V_TO_OUT,
} from "../../support/vector-stages.ts";

const spark = newSession();
const fit = (df, k) => new PCA({ ...V_TO_OUT, k }).fit(df);
const componentsOf = ({ pc }) => pc.toArray()[0].map((_, at) => pc.toArray().map((row) => row[at]));
const gridOf = (height, width, cell) =>
  Array.from({ length: height }, (_, i) => Array.from({ length: width }, (_, j) => cell(i, j)));

describe("PCA", () => {
  test.prop([fc.constantFrom(1, 4, 27).chain((width) => tables(width))], { numRuns: 12 })(
    "has orthonormal components, along which the rows are uncorrelated and ever less spread",
    (rows) => {
      fc.pre(new Set(rows.map(String)).size > 1);
      const width = rows[0].length;
      const model = fit(labelledFrame(spark, rows.map(sparseOf)), width);
      const gram = (lines) => lines.flatMap((a) => lines.map((b) => dot(a, b)));
      const diagonal = (values) => gridOf(width, width, (i, j) => (i === j ? values[i] : 0)).flat();
      expectClose(gram(componentsOf(model)), diagonal(new Array(width).fill(1)), {
        absolute: 1e-12,
      });

      const scores = rows.map((row) => served(model, row));
      const centred = gridOf(width, rows.length, (slot, row) =>
        scores.reduce(
          (sum, other) => sum + (scores[row].get(slot) - other.get(slot)) / rows.length,
          0,
        ),
      );
      const total = dot(centred.flat(), centred.flat());
      const shares = model.explainedVariance.toArray();
      expectClose(
        gram(centred).map((product) => product / total),
        diagonal(shares),
        { absolute: 1e-10 },
      );
      expect(shares).toEqual(shares.toSorted((a, b) => b - a));
    },
  );

  // From Spark 4.3: the sign of the largest element of each component, and the share of the first.
  test.each([
    [2, 9, 0, "-+", 0.7869743496573262],
    [4, 12, 0, "++-+", 0.5702236990778008],
    [7, 20, 1, "-++-++-", 0.8294020815836606],
    [7, 20, -1, "------+", 0.8227476459558667],
    [12, 8, 0, "-+++++-", 0.3405016781105412],
    [25, 60, 0, "-+-+---+-++-+++-+-----+-+", 0.10015351199580141],
  ])(
    "points its components as Spark does for %d slots, %d rows and a growth of 2^%d",
    (width, height, growth, signs, share) => {
      const rows = gridOf(
        height,
        width,
        (i, j) => (((i + 1) ** 2 * (j + 2) ** 3 + i * j) % 101) * 2 ** (growth * j),
      );
      const model = fit(labelledFrame(spark, rows), signs.length);
      const found = componentsOf(model).map((xs) =>
        Math.max(...xs) > -Math.min(...xs) ? "+" : "-",
      );
      expect(found.join("")).toBe(signs);
      expectClose([model.explainedVariance.get(0)], [share]);
    },
  );

  test("keeps its digits far from zero", () => {
    const model = fit(
      assembled(
        spark,
        [
          [3, 4],
          [0, 0],
          [-3, -4],
        ].map((row) => row.map((x) => x + 1e12)),
      ),
      1,
    );
    expectClose(componentsOf(model)[0].map(Math.abs), [0.6, 0.8]);
  });

  test.each([
    [[[1], [2]], 2, "only 1 slots"],
    [[[1, 2]], 1, "two rows or more"],
    [
      [
        [1, 2],
        [3, NaN],
      ],
      1,
      "Slot 1 has no finite variance",
    ],
  ])("refuses %o with k = %d", (rows, k, message) => {
    expect(() => fit(labelledFrame(spark, rows), k)).toThrow(message);
  });
});
