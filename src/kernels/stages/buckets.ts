import type { FlatVector } from "../flat-vector.ts";
import { refusal, refusingNull, type StageKernel } from "./kernel.ts";

export const numberAbove: StageKernel<number> = (threshold) => (value: number | null) =>
  value !== null && value > threshold ? 1 : 0;

/** Below a threshold of 0, Spark starts from ones and clears what is too small, so NaN gives 1. */
export const slotsAbove: StageKernel<number> = (threshold) =>
  refusingNull("Binarizer", (vector: FlatVector) => {
    const { values, count } = threshold >= 0 ? vector : vector.densify();
    for (let at = 0; at < count; at++)
      values[at] = Number(threshold >= 0 ? values[at]! > threshold : !(values[at]! <= threshold));
    return vector.compress();
  });

/** The bucket of the first cell. Under "skip", a null or NaN in any of the cells gives null. */
export const bucket: StageKernel<{
  splits: readonly number[];
  handleInvalid: "error" | "skip" | "keep";
}> =
  ({ splits, handleInvalid }) =>
  (value: number | null, ...others: (number | null)[]) => {
    if (value === null || others.some((other) => other === null || Number.isNaN(other)))
      return null;
    const buckets = splits.length - 1;
    if (Number.isNaN(value)) {
      if (handleInvalid !== "error") return handleInvalid === "keep" ? buckets : null;
      throw refusal('Bucketizer met NaN. Set handleInvalid to "skip" or "keep".');
    }
    if (value === splits[buckets]) return buckets - 1;
    const passed = countUpTo(splits, value);
    if (passed > 0 && passed <= buckets) return passed - 1;
    throw refusal(
      `Bucketizer met ${value}, outside its splits from ${splits[0]} to ${splits[buckets]}. Start and end them with -Infinity and Infinity to take any number.`,
    );
  };

/** How many of the rising `splits` are at most `value`. As in Java's search, -0 is below 0. */
function countUpTo(splits: readonly number[], value: number): number {
  let [low, high] = [0, splits.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const split = splits[middle]!;
    if (split < value || (split === value && (split !== 0 || 1 / split <= 1 / value)))
      low = middle + 1;
    else high = middle;
  }
  return low;
}
