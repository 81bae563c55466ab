// AssemblyScript, compiled to WebAssembly by the build. src/kernels/code-counts.ts lays out the memory.

/** Adding this to a small whole number puts it in the low bits of the sum, as an integer. */
const ROUNDER: f64 = 6755399441055744;

/**
 * Writes an even number of doubles to `codes` as 32-bit integers, and returns the largest. It returns
 * -1 if one of them is no whole number from 0 to below `limit`.
 */
export function toCodes(from: usize, to: usize, codes: usize, limit: f64): i32 {
  const zero = f64x2.splat(0);
  const rounder = f64x2.splat(ROUNDER);
  let areCodes = f64x2.eq(zero, zero);
  let most = zero;
  for (let at = from; at < to; at += 16, codes += 8) {
    const values = v128.load(at);
    const shifted = f64x2.add(values, rounder);
    const isWhole = f64x2.eq(f64x2.sub(shifted, rounder), values);
    areCodes = v128.and(areCodes, v128.and(isWhole, f64x2.ge(values, zero)));
    most = f64x2.pmax(most, values);
    v128.store64_lane(codes, v128.shuffle<i32>(shifted, shifted, 0, 2, 0, 2), 0);
  }
  const largest = max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1));
  return i64x2.all_true(areCodes) && largest < limit ? <i32>largest : -1;
}

/** Counts each row in `table`, which has `width` 32-bit counts for each code: one for each label. */
export function countPairs(
  codes: usize,
  labels: usize,
  rows: usize,
  width: usize,
  table: usize,
): void {
  for (let at: usize = 0; at < 4 * rows; at += 4) {
    const cell = table + 4 * (load<u32>(codes + at) * width + load<u32>(labels + at));
    store<u32>(cell, load<u32>(cell) + 1);
  }
}
