// Runs random programs on the embedded engine and on Spark, which must agree. SEED picks other
// programs, RUNS says how often each row of the tables is used in each mode, and ONLY is a pattern
// that picks the rows to test.
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { Judge } from "./judge.ts";
import { propertiesOf } from "./properties.ts";

const RUNS = Number(process.env.RUNS ?? 1);
const TIMEOUT = 300_000 * RUNS;

const judge = new Judge(process.env.CONNECT_URL);
afterAll(() => judge.stop());

describe.each([
  ["in ANSI mode", true],
  ["without ANSI mode", false],
])("%s, the engines agree on", (_, ansi) => {
  test.each(Object.entries(propertiesOf(ansi)).filter(([, { cases }]) => cases.length > 0))(
    "%s",
    async (_, { cases, compare, leastWithRows = 0.75 }) => {
      const tally = judge.newTally();
      const differences = [];
      for (const [at, values] of cases.entries()) {
        const property = fc.asyncProperty(values, async (value) => {
          const [difference] = await compare(judge, value);
          if (difference) throw new Error(difference);
        });
        // Each case has a seed of its own, or all would get the same tables.
        const seed = fc.readConfigureGlobal().seed + 2 * at + Number(ansi);
        const details = await fc.check(property, { seed, numRuns: RUNS, unbiased: true });
        if (details.failed) differences.push(details.errorInstance.message);
      }
      if (differences.length > 0) throw new Error(differences.join("\n\n"));
      const all = tally.rows + tally.error + tally.notImplemented;
      console.info(`${tally.rows + tally.error} cases were compared.`);
      expect(tally.rows / all, JSON.stringify(tally)).toBeGreaterThan(leastWithRows);
      expect(tally.notImplemented / all, JSON.stringify(tally)).toBeLessThan(0.1);
    },
    TIMEOUT,
  );
});
