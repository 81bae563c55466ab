import fc from "fast-check";
import { expect, test } from "vitest";
import { rankInPlace } from "../../src/kernels/ranks.ts";
import { valuesAtRanks } from "../../src/kernels/selection.ts";

/** Thousands of doubles: a few of any kind, many repeats of those, and their near neighbours. */
const crowds = fc
  .tuple(
    fc.array(fc.oneof(fc.double(), fc.integer({ min: -3, max: 3 })), {
      minLength: 1,
      maxLength: 8,
    }),
    fc.integer({ min: 1, max: 25_000 }),
    fc.constantFrom(0, 1e-15, 1e-9, 1),
  )
  .map(([centres, length, spread]) =>
    Float64Array.from(
      { length },
      (_, at) => centres[at % centres.length] * (1 + spread * Math.sin(at * at)),
    ),
  );

test.prop([crowds, fc.array(fc.nat(), { maxLength: 5 })], { numRuns: 40 })(
  "the value at a rank is the one that sorting puts there",
  (values, draws) => {
    const ranks = [1, values.length, ...draws.map((draw) => 1 + (draw % values.length))];
    const runs = [values.subarray(0, values.length >> 2), values.subarray(values.length >> 2)];
    const sorted = values.toSorted();
    expect(valuesAtRanks(runs, ranks)).toEqual(ranks.map((rank) => sorted[rank - 1]));
  },
);

test.prop([crowds, fc.nat(3)], { numRuns: 40 })(
  "a rank is the mean place among equal values, counted from that of zero",
  (values, omittedZeros) => {
    const sorted = Float64Array.from([...values, ...Array(omittedZeros).fill(0)]).sort();
    const [firsts, lasts] = [new Map(), new Map()];
    sorted.forEach((value, at) => {
      if (!firsts.has(value)) firsts.set(value, at);
      lasts.set(value, at);
    });
    const placeOf = (value) => (firsts.get(value) + lasts.get(value)) / 2;
    const zero = firsts.has(0) ? placeOf(0) : sorted.filter((value) => value < 0).length - 0.5;
    let nextNaN = firsts.get(NaN);
    const expected = values.map(
      (value) => (Number.isNaN(value) ? nextNaN++ : placeOf(value)) - zero,
    );
    const ranks = values.slice();
    rankInPlace(ranks, omittedZeros);
    expect(ranks.findIndex((rank, at) => rank !== expected[at])).toBe(-1);
  },
);
