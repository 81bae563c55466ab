import { SparkException } from "../errors/exceptions.ts";
import { accumulate, totalOf } from "./compensated-sum.ts";
import type { Entries } from "./entries.ts";
import { commonSize, expectSize, type Features } from "./features.ts";
import type { Metric } from "./metrics.ts";
import {
  CENTRE,
  emptyRecords,
  MAGNITUDES,
  MAX,
  MIN,
  NON_ZEROS,
  observeColumn,
  observeHot,
  observeValue,
  RECORD,
  SQUARED_DEVIATIONS,
  SQUARES,
  SUM,
  settle,
  WEIGHT,
} from "./slot-record.ts";

/** The metrics of Spark's Summarizer that have a value for each slot: all but `count`. */
type SlotMetric = Exclude<Metric, "count">;

// The places of two compensated sums over the rows.
const TOTAL_WEIGHT = 0;
/** The sum, over all pairs of rows, of the product of their weights. */
const PAIR_WEIGHT = 2;

/**
 * Weighted statistics of each slot of some vectors. Only non-zeros are recorded: the zeros are
 * accounted for when a metric is read.
 */
export class VectorSummary {
  #count = 0;
  #size = 0;
  readonly #weights = new Float64Array(4);
  #records = emptyRecords(0);

  /** The number of rows whose weight was not zero. */
  get count(): number {
    return this.#count;
  }

  /** Takes in every row of a batch. It gives true only if the columns hold no NaN. */
  add(features: Features, weights?: ArrayLike<number>): boolean {
    const { length, sizes, columns, hotBlocks } = features;
    if (weights) {
      for (let row = 0; row < length; row++) this.addRow(features, row, weights[row]!);
      return false;
    }
    if (length === 0) return true;
    this.#countRows(sizes[0]!, length, 1);
    commonSize(features, this.#size);
    const areFinite = columns.map(({ slot, values }) =>
      observeColumn(this.#records, slot * RECORD, values),
    );
    if (!hotBlocks) this.#addEntries(features.entries, 0, length, 1);
    for (const { block, offset } of hotBlocks ?? [])
      observeHot(this.#records, offset * RECORD, block);
    return areFinite.every(Boolean);
  }

  /** Takes in one row of a batch, so that the rows of a batch can go to different groups. */
  addRow({ sizes, columns, entries }: Features, row: number, weight: number): void {
    if (weight === 0) return;
    if (!(weight > 0)) throw new SparkException(`A weight must be 0 or more, not ${weight}.`);
    this.#countRows(sizes[row]!, 1, weight);
    for (const { slot, values } of columns) {
      if (values[row] !== 0) observeValue(this.#records, slot * RECORD, values[row]!, weight);
    }
    this.#addEntries(entries, row, row + 1, weight);
  }

  /** The value of `metric` for each slot. */
  read(metric: SlotMetric): Float64Array {
    if (this.#count === 0) {
      const message = `There is no ${metric} of no vectors: the input is empty, or all weights are 0.`;
      throw new SparkException(message);
    }
    const result = new Float64Array(this.#size);
    for (let slot = 0; slot < this.#size; slot++) {
      settle(this.#records, slot * RECORD);
      result[slot] = this.#metric(metric, slot * RECORD);
    }
    return result;
  }

  #countRows(size: number, count: number, weight: number): void {
    if (this.#count === 0) {
      if (size === 0) throw new SparkException("A vector of size 0 has no statistics.");
      this.#size = size;
      this.#records = emptyRecords(size);
    }
    expectSize(size, this.#size);
    this.#count += count;
    const [added, before] = [count * weight, totalOf(this.#weights, TOTAL_WEIGHT)];
    accumulate(this.#weights, PAIR_WEIGHT, added * (before + (added - weight) / 2));
    accumulate(this.#weights, TOTAL_WEIGHT, added);
  }

  #addEntries({ starts, slots, values }: Entries, from: number, to: number, weight: number): void {
    for (let at = starts[from]!; at < starts[to]!; at++) {
      observeValue(this.#records, slots[at]! * RECORD, values[at]!, weight);
    }
  }

  #metric(metric: SlotMetric, at: number): number {
    const records = this.#records;
    switch (metric) {
      case "mean":
        return this.#mean(at);
      case "sum":
        return this.#sum(at);
      case "variance":
        return this.#variance(at);
      case "std":
        return Math.sqrt(this.#variance(at));
      case "numNonZeros":
        return records[at + NON_ZEROS]!;
      case "max":
        return this.#limit(at, MAX, Math.max);
      case "min":
        return this.#limit(at, MIN, Math.min);
      case "normL2":
        return Math.sqrt(records[at + SQUARES]!);
      case "normL1":
        return records[at + MAGNITUDES]!;
    }
  }

  #hasZeros(at: number): boolean {
    return this.#records[at + NON_ZEROS]! < this.#count;
  }

  /** NaN takes no part in the limits, unless the slot holds nothing else. */
  #limit(at: number, field: number, choose: (a: number, b: number) => number): number {
    const records = this.#records;
    if (this.#hasZeros(at)) return choose(records[at + field]!, 0);
    return records[at + MIN]! > records[at + MAX]! ? NaN : records[at + field]!;
  }

  // The sum is exact where values cancel. The centre stands in where the sum overflows or meets an
  // infinity, and gives Spark's answer there.
  #sum(at: number): number {
    const sum = totalOf(this.#records, at + SUM);
    if (Number.isFinite(sum)) return sum;
    return totalOf(this.#records, at + CENTRE) * totalOf(this.#records, at + WEIGHT);
  }

  #mean(at: number): number {
    const records = this.#records;
    const weight = totalOf(this.#weights, TOTAL_WEIGHT);
    const mean = totalOf(records, at + SUM) / weight;
    if (!Number.isFinite(mean)) {
      return totalOf(records, at + CENTRE) * (totalOf(records, at + WEIGHT) / weight);
    }
    // The division may round to just outside the data, as it does for three times 0.1.
    return Math.min(Math.max(mean, this.#limit(at, MIN, Math.min)), this.#limit(at, MAX, Math.max));
  }

  #variance(at: number): number {
    const records = this.#records;
    const weight = totalOf(this.#weights, TOTAL_WEIGHT);
    // Spark divides by Σw - Σw² / Σw. This is the same number, without the subtraction.
    const freedom = (2 * totalOf(this.#weights, PAIR_WEIGHT)) / weight;
    if (!(freedom > 0)) return 0;
    const centre = totalOf(records, at + CENTRE);
    if (!Number.isFinite(centre)) return NaN;
    const deviations = totalOf(records, at + SQUARED_DEVIATIONS);
    if (!this.#hasZeros(at)) return deviations / freedom;

    // The zeros are a second sample, of mean 0 and no spread, to be pooled with the first.
    const zeroWeight =
      this.#weights[TOTAL_WEIGHT]! -
      records[at + WEIGHT]! +
      (this.#weights[TOTAL_WEIGHT + 1]! - records[at + WEIGHT + 1]!);
    const between = (centre * centre * totalOf(records, at + WEIGHT) * zeroWeight) / weight;
    return (deviations + between) / freedom;
  }
}
