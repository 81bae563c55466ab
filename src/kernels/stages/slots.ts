import { forEachStored, mapStored, sizeOf, type VectorCell } from "../../types/linalg-cells.ts";
import { expectFeatures, refusal, refusingNull, type StageKernel } from "./kernel.ts";

/**
 * The chosen `slots`, in their order. As in Spark, a sparse vector counts as zero past its end, and
 * the zeros that it stores stay only if `keepsZeros`.
 */
export const pickSlots: StageKernel<{
  stage: string;
  slots: readonly number[];
  keepsZeros: boolean;
}> = ({ stage, slots, keepsZeros }) => {
  const places = new Map(slots.map((slot, place) => [slot, place]));
  const last = slots.reduce((most, slot) => Math.max(most, slot), -1);
  return refusingNull(stage, (vector: VectorCell) => {
    const [, , indices, values] = vector;
    if (!indices) {
      if (last >= values.length)
        throw refusal(`${stage} takes slot ${last}, and met a vector of ${sizeOf(vector)}.`);
      const elements: number[] = [];
      for (const slot of slots) elements.push(values[slot]!);
      return [1, null, null, elements];
    }
    const picked: [place: number, value: number][] = [];
    forEachStored(vector, (slot, value) => {
      const place = places.get(slot);
      if (place !== undefined && (keepsZeros || value !== 0)) picked.push([place, value]);
    });
    picked.sort(([a], [b]) => a - b);
    return [0, slots.length, picked.map(([place]) => place), picked.map(([, value]) => value)];
  });
};

/** The index of its category in each slot that has any. Under "skip", an unseen one gives null. */
export const indexSlots: StageKernel<{
  categories: readonly (readonly (readonly [value: number, index: number])[] | null)[];
  handleInvalid: "error" | "skip" | "keep";
}> = ({ categories, handleInvalid }) => {
  // Spark counts NaN as a category, but never finds it.
  const lookups = categories.map(
    (pairs) => pairs && new Map(pairs.filter(([value]) => !Number.isNaN(value))),
  );
  return refusingNull("VectorIndexerModel", (vector: VectorCell) => {
    expectFeatures("VectorIndexerModel", vector, categories.length);
    let hasUnseen = false;
    const indexed = mapStored(vector, (value, slot) => {
      const lookup = lookups[slot];
      const index = lookup ? lookup.get(value) : value;
      if (index !== undefined) return index;
      if (handleInvalid === "error") {
        throw refusal(
          `VectorIndexerModel met ${value} in slot ${slot}, which is not among its categories. Set handleInvalid to "skip" or "keep".`,
        );
      }
      hasUnseen = true;
      return categories[slot]!.length;
    });
    return hasUnseen && handleInvalid === "skip" ? null : indexed;
  });
};
