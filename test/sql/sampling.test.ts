import fc from "fast-check";
import { expect, test } from "vitest";
import { newSession, valuesOf } from "../support/session.ts";

const spark = newSession();
const SIZE = 5000;
/** Its rows come in no fixed order. */
const ids = spark.range(SIZE).distinct();
const sorted = (values) => values.toSorted((a, b) => a - b);
const weights = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 4 });
const runs = { numRuns: 8 };

test.prop([weights, fc.integer()], runs)(
  "the parts of a split are disjoint, complete and repeatable",
  (shares, seed) => {
    const split = () => ids.randomSplit(shares, seed).map((part) => sorted(valuesOf(part)));
    const parts = split();
    expect(sorted(parts.flat())).toEqual(Array.from({ length: SIZE }, (_, at) => at));
    expect(split()).toEqual(parts);
    const total = shares.reduce((sum, share) => sum + share);
    for (const [at, part] of parts.entries())
      expect(part.length / SIZE).toBeCloseTo(shares[at] / total, 1);
  },
);

test.prop([fc.boolean(), fc.integer()], runs)(
  "a sample is repeatable, and of the size asked for",
  (withReplacement, seed) => {
    const draw = () => valuesOf(spark.range(SIZE).sample(withReplacement, 0.3, seed));
    const sample = draw();
    expect(draw()).toEqual(sample);
    expect(sample.length / SIZE).toBeCloseTo(0.3, 1);
    expect(new Set(sample).size < sample.length).toBe(withReplacement);
  },
);
