import fc from "fast-check";
import { all, create } from "mathjs";
import { featuresOf } from "../../src/kernels/features.ts";

const math = create(all, { number: "BigNumber", precision: 120 });

/** A double with all of its digits, not just those of its shortest text. */
const exactly = (value) => math.bignumber(value.toPrecision(100));

const dot = (xs, ys) => xs.reduce((sum, x, at) => sum.plus(x.times(ys[at])), exactly(0));

/** Zeros, ties and fractions, so that both sparse and dense slots arise. */
export const measurement = fc.oneof(
  fc.constant(0),
  fc.integer({ min: -3, max: 3 }),
  fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1024),
);

/** Three or more rows of equal width. */
export const tableOf = (cell) =>
  fc.integer({ min: 1, max: 7 }).chain((width) =>
    fc.array(fc.array(cell, { minLength: width, maxLength: width }), {
      minLength: 3,
      maxLength: 40,
      size: "max",
    }),
  );

export const table = tableOf(measurement);

/** A table, and the same rows in another order. */
export const shuffled = (rows) =>
  rows.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
  );

export const columnsOf = (rows) => rows[0].map((_, slot) => rows.map((row) => row[slot]));
export const mapCells = (rows, change) => rows.map((row) => row.map((value) => change(value)));

function sparseCell(row) {
  const indices = [...row.keys()].filter((slot) => row[slot] !== 0);
  return [0, row.length, indices, indices.map((slot) => row[slot])];
}

/** The ways in which the same rows can reach a kernel. */
export const FORMS = {
  columns: (rows) =>
    columnsOf(rows).map((values) => ({ kind: "numeric", values: Float64Array.from(values) })),
  dense: (rows) => [{ kind: "stored", cells: rows.map((row) => [1, null, null, row]) }],
  sparse: (rows) => [{ kind: "stored", cells: rows.map(sparseCell) }],
};

/** How to deliver a table to a kernel. */
export const delivery = fc.record({
  form: fc.constantFrom(...Object.keys(FORMS)),
  batchSize: fc.integer({ min: 1, max: 40 }),
});

/** Gives `kernel` the rows, each with its weight or label from `beside`, and returns it. */
export function feed(kernel, rows, { form = "columns", batchSize = 2048, beside } = {}) {
  for (let first = 0; first < rows.length; first += batchSize) {
    const batch = rows.slice(first, first + batchSize);
    kernel.add(
      featuresOf(batch.length, FORMS[form](batch)),
      beside?.slice(first, first + batchSize),
    );
  }
  return kernel;
}

/** The weighted metrics of one column by their textbook formulas, rounded only at the end. */
export function exactSummary(column, weights = column.map(() => 1)) {
  const [xs, ws] = [column.map(exactly), weights.map(exactly)];
  const sumOf = (term) => math.sum(xs.map((x, row) => term(x).times(ws[row])));
  const total = math.sum(ws);
  const mean = sumOf((x) => x).div(total);
  const freedom = total.minus(dot(ws, ws).div(total));
  const variance = sumOf((x) => x.minus(mean).pow(2)).div(freedom);
  const metrics = {
    mean,
    sum: sumOf((x) => x),
    variance: column.every((x) => x === column[0]) ? 0 : variance,
    std: column.every((x) => x === column[0]) ? 0 : variance.sqrt(),
    normL1: sumOf((x) => x.abs()),
    normL2: sumOf((x) => x.pow(2)).sqrt(),
    numNonZeros: column.filter((x) => x !== 0).length,
    min: Math.min(...column),
    max: Math.max(...column),
  };
  return Object.fromEntries(Object.entries(metrics).map(([name, value]) => [name, Number(value)]));
}

/** Pearson's matrix, flat, with Spark's NaN for a constant. It is rounded only at the end. */
export function exactPearson(rows) {
  const centred = columnsOf(rows).map((column) => {
    const xs = column.map((x) => exactly(x).minus(exactly(column[0])));
    const total = math.sum(xs);
    return xs.map((x) => x.times(xs.length).minus(total));
  });
  const norms = centred.map((xs) => dot(xs, xs).sqrt());
  return centred.flatMap((xs, i) =>
    centred.map((ys, j) => (i === j ? 1 : Number(dot(xs, ys).div(norms[i]).div(norms[j])))),
  );
}

/** Average ranks by their definition. */
export function ranked(rows) {
  const count = (slot, test) => rows.filter((row) => test(row[slot])).length;
  return rows.map((row) =>
    row.map((x, slot) => count(slot, (y) => y < x) + (count(slot, (y) => y === x) + 1) / 2),
  );
}
