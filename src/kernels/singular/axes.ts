// A singular vector may point either way, and Spark shows whichever LAPACK's dgesdd arrives at. No
// rule tells that from the vector, so this folder takes the same steps with the same conventions.
import { bidiagonalOf } from "./bidiagonal.ts";
import { diagonalize } from "./qr-iteration.ts";

/** For a larger matrix, LAPACK takes other steps. */
export const LARGEST_SIDE = 25;

export interface Axis {
  readonly value: number;
  readonly vector: Float64Array;
}

/** The singular values of a finite square matrix, the largest first, with their left vectors. */
export function singularAxes(rows: readonly Float64Array[]): Axis[] {
  const form = bidiagonalOf(rows);
  diagonalize(form);
  return form.basis
    .map((vector, at) => ({ value: Math.abs(form.diagonal[at]!), vector }))
    .sort((a, b) => b.value - a.value);
}
