import fc from "fast-check";
import { fraction, sum } from "mathjs";
import { describe, expect, test } from "vitest";
import { ChiSquare } from "../../src/kernels/chi-square.ts";
import { chiSquareTail } from "../../src/kernels/distributions.ts";
import { featuresOf } from "../../src/kernels/features.ts";
import { expectClose } from "../support/closeness.ts";
import { columnsOf, delivery, feed, mapCells, tableOf } from "../support/tables.ts";

const category = fc.constantFrom(0, 0, 1, 2, -1, 0.5, 1025);
const labels = fc.array(category, { minLength: 40, maxLength: 40 });
const run = (rows, beside, how) => feed(new ChiSquare(), rows, { ...how, beside }).result();
const statistics = (results) => results.map(({ statistic }) => statistic);

/** The statistic as n (Σ count² / (row total × column total) - 1), in fractions. */
function exactTest(xs, ys) {
  const [values, classes] = [[...new Set(xs)], [...new Set(ys)]];
  const count = (matches) => xs.filter((x, row) => matches(x, ys[row])).length;
  const terms = values.flatMap((value) =>
    classes.map((label) =>
      fraction(
        count((x, y) => x === value && y === label) ** 2,
        count((x) => x === value) * count((_, y) => y === label),
      ),
    ),
  );
  const statistic = sum(terms).sub(1).mul(xs.length).valueOf();
  return { statistic, degreesOfFreedom: (values.length - 1) * (classes.length - 1) };
}

describe("the chi-square test", () => {
  test.prop([tableOf(category), labels, delivery])(
    "equals exact arithmetic, however the rows come",
    (rows, ys, how) => {
      const results = run(rows, ys, how);
      const exact = columnsOf(rows).map((xs) => exactTest(xs, ys.slice(0, rows.length)));
      expectClose(statistics(results), statistics(exact));
      expect(results.map((r) => r.degreesOfFreedom)).toEqual(exact.map((r) => r.degreesOfFreedom));
    },
  );

  test.prop([tableOf(category), labels, delivery])("survives relabelling", (rows, ys, how) => {
    const renamed = run(
      mapCells(rows, (x) => 2 - x),
      ys.map((y) => y / 3 + 1),
      how,
    );
    expectClose(statistics(renamed), statistics(run(rows, ys)));
  });

  const margin = fc.array(category, { minLength: 1, maxLength: 12 });
  test.prop([margin, margin, delivery])("finds nothing in a product table", (xs, ys, how) => {
    const results = run(
      xs.flatMap((x) => ys.map(() => [x])),
      xs.flatMap(() => ys),
      how,
    );
    expect(results).toMatchObject([{ statistic: 0, pValue: 1 }]);
  });

  test("counts both zeros as one category, as Spark does", () => {
    expectClose(statistics(run([[0], [-0], [1], [0]], [0, 1, 1, -0])), [4 / 3]);
  });

  test("takes 10,000 categories and no more", () => {
    const distinct = Array.from({ length: 10_001 }, (_, row) => row);
    const [rows, parities] = [distinct.map((x) => [x]), distinct.map((x) => x % 2)];
    expect(run(rows.slice(1), parities)[0].degreesOfFreedom).toBe(9999);
    expect(() => run(rows, parities, { form: "sparse" })).toThrow(/Feature 0 has more than 10000/);
    expect(() =>
      run(
        parities.map((x) => [x]),
        distinct,
      ),
    ).toThrow(/label has more than 10000/);
  });

  test.each([
    ["no rows", [], [], /got none/],
    ["NaN as a value", [[1, NaN]], [0], /Feature 1 holds NaN/],
    ["NaN as a label", [[1]], [NaN], /label holds NaN/],
    ["uneven vectors", [[1], [1, 2]], [0, 1], /one size/],
  ])("refuses %s", (_, rows, ys, message) => {
    expect(() => run(rows, ys, { form: "dense" })).toThrow(message);
  });
});

describe("the chi-square tail", () => {
  // Computed with mpmath, to 40 digits.
  test.each([
    [1e-6, 1, 0.9992021155721779],
    [2, 1, 0.15729920705028513],
    [200, 1, 2.088487583762545e-45],
    [1300, 3, 1.4717437106980104e-281],
    [5, 10, 0.8911780189141513],
    [61, 60, 0.4397483922247841],
    [300, 61, 2.893811549297535e-33],
    [2500, 1000, 2.1059268048481405e-129],
    [9999, 9999, 0.49811927192721916],
    [11000, 9999, 3.4463742421246303e-12],
  ])("beyond %d with %d degrees of freedom is %d", (statistic, freedom, expected) => {
    expectClose([chiSquareTail(statistic, freedom)], [expected], { relative: 1e-12 });
  });

  test.prop([fc.double({ min: 0, max: 1400, noNaN: true })])(
    "is exponential for two degrees of freedom",
    (statistic) => {
      expectClose([chiSquareTail(statistic, 2)], [Math.exp(-statistic / 2)], { relative: 1e-12 });
    },
  );
});

test.prop([fc.array(fc.tuple(fc.nat(4), fc.nat(2)), { minLength: 20, maxLength: 99 })])(
  "small codes, which are counted apart, give the statistic of any other names for them",
  (rows) => {
    const statisticOf = (rename) => {
      const values = Float64Array.from(rows, ([code]) => rename(code));
      const kernel = new ChiSquare();
      kernel.add(
        featuresOf(rows.length, [{ kind: "numeric", values }]),
        rows.map(([, label]) => label),
      );
      return kernel.result()[0].statistic;
    };
    for (const rename of [(code) => code / 2, (code) => code - 1, (code) => code * 2 ** 32])
      expect(statisticOf(rename)).toBeCloseTo(statisticOf(Number), 9);
  },
);
