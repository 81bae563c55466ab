import fc from "fast-check";
import { eigs, reshape } from "mathjs";
import { describe, expect, test } from "vitest";
import { featuresOf } from "../../src/kernels/features.ts";
import { Pearson } from "../../src/kernels/pearson.ts";
import { Spearman } from "../../src/kernels/spearman.ts";
import { expectClose } from "../support/closeness.ts";
import {
  columnsOf,
  delivery,
  exactPearson,
  FORMS,
  feed,
  mapCells,
  measurement,
  ranked,
  shuffled,
  table,
  tableOf,
} from "../support/tables.ts";

const correlate = (Kernel, rows, how) => [...feed(new Kernel(), rows, how).result().values];
const expectSame = (actual, expected) => expectClose(actual, expected, { absolute: 1e-13 });
const mostlyZero = tableOf(fc.oneof({ arbitrary: fc.constant(0), weight: 3 }, measurement));
const anyTable = fc.oneof(table, mostlyZero);

describe.each([
  ["Pearson", Pearson, (rows) => rows],
  ["Spearman", Spearman, ranked],
])("%s's matrix", (_, Kernel, prepare) => {
  test.prop([anyTable, delivery])("equals exact arithmetic, however the rows come", (rows, how) => {
    expectSame(correlate(Kernel, rows, how), exactPearson(prepare(rows)));
  });

  test.prop([shuffled(anyTable), delivery])("ignores the order of rows", ([rows, others], how) => {
    expectSame(correlate(Kernel, others, how), correlate(Kernel, rows));
  });

  test.prop([anyTable, delivery])(
    "is symmetric and positive semi-definite, with a unit diagonal and cells in [-1, 1]",
    (rows, how) => {
      const width = rows[0].length;
      const varied = [...rows, Array(width).fill(2000)];
      const grid = reshape(correlate(Kernel, varied, how), [width, width]);
      expect(columnsOf(grid)).toEqual(grid);
      expect(grid.map((row, slot) => row[slot])).toEqual(Array(width).fill(1));
      expect(Math.max(...grid.flat().map(Math.abs))).toBe(1);
      expect(Math.min(...eigs(grid).values)).toBeGreaterThan(-1e-10);
    },
  );

  test("is the same for a one-hot block and its columns, over several panels", () => {
    const indices = Array.from({ length: 270 }, (_, row) => (row % 2) * ((row * row) % 11));
    const amounts = indices.map((index, row) => 1e9 + index + (row % 5));
    const kernel = new Kernel();
    kernel.add(
      featuresOf(270, [
        { kind: "oneHot", size: 6, indices },
        ...FORMS.columns(amounts.map((x) => [x])),
      ]),
    );
    const rows = indices.map((index, row) => [
      ...[0, 1, 2, 3, 4, 5].map((slot) => Number(slot === index)),
      amounts[row],
    ]);
    expectSame(kernel.result().values, exactPearson(prepare(rows)));
  });

  test.each([
    ["no rows", [], /got none/],
    ["one row", [[1, 2]], /got one/],
    ["uneven vectors", [[1], [1, 2]], /one size/],
    ["empty vectors", [[], []], /size 0/],
    ["more slots than Spark takes", [Array(65_536).fill(0)], /at most 65535/],
  ])("is refused for %s", (_, rows, message) => {
    expect(() => correlate(Kernel, rows, { form: "sparse" })).toThrow(message);
  });
});

describe("Pearson's correlation", () => {
  test.prop([
    anyTable,
    delivery,
    fc.constantFrom(0, 1e9, -1e12),
    fc.integer({ min: -900, max: 900 }),
  ])("ignores origin and unit, to the ends of the doubles", (rows, how, offset, exponent) => {
    const moved = mapCells(rows, (x) => (x + offset) * 2 ** exponent);
    expectSame(correlate(Pearson, moved, how), correlate(Pearson, rows));
  });

  test("follows a slot whose magnitude grows from batch to batch", () => {
    const rows = [0, 1e-200, 3, 1e100, 2e200, 5e200].map((x, row) => [x, row * row]);
    expectSame(correlate(Pearson, rows, { batchSize: 1 }), exactPearson(rows));
  });

  test.each([NaN, Infinity])("confines %d to its own row and column", (value) => {
    const rows = Array.from({ length: 9 }, (_, row) => [row, row === 7 ? value : 0, -row]);
    for (const form of Object.keys(FORMS)) {
      expectSame(correlate(Pearson, rows, { form, batchSize: 4 }), [
        1,
        NaN,
        -1,
        NaN,
        1,
        NaN,
        -1,
        NaN,
        1,
      ]);
    }
  });
});

describe("Spearman's correlation", () => {
  test.prop([anyTable, delivery])("ignores a rising map of the values", (rows, how) => {
    expectSame(
      correlate(
        Spearman,
        mapCells(rows, (x) => x ** 3 - 1),
        how,
      ),
      correlate(Spearman, rows),
    );
  });

  // The answers are Spark's.
  test.each([
    ["NaNs last, in row order", [1, NaN, 3, NaN, 5, Infinity], 0.37142857142857144],
    ["both zeros alike", [0, -0, 0, 1, -0, -1], -0.3380617018914066],
  ])("ranks %s", (_, column, expected) => {
    const rows = column.map((x, row) => [x, row]);
    for (const form of Object.keys(FORMS))
      expectSame([correlate(Spearman, rows, { form })[1]], [expected]);
  });
});
