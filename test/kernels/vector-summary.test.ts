import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { VectorSummary } from "../../src/kernels/vector-summary.ts";
import { expectClose } from "../support/closeness.ts";
import {
  columnsOf,
  delivery,
  exactSummary,
  FORMS,
  feed,
  mapCells,
  shuffled,
  table,
} from "../support/tables.ts";

const summarize = (rows, how) => feed(new VectorSummary(), rows, how);
const read = (rows, metric, how) => [...summarize(rows, how).read(metric)];
const weights = fc.array(
  fc.integer({ min: 1, max: 9000 }).map((n) => n / 64),
  { minLength: 40, maxLength: 40 },
);

function expectExact(rows, how) {
  const summary = summarize(rows, how);
  const exact = columnsOf(rows).map((column) =>
    exactSummary(column, how.beside?.slice(0, rows.length)),
  );
  for (const metric of Object.keys(exact[0])) {
    expectClose(
      summary.read(metric),
      exact.map((slot) => slot[metric]),
      { relative: 3e-15 },
    );
  }
}

describe("a vector summary", () => {
  test.prop([table, delivery])("equals exact arithmetic, however the rows come", expectExact);

  test.prop([table, delivery, weights])(
    "equals exact arithmetic with weights",
    (rows, how, beside) => expectExact(rows, { ...how, beside }),
  );

  test.prop([table, delivery])("keeps the variance under a shift of 1e9", (rows, how) => {
    expectClose(
      read(
        mapCells(rows, (x) => x + 1e9),
        "variance",
        how,
      ),
      read(rows, "variance"),
    );
  });

  test.prop([shuffled(table)])("ignores the order of rows", ([rows, others]) => {
    for (const metric of ["mean", "variance"]) {
      expectClose(read(others, metric, { form: "dense" }), read(rows, metric));
    }
  });

  test.prop([table, weights, fc.double({ min: 1e-9, max: 1e9, noNaN: true })])(
    "keeps mean and variance when all weights are scaled",
    (rows, beside, factor) => {
      const scaled = { beside: beside.map((weight) => weight * factor) };
      expectClose(read(rows, "mean", scaled), read(rows, "mean", { beside }), { absolute: 1e-12 });
      expectClose(read(rows, "variance", scaled), read(rows, "variance", { beside }));
    },
  );

  test.prop([
    fc.double({ min: 1e-300, max: 1e300, noNaN: true }),
    delivery,
    fc.option(weights, { nil: undefined, freq: 2 }),
  ])("gives a constant its own value as mean, and no variance at all", (value, how, beside) => {
    const summary = summarize(Array(37).fill([value]), { ...how, beside });
    expect([...summary.read("mean"), ...summary.read("variance")]).toEqual([value, 0]);
  });

  test.each(Object.keys(FORMS))("keeps its digits over many close values, as %s", (form) => {
    const rows = Array.from({ length: 5001 }, (_, row) => [10_000_000.1 + (row % 3) / 10]);
    const { mean, std } = exactSummary(rows.flat());
    expectClose([...read(rows, "mean", { form }), ...read(rows, "std", { form })], [mean, std], {
      relative: 1e-15,
    });
  });

  test("loses nothing to one overwhelming weight", () => {
    expectExact([[1e9], [0], [1e9 + 1]], { beside: [1e18, 1, 1] });
  });

  test("leaves out rows of no weight, whatever their size", () => {
    const summary = summarize([[9, 9], [2]], { form: "dense", beside: [0, 1] });
    expect([summary.count, ...summary.read("max"), ...summary.read("variance")]).toEqual([1, 2, 0]);
  });

  test.each(Object.keys(FORMS))("treats NaN and infinities as Spark does, as %s", (form) => {
    const rows = [
      [Infinity, 1, Infinity, NaN, NaN, 1e308],
      [1, Infinity, 0, 0, -1, 1e308],
    ];
    expect(read(rows, "mean", { form })).toEqual([NaN, Infinity, Infinity, NaN, NaN, 1e308]);
    expect(read(rows, "sum", { form })).toEqual([NaN, Infinity, Infinity, NaN, NaN, Infinity]);
    expect(read(rows, "variance", { form }).slice(0, 5)).toEqual(Array(5).fill(NaN));
    expect(read(rows, "max", { form })).toEqual([Infinity, Infinity, Infinity, 0, -1, 1e308]);
    expect(read(rows, "min", { form })).toEqual([1, 1, 0, 0, -1, 1e308]);
  });

  test("takes the limits of a slot without finite values from that slot", () => {
    const rows = [[NaN, Infinity, -Infinity]];
    expect([read(rows, "min"), read(rows, "max")]).toEqual([rows[0], rows[0]]);
  });

  test.each([
    ["a negative weight", [[1]], [-1], /0 or more, not -1/],
    ["a weight of NaN", [[1]], [NaN], /not NaN/],
    ["weights that are all zero", [[1]], [0], /no mean of no vectors/],
    ["uneven vectors", [[1], [1, 2]], undefined, /one of 2 followed one of 1/],
    ["empty vectors", [[]], undefined, /size 0/],
  ])("refuses %s", (_, rows, beside, message) => {
    expect(() => read(rows, "mean", { form: "dense", beside })).toThrow(message);
  });
});
