// AssemblyScript, compiled to WebAssembly by the build. src/kernels/panel.ts lays out the memory:
// columns from its start, `STRIDE` bytes apart, and then a square. The pointers count bytes.

import { total } from "./shared/doubles";

/** A little more than 256 doubles, so that neighbouring columns fall in different lines of the cache. */
const STRIDE: usize = 8 * 264;

/** Turns each value of a column into `value * scale - origin`, and gives their sum. */
export function measure(column: usize, rows: usize, scale: f64, origin: f64): f64 {
  const scales = f64x2.splat(scale);
  const origins = f64x2.splat(origin);
  const end = column + 8 * (rows & ~1);
  let sum = f64x2.splat(0);
  for (let at = column; at < end; at += 16) {
    const measured = f64x2.sub(f64x2.mul(v128.load(at), scales), origins);
    v128.store(at, measured);
    sum = f64x2.add(sum, measured);
  }
  // Rows are multiplied in pairs. An odd one out gets a zero for its partner.
  const last = rows & 1 ? load<f64>(end) * scale - origin : 0;
  v128.store(end, f64x2(last, 0));
  return total(sum) + last;
}

/** Adds the products of all pairs of `width` columns, a multiple of three, to the upper tiles of a square. */
export function multiply(width: usize, rows: usize, square: usize): void {
  for (let top: usize = 0; top < width; top += 3) {
    for (let left = top; left < width; left += 3)
      multiplyTile(top * STRIDE, left * STRIDE, rows, square + 8 * (top * width + left), 8 * width);
  }
}

/** Three columns by three. Nine sums and their factors fit the registers. */
// biome-ignore format: the code has the shape of the tile.
function multiplyTile(a: usize, b: usize, rows: usize, tile: usize, line: usize): void {
  const zero = f64x2.splat(0);
  let s00 = zero, s01 = zero, s02 = zero;
  let s10 = zero, s11 = zero, s12 = zero;
  let s20 = zero, s21 = zero, s22 = zero;
  for (const end = a + 8 * rows; a < end; a += 16, b += 16) {
    const b0 = v128.load(b), b1 = v128.load(b, STRIDE), b2 = v128.load(b, 2 * STRIDE);
    let x = v128.load(a);
    s00 = plus(s00, x, b0); s01 = plus(s01, x, b1); s02 = plus(s02, x, b2);
    x = v128.load(a, STRIDE);
    s10 = plus(s10, x, b0); s11 = plus(s11, x, b1); s12 = plus(s12, x, b2);
    x = v128.load(a, 2 * STRIDE);
    s20 = plus(s20, x, b0); s21 = plus(s21, x, b1); s22 = plus(s22, x, b2);
  }
  addLine(tile, s00, s01, s02);
  addLine(tile + line, s10, s11, s12);
  addLine(tile + 2 * line, s20, s21, s22);
}

function plus(sum: v128, x: v128, y: v128): v128 {
  return f64x2.add(sum, f64x2.mul(x, y));
}

function addLine(at: usize, first: v128, second: v128, third: v128): void {
  store<f64>(at, load<f64>(at) + total(first));
  store<f64>(at, load<f64>(at, 8) + total(second), 8);
  store<f64>(at, load<f64>(at, 16) + total(third), 16);
}
