import { SparkException } from "../../errors/exceptions.ts";
import { sketchRanks } from "../quantile-ranks.ts";
import { RankSketch } from "../rank-sketch.ts";
import { forEachNonZero, type Learner } from "./learner.ts";

/** For each of `shares`, that quantile of each slot. NaN does not count. */
export const slotQuantiles: Learner<{ shares: readonly number[]; relativeError: number }> = (
  { shares, relativeError },
  size,
) => {
  const sketches = new Array<RankSketch | undefined>(size);
  const nans = new Float64Array(size);
  let rows = 0;
  // Most slots have the same count.
  const ranksByCount = new Map<number, number[]>();
  const quantilesOf = (sketch: RankSketch | undefined, slot: number) => {
    const count = rows - nans[slot]!;
    if (count === 0)
      throw new SparkException(`Slot ${slot} has no quantiles, as it holds only NaN.`);
    const ranks = ranksByCount.get(count) ?? sketchRanks(count, shares, relativeError);
    ranksByCount.set(count, ranks);
    return sketch?.valuesAt(ranks, count) ?? ranks.map(() => 0);
  };
  return {
    add(features) {
      rows += features.length;
      forEachNonZero(features, (slot, value) => {
        if (Number.isNaN(value)) {
          nans[slot]!++;
          return;
        }
        sketches[slot] ??= new RankSketch(relativeError);
        sketches[slot].add(value);
      });
    },
    finish() {
      const bySlot = Array.from(sketches, quantilesOf);
      return shares.map((_, at) => bySlot.map((quantiles) => quantiles[at]!));
    },
  };
};
