import type { FlatVector } from "../flat-vector.ts";
import { expectFeatures, refusingNull, type StageKernel } from "./kernel.ts";

type Numbers = readonly number[];

/** `(x - shifts) * scales`, slot by slot. Without shifts, a sparse vector stays sparse. */
export const rescale: StageKernel<{
  stage: string;
  shifts: Numbers | undefined;
  scales: Numbers | undefined;
}> = (config) => {
  const size = (config.shifts ?? config.scales)?.length;
  const shifts = config.shifts ? new Float64Array(config.shifts) : new Float64Array(size ?? 0);
  const scales = config.scales ? new Float64Array(config.scales) : shifts.map(() => 1);
  return refusingNull(config.stage, (vector: FlatVector) => {
    if (size === undefined) return vector;
    expectFeatures(config.stage, vector, size);
    const { values, count } = config.shifts ? vector.densify() : vector;
    for (let at = 0; at < count; at++) {
      const slot = vector.slotAt(at);
      values[at] = (values[at]! - (shifts[slot] ?? 0)) * (scales[slot] ?? 1);
    }
    return vector;
  });
};

/** Takes each slot from `lows` and `highs` to `min` and `max`, and a constant one to their middle. */
export const intoRange: StageKernel<{
  lows: Numbers;
  highs: Numbers;
  min: number;
  max: number;
}> = ({ highs, min, max, ...config }) => {
  const lows = new Float64Array(config.lows);
  const scales = lows.map((low, slot) => {
    const range = highs[slot]! - low;
    return range === 0 ? 0 : (max - min) / range;
  });
  return refusingNull("MinMaxScalerModel", (vector: FlatVector) => {
    expectFeatures("MinMaxScalerModel", vector, lows.length);
    const { values } = vector.densify();
    for (let slot = 0; slot < lows.length; slot++) {
      const [value, scale] = [values[slot]!, scales[slot]!];
      if (Number.isNaN(value)) continue;
      values[slot] = scale === 0 ? (min + max) / 2 : (value - lows[slot]!) * scale + min;
    }
    return vector.compress();
  });
};

/** The vector over its p-norm, unless that is 0. */
export const normalize: StageKernel<number> = (p) =>
  refusingNull("Normalizer", (vector: FlatVector) => {
    const { values, count } = vector;
    const norm = normOf(vector, p);
    for (let at = 0; norm !== 0 && at < count; at++) values[at]! /= norm;
    return vector;
  });

/** As in Spark, NaN takes no part in the largest magnitude. */
function normOf({ values, count }: FlatVector, p: number): number {
  let total = 0;
  for (let at = 0; at < count; at++) {
    const magnitude = Math.abs(values[at]!);
    if (p === Infinity) total = Math.max(total, magnitude || 0);
    else total += p === 2 ? magnitude * magnitude : magnitude ** p;
  }
  if (p === Infinity) return total;
  return p === 2 ? Math.sqrt(total) : total ** (1 / p);
}
