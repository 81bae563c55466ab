// AssemblyScript, compiled to WebAssembly by the build. src/kernels/slot-record.ts lays out the memory:
// results from its start, and an even number of values between two pointers. Zeros are passed over.

import { total } from "./shared/doubles";

/** Writes the count, the sum and its rounding error, the sums of magnitudes and of squares, and the limits. */
export function describe(from: usize, to: usize): void {
  const zero = f64x2.splat(0);
  let zeros = zero;
  let sum = zero;
  let error = zero;
  let magnitudes = zero;
  let squares = zero;
  let least = f64x2.splat(Infinity);
  let most = f64x2.splat(-Infinity);
  for (let at = from; at < to; at += 16) {
    const values = v128.load(at);
    const isZero = f64x2.eq(values, zero);
    zeros = i64x2.sub(zeros, isZero);
    const next = f64x2.add(sum, values);
    error = f64x2.add(error, inline.always(roundingError(sum, values, next)));
    sum = next;
    magnitudes = f64x2.add(magnitudes, f64x2.abs(values));
    squares = f64x2.add(squares, f64x2.mul(values, values));
    // A lane of ones is NaN, which is neither less nor more than anything.
    const nonZeros = v128.or(values, isZero);
    least = f64x2.pmin(least, nonZeros);
    most = f64x2.pmax(most, nonZeros);
  }
  const count =
    <i64>((to - from) >> 3) - i64x2.extract_lane(zeros, 0) - i64x2.extract_lane(zeros, 1);
  store<f64>(0, <f64>count);
  storeCompensated(8, sum, error);
  store<f64>(24, total(magnitudes));
  store<f64>(32, total(squares));
  store<f64>(40, min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1)));
  store<f64>(48, max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1)));
}

/** Writes the sum of the deviations from `centre`, and the sum of their squares with its rounding error. */
export function deviate(from: usize, to: usize, centre: f64): void {
  const zero = f64x2.splat(0);
  const centres = f64x2.splat(centre);
  let residual = zero;
  let squares = zero;
  let error = zero;
  for (let at = from; at < to; at += 16) {
    const values = v128.load(at);
    const deviations = v128.and(f64x2.sub(values, centres), f64x2.ne(values, zero));
    const terms = f64x2.mul(deviations, deviations);
    const next = f64x2.add(squares, terms);
    residual = f64x2.add(residual, deviations);
    error = f64x2.add(error, inline.always(roundingError(squares, terms, next)));
    squares = next;
  }
  store<f64>(56, total(residual));
  storeCompensated(64, squares, error);
}

/** What rounding took from `a + b` to make it `sum`, in each lane. */
function roundingError(a: v128, b: v128, sum: v128): v128 {
  const arrived = f64x2.sub(sum, a);
  return f64x2.add(f64x2.sub(a, f64x2.sub(sum, arrived)), f64x2.sub(b, arrived));
}

function storeCompensated(at: usize, sums: v128, errors: v128): void {
  const other = v128.shuffle<f64>(sums, sums, 1, 0);
  const lost = roundingError(sums, other, f64x2.add(sums, other));
  store<f64>(at, total(sums));
  store<f64>(at, total(errors) + f64x2.extract_lane(lost, 0), 8);
}
