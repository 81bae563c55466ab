import { createRequire } from "node:module";
import { notImplemented } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { Covariance } from "../covariance.ts";
import { type Axis, LARGEST_SIDE, singularAxes } from "../singular/axes.ts";
import type { Learner } from "./learner.ts";

/** Beyond this size Spark forms no covariance matrix, and iterates instead. */
const MOST_SLOTS = 65_535;

/** Each of the first `k` components' share of the variance, and then the components end to end. */
export const principalComponents: Learner<number> = (k, size) => {
  if (k > size)
    throw new IllegalArgumentException(`\`k\` is ${k}, but the vectors have only ${size} slots.`);
  if (size > MOST_SLOTS) throw notImplemented(`PCA of vectors with more than ${MOST_SLOTS} slots`);
  const covariance = new Covariance(size);
  return {
    add: (features) => covariance.add(features),
    finish() {
      if (covariance.count === 1)
        throw new IllegalArgumentException("PCA needs two rows or more, and got one.");
      const matrix = Array.from({ length: size }, (_, i) =>
        Float64Array.from({ length: size }, (_, j) => covariance.between(i, j)),
      );
      const broken = matrix.findIndex((row, slot) => !Number.isFinite(row[slot]));
      if (broken >= 0) {
        throw new IllegalArgumentException(
          `Slot ${broken} has no finite variance. Drop or fill NaN and infinities before PCA.`,
        );
      }
      const axes = size <= LARGEST_SIDE ? singularAxes(matrix) : eigenAxes(matrix);
      const total = axes.reduce((sum, { value }) => sum + value, 0);
      const first = axes.slice(0, k);
      return [first.map(({ value }) => value / total), first.flatMap(({ vector }) => [...vector])];
    },
  };
};

/** The signs are a convention of our own: the element of the largest magnitude is negative. */
function eigenAxes(matrix: Float64Array[]): Axis[] {
  const { EigenvalueDecomposition }: typeof import("ml-matrix") = createRequire(import.meta.url)(
    "ml-matrix",
  );
  const found = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  const vectors = found.eigenvectorMatrix;
  return found.realEigenvalues
    .map((value, at) => {
      const vector = Float64Array.from(vectors.getColumn(at));
      const largest = vector.reduce((most, x) => (Math.abs(x) > Math.abs(most) ? x : most));
      return { value: Math.abs(value), vector: largest > 0 ? vector.map((x) => -x) : vector };
    })
    .sort((a, b) => b.value - a.value);
}
