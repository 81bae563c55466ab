import { accumulate, totalOf } from "./compensated-sum.ts";
import type { OneHot } from "./feature-blocks.ts";
import { WASM } from "./generated/moments.ts";
import { WasmModule } from "./wasm.ts";

const MOMENTS = new WasmModule<{
  describe(from: number, to: number): void;
  deviate(from: number, to: number, centre: number): void;
}>(WASM);
/** The doubles at the start of that module's memory, which hold its results. */
const RESULTS = 16;
let memory: Float64Array = new Float64Array(0);

// A record holds the statistics of one slot's non-zeros, in `RECORD` places of a larger array.
// Its first four fields are compensated sums.
export const WEIGHT = 0;
export const SUM = 2;
export const CENTRE = 4;
export const SQUARED_DEVIATIONS = 6;
export const MAGNITUDES = 8;
export const SQUARES = 9;
export const NON_ZEROS = 10;
export const MIN = 11;
export const MAX = 12;
/** Ones of weight 1, the whole of one-hot data, are only counted until the record is settled. */
const PENDING_ONES = 13;
export const RECORD = 14;

/** The records of `size` slots that have seen nothing. */
export function emptyRecords(size: number): Float64Array {
  const records = new Float64Array(size * RECORD);
  for (let at = 0; at < records.length; at += RECORD) {
    records[at + MIN] = Infinity;
    records[at + MAX] = -Infinity;
  }
  return records;
}

/** Takes one non-zero into the record at `records[at]`. */
export function observeValue(records: Float64Array, at: number, value: number, weight: number) {
  if (value === 1 && weight === 1) {
    records[at + PENDING_ONES]!++;
    return;
  }
  settle(records, at);
  mergeEqual(records, at, value, weight, 1);
}

/** The same for the ones of an unweighted block, whose first slot has the record at `records[at]`. */
export function observeHot(records: Float64Array, at: number, { indices, size }: OneHot): void {
  for (let row = 0; row < indices.length; row++) {
    const index = indices[row]!;
    if (index >>> 0 < size) records[at + index * RECORD + PENDING_ONES]!++;
  }
}

/** Brings the fields of the record at `records[at]` up to date. */
export function settle(records: Float64Array, at: number): void {
  const ones = records[at + PENDING_ONES]!;
  if (ones === 0) return;
  records[at + PENDING_ONES] = 0;
  mergeEqual(records, at, 1, ones, ones);
}

/** Merges in `count` times the same value, of `weight` in all. */
function mergeEqual(
  records: Float64Array,
  at: number,
  value: number,
  weight: number,
  count: number,
) {
  const weighted = weight * value;
  mergeMoments(records, at, weight, value, 0);
  accumulate(records, at + WEIGHT, weight);
  accumulate(records, at + SUM, weighted);
  records[at + MAGNITUDES]! += Math.abs(weighted);
  records[at + SQUARES]! += weighted * value;
  records[at + NON_ZEROS]! += count;
  if (value < records[at + MIN]!) records[at + MIN] = value;
  if (value > records[at + MAX]!) records[at + MAX] = value;
}

/** The same as `observeValue` on each non-zero of an unweighted column, in two quick passes. Tells whether it found all finite. */
export function observeColumn(records: Float64Array, at: number, values: Float64Array): boolean {
  const end = RESULTS + values.length + (values.length % 2);
  if (memory.length < end) memory = MOMENTS.doubles(end);
  memory[end - 1] = 0;
  memory.set(values, RESULTS);
  const [from, to] = [RESULTS * memory.BYTES_PER_ELEMENT, end * memory.BYTES_PER_ELEMENT];
  MOMENTS.functions.describe(from, to);
  const [count, sum, sumLow] = [memory[0]!, memory[1]!, memory[2]!];
  const [magnitudes, squares, min, max] = [memory[3]!, memory[4]!, memory[5]!, memory[6]!];
  if (count === 0) return true;
  // Where sums may have overflowed, the answer depends on their order, and Spark's is that of the rows.
  if (!Number.isFinite(magnitudes)) {
    for (const value of values) if (value !== 0) observeValue(records, at, value, 1);
    return false;
  }
  const centre = min === max ? min : (sum + sumLow) / count;
  MOMENTS.functions.deviate(from, to, centre);
  const [residual, deviations, deviationsLow] = [memory[7]!, memory[8]!, memory[9]!];
  // The centre is the mean but for rounding, which the residual makes up for.
  const centreLow = residual / count;
  accumulate(records, at + SQUARED_DEVIATIONS, deviations, deviationsLow - residual * centreLow);
  mergeMoments(records, at, count, centre, centreLow);
  accumulate(records, at + WEIGHT, count);
  accumulate(records, at + SUM, sum, sumLow);
  records[at + MAGNITUDES]! += magnitudes;
  records[at + SQUARES]! += squares;
  records[at + NON_ZEROS]! += count;
  records[at + MIN] = Math.min(records[at + MIN]!, min);
  records[at + MAX] = Math.max(records[at + MAX]!, max);
  return true;
}

/**
 * Moves a record's centre towards that of a further sample, and adds the spread between the two
 * (the update of Chan, Golub and LeVeque). The record's weight must not include the sample's yet.
 */
function mergeMoments(
  records: Float64Array,
  at: number,
  weight: number,
  centre: number,
  centreLow: number,
) {
  const weightBefore = totalOf(records, at + WEIGHT);
  if (weightBefore === 0) {
    accumulate(records, at + CENTRE, centre, centreLow);
    return;
  }
  const gap = centre - records[at + CENTRE]! + (centreLow - records[at + CENTRE + 1]!);
  const step = gap * (weight / (weightBefore + weight));
  accumulate(records, at + CENTRE, step);
  accumulate(records, at + SQUARED_DEVIATIONS, weightBefore * gap * step);
}
