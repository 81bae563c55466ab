import type { FeatureBlock } from "../../../kernels/feature-blocks.ts";
import { refusal } from "../../../kernels/stages/kernel.ts";
import type { CellColumn } from "../../../types/cell.ts";
import type { VectorCell } from "../../../types/linalg-cells.ts";

/** What one argument of a hosted call holds: a double, the index of a hot slot, or a vector. */
export type VectorPart =
  /** With a `refusal`, a null or a NaN raises that message. */
  | { readonly kind: "numeric"; readonly refusal?: string }
  | { readonly kind: "stored" }
  | { readonly kind: "oneHot"; readonly size: number };

/** The kernels' view of the first `columns`, which are the `parts` of one vector. */
export function blocksOf(
  parts: readonly VectorPart[],
  columns: readonly CellColumn[],
): FeatureBlock[] {
  return parts.map((part, at) => {
    const cells = columns[at] ?? [];
    switch (part.kind) {
      case "numeric":
        return { kind: "numeric", values: doublesOf(cells) };
      case "oneHot":
        return {
          kind: "oneHot",
          size: part.size,
          indices: cells instanceof Int32Array ? cells : doublesOf(cells),
        };
      default:
        // The call's signature has made this a column of vectors.
        return { kind: "stored", cells: cells as readonly VectorCell[] };
    }
  });
}

/** Raises the refusal of the first part that has a null or a NaN, and may not. */
export function expectNoGaps(parts: readonly VectorPart[], columns: readonly CellColumn[]): void {
  for (const [at, part] of parts.entries()) {
    if (
      part.kind === "numeric" &&
      part.refusal &&
      doublesOf(columns[at] ?? []).includes(Number.NaN)
    )
      throw refusal(part.refusal);
  }
}

/** A column as doubles, with NaN for null. */
export function doublesOf(cells: CellColumn): Float64Array {
  if (cells instanceof Float64Array) return cells;
  const doubles = new Float64Array(cells.length);
  for (let row = 0; row < cells.length; row++) doubles[row] = Number(cells[row] ?? Number.NaN);
  return doubles;
}
