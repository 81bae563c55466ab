import { forEachNonZero, type Learner } from "./learner.ts";

/** How many rows have each slot above 0, and then how many rows there are. */
export const documentFrequencies: Learner<null> = (_, size) => {
  const frequencies = new Float64Array(size);
  let rows = 0;
  return {
    add(features) {
      rows += features.length;
      forEachNonZero(features, (slot, value) => {
        if (value > 0) frequencies[slot]!++;
      });
    },
    finish: () => [frequencies, [rows]],
  };
};
