import { compressed, elementsOf, mapStored, type VectorCell } from "../../types/linalg-cells.ts";
import { expectFeatures, refusingNull, type StageKernel } from "./kernel.ts";

type Numbers = readonly number[];

/** `(x - shifts) * scales`, slot by slot. Without shifts, a sparse vector stays sparse. */
export const rescale: StageKernel<{
  stage: string;
  shifts: Numbers | undefined;
  scales: Numbers | undefined;
}> = ({ stage, shifts, scales }) => {
  const size = (shifts ?? scales)?.length;
  return refusingNull(stage, (vector: VectorCell) => {
    if (size === undefined) return vector;
    expectFeatures(stage, vector, size);
    return mapStored(
      shifts ? [1, null, null, elementsOf(vector)] : vector,
      (value, slot) => (value - (shifts?.[slot] ?? 0)) * (scales?.[slot] ?? 1),
    );
  });
};

/** Takes each slot from `lows` and `highs` to `min` and `max`, and a constant one to their middle. */
export const intoRange: StageKernel<{
  lows: Numbers;
  highs: Numbers;
  min: number;
  max: number;
}> = ({ lows, highs, min, max }) => {
  const scales = lows.map((low, slot) => {
    const range = highs[slot]! - low;
    return range === 0 ? 0 : (max - min) / range;
  });
  const scaled = (value: number, slot: number) => {
    if (Number.isNaN(value)) return value;
    return scales[slot] === 0 ? (min + max) / 2 : (value - lows[slot]!) * scales[slot]! + min;
  };
  return refusingNull("MinMaxScalerModel", (vector: VectorCell) => {
    expectFeatures("MinMaxScalerModel", vector, lows.length);
    return compressed(mapStored([1, null, null, elementsOf(vector)], scaled));
  });
};

/** The vector over its p-norm, unless that is 0. */
export const normalize: StageKernel<number> = (p) =>
  refusingNull("Normalizer", (vector: VectorCell) => {
    const norm = normOf(vector[3], p);
    return norm === 0 ? vector : mapStored(vector, (value) => value / norm);
  });

/** As in Spark, NaN takes no part in the largest magnitude. */
function normOf(values: Numbers, p: number): number {
  if (p === Infinity) return values.reduce((most, x) => Math.max(most, Math.abs(x) || 0), 0);
  if (p === 2) return Math.sqrt(values.reduce((sum, x) => sum + x * x, 0));
  return values.reduce((sum, x) => sum + Math.abs(x) ** p, 0) ** (1 / p);
}
