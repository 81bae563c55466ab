import fc from "fast-check";
import { test } from "vitest";

const seed = Number(process.env.SEED ?? 20_260_101);
fc.configureGlobal({ seed, numRuns: 30 });

// As that of @fast-check/vitest, which takes seconds to load and repeats plain tests too.
test.prop = (arbitraries, parameters) => (name, check, timeout) => {
  const property = fc.asyncProperty(...arbitraries, async (...values) => check(...values));
  test(`${name} (with seed=${seed})`, () => fc.assert(property, parameters), timeout);
};
