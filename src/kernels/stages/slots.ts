import { FlatVector } from "../flat-vector.ts";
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
  const picked = new FlatVector();
  return refusingNull(stage, (vector: FlatVector) => {
    const { values, count } = vector;
    if (!vector.isSparse) {
      if (last >= count)
        throw refusal(`${stage} takes slot ${last}, and met a vector of ${count}.`);
      picked.dense(slots.length);
      for (let at = 0; at < slots.length; at++) picked.values[at] = values[slots[at]!]!;
      return picked;
    }
    picked.sparse(slots.length);
    for (let at = 0; at < count; at++) {
      const place = places.get(vector.slots[at]!);
      if (place !== undefined && (keepsZeros || values[at] !== 0)) picked.push(place, values[at]!);
    }
    return picked.settle();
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
  return refusingNull("VectorIndexerModel", (vector: FlatVector) => {
    expectFeatures("VectorIndexerModel", vector, categories.length);
    const { values, count } = vector;
    for (let at = 0; at < count; at++) {
      const slot = vector.slotAt(at);
      const lookup = lookups[slot];
      if (!lookup) continue;
      const index = lookup.get(values[at]!);
      if (index === undefined && handleInvalid === "skip") return null;
      if (index === undefined && handleInvalid === "error") {
        throw refusal(
          `VectorIndexerModel met ${values[at]} in slot ${slot}, which is not among its categories. Set handleInvalid to "skip" or "keep".`,
        );
      }
      values[at] = index ?? categories[slot]!.length;
    }
    return vector;
  });
};
