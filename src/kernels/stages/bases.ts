// Vectors restated in another basis.
import { elementsOf, type VectorCell } from "../../types/linalg-cells.ts";
import { cosineTransformOf } from "../cosine-transform.ts";
import { expectFeatures, refusal, refusingNull, type StageKernel } from "./kernel.ts";

/** The dot product with each of `components`. */
export const project: StageKernel<{ size: number; components: readonly (readonly number[])[] }> = ({
  size,
  components,
}) =>
  refusingNull("PCAModel", (vector: VectorCell) => {
    expectFeatures("PCAModel", vector, size);
    const [, , slots, values] = vector;
    const products: number[] = [];
    for (const component of components) {
      let sum = 0;
      for (let at = 0; at < values.length; at++)
        sum += values[at]! * component[slots ? slots[at]! : at]!;
      products.push(sum);
    }
    return [1, null, null, products];
  });

export const cosineTransform: StageKernel<{ isInverse: boolean }> = ({ isInverse }) => {
  let latest: { size: number; transform: ReturnType<typeof cosineTransformOf> } | undefined;
  return refusingNull("DCT", (vector: VectorCell) => {
    const elements = elementsOf(vector);
    const size = elements.length;
    if (size === 0) throw refusal("DCT met a vector of size 0.");
    if (latest?.size !== size) latest = { size, transform: cosineTransformOf(size, isInverse) };
    return [1, null, null, latest.transform(elements)];
  });
};
