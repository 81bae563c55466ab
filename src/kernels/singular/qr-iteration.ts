// Demmel and Kahan, "Accurate singular values of bidiagonal matrices" (1990). Which way a sweep
// goes, its shift and when it stops all bear on the signs, so the tolerances are LAPACK's.
import type { Bidiagonal } from "./bidiagonal.ts";
import { type Block, pairValues, settlePair, sweep, sweepUnshifted } from "./sweeps.ts";

const ROUNDING = Number.EPSILON / 2;
const TOLERANCE = ROUNDING ** (7 / 8);
const LEAST_NORMAL = 2 ** -1022;

/** Rotates `form` until nothing is left above its diagonal. */
export function diagonalize(form: Bidiagonal): void {
  const { diagonal, above } = form;
  const size = diagonal.length;
  const negligible = Math.max(
    (TOLERANCE * Math.min(...leastValueBounds(form))) / Math.sqrt(size),
    6 * size * size * LEAST_NORMAL,
  );
  let swept = { first: -1, last: -1, isUpward: false };
  for (let last = size - 1; last > 0; ) {
    let first = last;
    while (first > 0 && Math.abs(above[first - 1]!) > negligible) first--;
    if (first > 0) above[first - 1] = 0;
    if (last - first < 2) {
      if (first < last) within(form, first, last, false, settlePair);
      last = first - 1;
      continue;
    }
    // A new block is swept from its larger end, and keeps that direction as it shrinks.
    const isNew = first > swept.last || last < swept.first;
    const isUpward = isNew
      ? Math.abs(diagonal[first]!) < Math.abs(diagonal[last]!)
      : swept.isUpward;
    within(form, first, last, isUpward, (block) => {
      if (split(block)) return;
      swept = { first, last, isUpward };
      const shift = shiftFor(block, size);
      if (shift === 0) sweepUnshifted(block);
      else sweep(block, shift);
    });
  }
}

/** Lets `change` work on the rows from `first` to `last`. An upward block is handed over mirrored. */
function within(
  { diagonal, above, basis }: Bidiagonal,
  first: number,
  last: number,
  isMirrored: boolean,
  change: (block: Block) => void,
): void {
  const turned = <Item>(items: Item[]) => (isMirrored ? items.reverse() : items);
  const block = {
    diagonal: turned(diagonal.slice(first, last + 1)),
    above: turned(above.slice(first, last)),
    basis: turned(basis.slice(first, last + 1)),
    isMirrored,
  };
  change(block);
  diagonal.splice(first, block.diagonal.length, ...turned(block.diagonal));
  above.splice(first, block.above.length, ...turned(block.above));
}

/** For each leading block, an estimate of its least singular value. */
function leastValueBounds({ diagonal, above }: Bidiagonal): number[] {
  let bound = 0;
  return diagonal.map((value, at) => {
    const kept = at === 0 ? 1 : bound && bound / (bound + Math.abs(above[at - 1]!));
    bound = Math.abs(value) * kept;
    return bound;
  });
}

/** Clears one element above the diagonal that no singular value would miss, if there is one. */
function split(block: Block): boolean {
  const { diagonal, above } = block;
  const bounds = leastValueBounds(block);
  const at =
    Math.abs(above.at(-1)!) <= TOLERANCE * Math.abs(diagonal.at(-1)!)
      ? above.length - 1
      : above.findIndex((value, at) => Math.abs(value) <= TOLERANCE * bounds[at]!);
  if (at >= 0) above[at] = 0;
  return at >= 0;
}

/** The lesser value of the last corner, or 0 where a shift would cost the small values their digits. */
function shiftFor(block: Block, size: number): number {
  const { diagonal, above } = block;
  const largest = Math.max(...[...diagonal, ...above].map(Math.abs));
  const least = Math.min(...leastValueBounds(block));
  if (size * TOLERANCE * (least / largest) <= ROUNDING) return 0;
  const [, shift] = pairValues(diagonal.at(-2)!, above.at(-1)!, diagonal.at(-1)!);
  return (shift / diagonal[0]!) ** 2 < ROUNDING ? 0 : shift;
}
