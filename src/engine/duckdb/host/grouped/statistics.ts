import { sparkError } from "../../../../errors/conditions.ts";
import { FrequentItems } from "../../../../kernels/frequent-items.ts";
import { percentilesOf } from "../../../../kernels/percentiles.ts";
import { sketchRanks } from "../../../../kernels/quantile-ranks.ts";
import { valuesAtRanks } from "../../../../kernels/selection.ts";
import { type Cell, cellKey } from "../../../../types/cell.ts";
import { eachRow, type HostAggregate, type HostFunction } from "../definition.ts";
import { doublesOf } from "../vector-parts.ts";

const DECIMAL_LIMIT = 10n ** 38n;

export interface Sketch {
  readonly probabilities: readonly number[];
  readonly relativeError: number;
}

/** From a number of values to the ranks at which Spark reads their quantiles. */
export const quantileRanks: HostFunction<Sketch> = (config) => {
  const known = new Map<bigint, bigint[]>();
  return eachRow((count: bigint) => {
    if (count === 0n) return null;
    const ranks =
      known.get(count) ??
      sketchRanks(Number(count), config.probabilities, config.relativeError).map(BigInt);
    known.set(count, ranks);
    return ranks;
  });
};

/** The values at those ranks, among doubles of which none is null. */
export const quantiles: HostAggregate<Sketch> =
  ({ probabilities, relativeError }) =>
  () => {
    const runs: Float64Array[] = [];
    let count = 0;
    return {
      add({ length, columns: [values = []] }) {
        runs.push(doublesOf(values).slice());
        count += length;
      },
      finish: () =>
        count > 0 ? valuesAtRanks(runs, sketchRanks(count, probabilities, relativeError)) : null,
    };
  };

/** A decimal with the scale `from` divided by a count, and rounded half up to `scale`. */
export const decimalMean: HostFunction<{ from: number; scale: number; ansi: boolean }> = ({
  from,
  scale,
  ansi,
}) =>
  eachRow((sum: bigint, count: bigint) => {
    const doubled = (2n * sum * 10n ** BigInt(scale - from)) / count;
    const mean = (doubled + (sum < 0n ? -1n : 1n)) / 2n;
    if (-DECIMAL_LIMIT < mean && mean < DECIMAL_LIMIT) return mean;
    if (!ansi) return null;
    const message = `The mean does not fit decimal(38,${scale}). Cast its argument to double first.`;
    throw sparkError("NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION", message);
  });

/** Exact percentiles of values, each counted as many times as its frequency says. */
export const weightedPercentiles: HostAggregate<{ percentages: readonly number[] }> =
  ({ percentages }) =>
  () => {
    const tally = new Map<number, number>();
    return {
      add({ length, columns: [values = [], frequencies = []] }) {
        for (let row = 0; row < length; row++) {
          const [value, frequency] = [values[row], Number(frequencies[row])];
          if (typeof value !== "number" || frequency === 0) continue;
          if (frequency < 0) {
            const message = `A percentile's frequencies should be 0 or more, not ${frequency}.`;
            throw sparkError("NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION", message);
          }
          tally.set(value, (tally.get(value) ?? 0) + frequency);
        }
      },
      finish: () => (tally.size > 0 ? percentilesOf(tally, percentages) : null),
    };
  };

export const frequentItems: HostAggregate<{ counters: number }> =
  ({ counters }) =>
  () => {
    const items = new FrequentItems<Cell>(counters);
    return {
      add({ columns: [cells = []] }) {
        for (const cell of cells) items.add(cellKey(cell), cell);
      },
      finish: () => items.candidates(),
    };
  };
