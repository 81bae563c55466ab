/** What rounding took from `a + b` to make it `sum`. It is exact (Knuth's two-sum). */
function roundingError(a: number, b: number, sum: number): number {
  const arrived = sum - a;
  return a - (sum - arrived) + (b - arrived);
}

/**
 * Adds `high + low` to the compensated sum at `state[at]`. Such a sum takes two places: its rounded
 * value, then what rounding took from it. Together they have about twice a double's digits.
 */
export function accumulate(state: Float64Array, at: number, high: number, low = 0): void {
  const before = state[at]!;
  state[at] = before + high;
  state[at + 1]! += roundingError(before, high, before + high) + low;
}

/** The value of the compensated sum at `state[at]`. */
export function totalOf(state: Float64Array, at: number): number {
  const rounded = state[at]!;
  return Number.isFinite(rounded) ? rounded + state[at + 1]! : rounded;
}
