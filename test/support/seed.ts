import { test as propertyTest } from "@fast-check/vitest";
import fc from "fast-check";
import { test } from "vitest";

fc.configureGlobal({ seed: Number(process.env.SEED ?? 20_260_101), numRuns: 30 });

// Tests take `test` from vitest, as the other one would repeat a plain test `numRuns` times too.
test.prop = propertyTest.prop;
