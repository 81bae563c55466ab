import type { Bidiagonal } from "./bidiagonal.ts";

export interface Block extends Bidiagonal {
  /** Whether it is reversed and transposed, so that its basis turns with its columns, not its rows. */
  readonly isMirrored: boolean;
}

interface Rotation {
  readonly cos: number;
  readonly sin: number;
}

/** The rotation that takes (x, y) to (length, 0). Where x outweighs y, its cosine is positive. */
function rotationOf(x: number, y: number): Rotation & { length: number } {
  if (y === 0) return { cos: 1, sin: 0, length: x };
  if (x === 0) return { cos: 0, sin: 1, length: y };
  const length = Math.hypot(x, y) * (x < -Math.abs(y) ? -1 : 1);
  return { cos: x / length, sin: y / length, length };
}

function rotated({ cos, sin }: Rotation, x: number, y: number): [number, number] {
  return [cos * x + sin * y, cos * y - sin * x];
}

function turnBasis({ basis }: Block, at: number, rotation: Rotation): void {
  const [a, b] = [basis[at]!, basis[at + 1]!];
  for (const row of a.keys()) [a[row], b[row]] = rotated(rotation, a[row]!, b[row]!);
}

/** One implicit QR step, which chases a bulge from the top of the block to its bottom. */
export function sweep(block: Block, shift: number): void {
  const { diagonal: d, above: e } = block;
  let lead = (Math.abs(d[0]!) - shift) * (Math.sign(d[0]!) + shift / d[0]!);
  let bulge = e[0]!;
  for (const at of e.keys()) {
    const right = rotationOf(lead, bulge);
    if (at > 0) e[at - 1] = right.length;
    const [top, beside] = rotated(right, d[at]!, e[at]!);
    const [below, next] = rotated(right, 0, d[at + 1]!);
    const left = rotationOf(top, below);
    d[at] = left.length;
    [lead, d[at + 1]] = rotated(left, beside, next);
    if (at + 1 < e.length) [bulge, e[at + 1]] = rotated(left, 0, e[at + 1]!);
    turnBasis(block, at, block.isMirrored ? right : left);
  }
  e[e.length - 1] = lead;
}

/** The step for a shift of 0, in a form that subtracts nothing. */
export function sweepUnshifted(block: Block): void {
  const { diagonal: d, above: e } = block;
  let right = rotationOf(1, 0);
  let left = right;
  for (const at of e.keys()) {
    right = rotationOf(d[at]! * right.cos, e[at]!);
    if (at > 0) e[at - 1] = left.sin * right.length;
    left = rotationOf(left.cos * right.length, d[at + 1]! * right.sin);
    d[at] = left.length;
    turnBasis(block, at, block.isMirrored ? right : left);
  }
  [e[e.length - 1], d[e.length]] = rotated(left, 0, d[e.length]! * right.cos);
}

/** The singular values of the triangle with `first` and `last` on its diagonal. */
export function pairValues(first: number, beside: number, last: number): [number, number] {
  const [a, b] = [Math.abs(first), Math.abs(last)];
  const larger = (Math.hypot(a + b, beside) + Math.hypot(a - b, beside)) / 2;
  return [larger, (a / larger) * b];
}

/** Solves a block of two rows. The first vector is positive at the larger element of the diagonal. */
export function settlePair(block: Block): void {
  const { diagonal, above } = block;
  const [larger, lesser] = pairValues(diagonal[0]!, above[0]!, diagonal[1]!);
  const [f, g, h] = [diagonal[0]! / larger, above[0]! / larger, diagonal[1]! / larger];
  const angle = Math.atan2(2 * g * h, (f - h) * (f + h) + g * g) / 2;
  const sign = Math.abs(h) > Math.max(Math.abs(f), Number.EPSILON / 2) && angle < 0 ? -1 : 1;
  turnBasis(block, 0, { cos: sign * Math.cos(angle), sin: sign * Math.sin(angle) });
  [diagonal[0], diagonal[1], above[0]] = [larger, lesser, 0];
}
