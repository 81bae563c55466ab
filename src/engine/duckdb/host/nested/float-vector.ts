// As in Spark, sums are kept as doubles, and only the result is rounded to a float.
import { sparkError } from "../../../../errors/conditions.ts";
import type { Cell } from "../../../../types/cell.ts";
import { eachRow, type HostFunction } from "../definition.ts";

type Floats = readonly (number | null)[];

export function isWhole(vector: Floats): vector is readonly number[] {
  return !vector.includes(null);
}

export function expectSameSize(a: ArrayLike<unknown>, b: ArrayLike<unknown>): void {
  if (a.length === b.length) return;
  const message = `The vectors should be of one size, but have ${a.length} and ${b.length} elements.`;
  throw sparkError("VECTOR_DIMENSION_MISMATCH", message);
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, x, at) => sum + x * (b[at] ?? 0), 0);
}

function normOf(vector: readonly number[], degree: number): number {
  if (degree === 2) return Math.sqrt(dot(vector, vector));
  return vector.reduce(
    (norm, x) => (degree === 1 ? norm + Math.abs(x) : Math.max(norm, Math.abs(x))),
    0,
  );
}

function ofTwo(
  compute: (a: readonly number[], b: readonly number[]) => Cell,
): HostFunction<unknown> {
  return () =>
    eachRow((a: Floats, b: Floats) => {
      expectSameSize(a, b);
      return isWhole(a) && isWhole(b) ? compute(a, b) : null;
    });
}

function ofNorm(compute: (vector: readonly number[], norm: number) => Cell): HostFunction<unknown> {
  return () =>
    eachRow((vector: Floats, degree: number) => {
      if (![1, 2, Number.POSITIVE_INFINITY].includes(degree)) {
        const message = `The degree of a norm should be 1, 2 or infinity, not ${degree}.`;
        throw sparkError("INVALID_VECTOR_NORM_DEGREE", message);
      }
      return isWhole(vector) ? compute(vector, normOf(vector, degree)) : null;
    });
}

export const innerProduct = ofTwo(dot);

export const cosineSimilarity = ofTwo((a, b) => {
  const lengths = Math.sqrt(dot(a, a) * dot(b, b));
  return lengths === 0 ? null : dot(a, b) / lengths;
});

export const euclideanDistance = ofTwo((a, b) =>
  normOf(
    a.map((x, at) => x - (b[at] ?? 0)),
    2,
  ),
);

export const floatNorm = ofNorm((_, norm) => norm);

export const unitVector = ofNorm((vector, norm) =>
  norm === 0 && vector.length > 0 ? null : vector.map((x) => x / norm),
);
