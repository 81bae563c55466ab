import fc from "fast-check";
import { quantileSeq } from "mathjs";
import { expect, test } from "vitest";
import { FrequentItems } from "../../src/kernels/frequent-items.ts";
import { percentilesOf } from "../../src/kernels/percentiles.ts";
import { sketchRanks } from "../../src/kernels/quantile-ranks.ts";
import { RandomStream } from "../../src/kernels/random-stream.ts";
import { XorShift } from "../../src/kernels/xor-shift.ts";

const share = fc.nat(1000).map((n) => n / 1000);
const smallIntegers = fc.array(fc.nat(9), { minLength: 1, maxLength: 200, size: "max" });

function tallyOf(values) {
  return new Map(values.map((value) => [value, values.filter((other) => other === value).length]));
}

test.prop([fc.integer({ min: 1, max: 80_000 }), share, fc.constantFrom(0, 1e-4, 0.01, 0.2)])(
  "a sketched rank lies within the error of the exact one",
  (count, probability, error) => {
    const [rank] = sketchRanks(count, [probability], error);
    expect(rank).toBeGreaterThanOrEqual(Math.max(1, Math.floor((probability - error) * count)));
    expect(rank).toBeLessThanOrEqual(Math.min(count, Math.ceil((probability + error) * count) + 1));
  },
);

test.prop([smallIntegers, share])(
  "a percentile of a tally is that of the values written out",
  (values, p) => {
    expect(percentilesOf(tallyOf(values), [p])[0]).toBeCloseTo(quantileSeq(values, p), 9);
  },
);

test.prop([smallIntegers, fc.integer({ min: 1, max: 8 })])(
  "no frequent item is missed",
  (values, counters) => {
    const items = new FrequentItems(counters);
    for (const value of values) items.add(String(value), value);
    const frequent = [...tallyOf(values)].filter(
      ([, count]) => count > values.length / (counters + 1),
    );
    expect(items.candidates()).toEqual(expect.arrayContaining(frequent.map(([value]) => value)));
    expect(items.candidates().length).toBeLessThanOrEqual(counters);
  },
);

test.prop([fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.array(fc.nat(5000))])(
  "a draw depends on its position, not on what was asked before",
  (seed, positions) => {
    const stream = () => new RandomStream(XorShift.seeded(seed), (source) => source.nextGaussian());
    const inOrder = stream();
    const draws = Array.from({ length: 5001 }, (_, position) => inOrder.at(position));
    const jumping = stream();
    expect(positions.map((position) => jumping.at(position))).toEqual(
      positions.map((position) => draws[position]),
    );
  },
);
