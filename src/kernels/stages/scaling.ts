import { elementsOf, mapStored, sizeOf, type VectorCell } from "../../types/linalg-cells.ts";
import { refusal, refusingNull, type StageKernel } from "./kernel.ts";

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
    if (sizeOf(vector) !== size)
      throw refusal(`${stage} knows ${size} features, and met a vector of ${sizeOf(vector)}.`);
    return mapStored(
      shifts ? [1, null, null, elementsOf(vector)] : vector,
      (value, slot) => (value - (shifts?.[slot] ?? 0)) * (scales?.[slot] ?? 1),
    );
  });
};
