import { sizeOf, type VectorCell } from "../types/linalg-cells.ts";
import { expectVector, type FeatureBlock, type PlacedBlock } from "./feature-blocks.ts";

/** Non-zeros by row: those of row `r` are at `starts[r]` up to `starts[r + 1]`, by rising slot. */
export interface Entries {
  readonly starts: Int32Array;
  readonly slots: Int32Array;
  readonly values: Float64Array;
}

/** Lists the non-zeros of `blocks`, and adds the sizes of their stored vectors to `sizes`. */
export function gatherEntries(blocks: readonly PlacedBlock[], sizes: Int32Array): Entries {
  const { length } = sizes;
  // A row's place in this holds its start while its entries are written, and so comes to hold its end.
  const starts = new Int32Array(length + 2);
  for (const { block } of blocks) countNonZeros(block, length, starts);
  for (let row = 2; row < length + 2 && blocks.length > 0; row++) starts[row]! += starts[row - 1]!;
  const count = starts[length + 1]!;
  const entries = { starts, slots: new Int32Array(count), values: new Float64Array(count) };
  const storedSizes = blocks.some(({ block }) => block.kind === "stored")
    ? new Int32Array(length)
    : undefined;
  for (const { block, offset } of blocks) {
    if (block.kind === "stored") placeStored(block.cells, offset, storedSizes!, entries);
    else place(block, length, offset, storedSizes, entries);
  }
  for (let row = 0; storedSizes && row < length; row++) sizes[row]! += storedSizes[row]!;
  return { ...entries, starts: starts.subarray(0, length + 1) };
}

/** Adds the count of each row to `counts[row + 2]`. */
function countNonZeros(block: FeatureBlock, length: number, counts: Int32Array): void {
  if (block.kind === "numeric") {
    const { values } = block;
    for (let row = 0; row < length; row++) if (values[row] !== 0) counts[row + 2]!++;
  } else if (block.kind === "oneHot") {
    const { indices, size } = block;
    for (let row = 0; row < length; row++) if (indices[row]! >>> 0 < size) counts[row + 2]!++;
  } else {
    for (let row = 0; row < length; row++) {
      const values = expectVector(block.cells[row])[3];
      for (let at = 0; at < values.length; at++) if (values[at] !== 0) counts[row + 2]!++;
    }
  }
}

/** `shifts` has, for each row, the slots of the stored vectors before the block. */
function place(
  block: Exclude<FeatureBlock, { kind: "stored" }>,
  length: number,
  offset: number,
  shifts: Int32Array | undefined,
  { starts, slots, values }: Entries,
): void {
  if (block.kind === "numeric") {
    const cells = block.values;
    for (let row = 0; row < length; row++) {
      if (cells[row] === 0) continue;
      const at = starts[row + 1]!++;
      slots[at] = shifts ? offset + shifts[row]! : offset;
      values[at] = cells[row]!;
    }
    return;
  }
  const { indices, size } = block;
  for (let row = 0; row < length; row++) {
    if (indices[row]! >>> 0 >= size) continue;
    const at = starts[row + 1]!++;
    slots[at] = indices[row]! + (shifts ? offset + shifts[row]! : offset);
    values[at] = 1;
  }
}

function placeStored(
  cells: ArrayLike<VectorCell | null>,
  offset: number,
  shifts: Int32Array,
  { starts, slots, values }: Entries,
): void {
  for (let row = 0; row < shifts.length; row++) {
    const cell = cells[row]!;
    const indices = cell[2];
    const stored = cell[3];
    for (let item = 0; item < stored.length; item++) {
      if (stored[item] === 0) continue;
      const at = starts[row + 1]!++;
      slots[at] = offset + shifts[row]! + (indices ? indices[item]! : item);
      values[at] = stored[item]!;
    }
    shifts[row]! += sizeOf(cell);
  }
}
