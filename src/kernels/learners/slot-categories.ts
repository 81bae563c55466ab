import { forEachNonZero, type Learner } from "./learner.ts";

/** The distinct values of each slot: 0, then the others as they rise. One with more than `most` gives none. */
export const slotCategories: Learner<number> = (most, size) => {
  const seen = new Array<Set<number> | undefined>(size);
  const nonZeros = new Float64Array(size);
  let rows = 0;
  return {
    add(features) {
      rows += features.length;
      forEachNonZero(features, (slot, value) => {
        nonZeros[slot]!++;
        seen[slot] ??= new Set();
        if (seen[slot].size <= most) seen[slot].add(value);
      });
    },
    finish: () =>
      Array.from(seen, (values = new Set(), slot) => {
        const all = [...(nonZeros[slot]! < rows ? [0] : []), ...Float64Array.from(values).sort()];
        return all.length <= most ? all : [];
      }),
  };
};
