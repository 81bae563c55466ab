import fc from "fast-check";
import { expect, test } from "vitest";
import { Histogram } from "../../src/kernels/histogram.ts";
import { observationOf } from "../../src/kernels/hyperloglog.ts";
import { MersenneTwister } from "../../src/kernels/mersenne-twister.ts";

const longs = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);

test.prop([
  fc.array(fc.nat(1000), { minLength: 1, maxLength: 200 }),
  fc.integer({ min: 2, max: 9 }),
])("a histogram keeps the count and the sum of its values, in bins that rise", (values, size) => {
  const histogram = new Histogram(size);
  for (const value of values) histogram.add(value);
  const sum = (numbers) => numbers.reduce((a, b) => a + b);
  const { bins } = histogram;
  expect(bins.length).toBe(Math.min(size, new Set(values).size));
  expect(sum(bins.map(({ height }) => height))).toBe(values.length);
  expect(sum(bins.map(({ centre, height }) => centre * height))).toBeCloseTo(sum(values), 6);
  expect(bins).toEqual(bins.toSorted((a, b) => a.centre - b.centre));
});

test.prop([longs, fc.nat(64), fc.integer({ min: 4, max: 24 })])(
  "an observation is the first bits of a hash, and the place of the next 1",
  (long, shift, precision) => {
    const hash = long >> BigInt(shift);
    const digits = `${BigInt.asUintN(64, hash).toString(2).padStart(64, "0")}1`;
    const [register, place] = [
      Number.parseInt(digits.slice(0, precision), 2),
      digits.slice(precision).indexOf("1") + 1,
    ];
    expect(observationOf(hash, precision)).toBe(register * 64 + place);
  },
);

test.prop([longs, fc.nat(1500)], { numRuns: 20 })(
  "a copy of a twister goes on as the original does",
  (seed, skipped) => {
    const source = MersenneTwister.seeded(seed);
    const take = (from, length) => Array.from({ length }, () => from.nextWord());
    take(source, skipped);
    const copy = source.copy();
    expect(take(source, 700)).toEqual(take(copy, 700));
  },
);
