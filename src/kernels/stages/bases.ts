// Vectors restated in another basis.
import { cosineTransformOf } from "../cosine-transform.ts";
import { FlatVector } from "../flat-vector.ts";
import { expectFeatures, refusal, refusingNull, type StageKernel } from "./kernel.ts";

/** The dot product with each of `components`. */
export const project: StageKernel<{ size: number; components: readonly (readonly number[])[] }> = ({
  size,
  components,
}) => {
  const axes = components.map((component) => new Float64Array(component));
  const products = new FlatVector().dense(axes.length);
  return refusingNull("PCAModel", (vector: FlatVector) => {
    expectFeatures("PCAModel", vector, size);
    for (let at = 0; at < axes.length; at++) products.values[at] = vector.dot(axes[at]!);
    return products;
  });
};

export const cosineTransform: StageKernel<{ isInverse: boolean }> = ({ isInverse }) => {
  const result = new FlatVector();
  let latest: { size: number; transform: ReturnType<typeof cosineTransformOf> } | undefined;
  return refusingNull("DCT", (vector: FlatVector) => {
    const { size, values } = vector.densify();
    if (size === 0) throw refusal("DCT met a vector of size 0.");
    if (latest?.size !== size) latest = { size, transform: cosineTransformOf(size, isInverse) };
    latest.transform(values, result.dense(size).values);
    return result;
  });
};
