// AssemblyScript that several modules import.

/** Doubles sort as unsigned integers once negatives are inverted and the rest get the sign bit. NaN comes last. */
export function sortKeyOf(value: f64): u64 {
  const bits = reinterpret<i64>(value);
  return Number.isNaN(value) ? NAN_KEY : bits ^ ((bits >> 63) | i64.MIN_VALUE);
}

export const NAN_KEY: u64 = u64.MAX_VALUE;

export function total(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}
