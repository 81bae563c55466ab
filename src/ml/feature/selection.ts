// How the selectors choose slots from the p-values of a test.
import { oneOf } from "../param/type-converters.ts";

export const toSelectionMode = oneOf("numTopFeatures", "percentile", "fpr", "fdr", "fwe");

export type SelectionMode = ReturnType<typeof toSelectionMode>;

/** The slots that `mode` keeps. Those that are chosen by rank come in the order of it, and the others rise. */
export function selectedSlots(
  pValues: readonly number[],
  mode: SelectionMode,
  threshold: number,
): number[] {
  // Spark takes 1 less the lower tail, so all p-values below 1e-16 tie, and the first slot wins.
  const tests = pValues.map((p, slot) => ({ slot, p: Number.isNaN(p) ? Infinity : 1 - (1 - p) }));
  const ranked = tests.toSorted((a, b) => a.p - b.p || a.slot - b.slot);
  const each = threshold / tests.length;
  const choices = {
    numTopFeatures: () => ranked.slice(0, threshold),
    percentile: () => ranked.slice(0, Math.trunc(tests.length * threshold)),
    fpr: () => tests.filter(({ p }) => p < threshold),
    fdr: () => ranked.slice(0, ranked.findLastIndex(({ p }, at) => p <= each * (at + 1)) + 1),
    fwe: () => tests.filter(({ p }) => p < each),
  };
  return choices[mode]().map(({ slot }) => slot);
}
