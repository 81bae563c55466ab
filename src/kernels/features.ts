import { SparkException } from "../errors/exceptions.ts";
import { sizeOf, type VectorCell } from "../types/linalg-cells.ts";

const LEAST_COLUMN = 32;

/** Some neighbouring slots of every vector in a batch, in the form in which the plan has them. */
export type FeatureBlock =
  | { readonly kind: "numeric"; readonly values: Float64Array }
  | OneHot
  | { readonly kind: "stored"; readonly cells: ArrayLike<VectorCell | null> };

/** A row whose index is outside `[0, size)` has no hot slot. */
export interface OneHot {
  readonly kind: "oneHot";
  readonly size: number;
  readonly indices: ArrayLike<number>;
}

/** One slot's value in every row. */
export interface FeatureColumn {
  readonly slot: number;
  readonly values: Float64Array;
}

/** Non-zeros by row: those of row `r` are at `starts[r]` up to `starts[r + 1]`, by rising slot. */
export interface Entries {
  readonly starts: Int32Array;
  readonly slots: Int32Array;
  readonly values: Float64Array;
}

/** A batch of vectors as kernels read it. A slot that is in neither part holds zero. */
export interface Features {
  readonly length: number;
  readonly sizes: Int32Array;
  readonly columns: readonly FeatureColumn[];
  readonly entries: Entries;
  /** The blocks that `entries` are made from on first use, if all of them are one-hot. */
  readonly hotBlocks?: readonly PlacedBlock<OneHot>[];
}

/** Joins `blocks` of `length` rows end to end. Numeric columns are borrowed, not copied. */
export function featuresOf(length: number, blocks: readonly FeatureBlock[]): Features {
  const spread = blocks.flatMap((block) =>
    block.kind === "stored" ? (columnsOf(length, block.cells) ?? block) : block,
  );
  // Stored vectors may differ in size from row to row, and then no slot has a fixed column.
  return arrange(
    length,
    spread,
    spread.every((block) => block.kind !== "stored"),
  );
}

/** A block for each slot of stored vectors, if they are all dense and of one size, and enough to be worth it. */
function columnsOf(
  length: number,
  cells: ArrayLike<VectorCell | null>,
): FeatureBlock[] | undefined {
  if (length < LEAST_COLUMN) return undefined;
  const size = expectVector(cells[0])[3].length;
  for (let row = 0; row < length; row++) {
    const cell = expectVector(cells[row]);
    if (cell[2] || cell[3].length !== size) return undefined;
  }
  const table = new Float64Array(size * length);
  for (let row = 0; row < length; row++) {
    const values = cells[row]![3];
    for (let slot = 0; slot < size; slot++) table[slot * length + row] = values[slot]!;
  }
  return Array.from({ length: size }, (_, slot) => ({
    kind: "numeric",
    values: table.subarray(slot * length, (slot + 1) * length),
  }));
}

/** Like `featuresOf`, but with all the non-zeros among the entries, and no columns. */
export function scatteredFeaturesOf(length: number, blocks: readonly FeatureBlock[]): Features {
  return arrange(length, blocks, false);
}

function arrange(length: number, blocks: readonly FeatureBlock[], keepsColumns: boolean): Features {
  const columns: FeatureColumn[] = [];
  const scattered: PlacedBlock[] = [];
  let fixedSize = 0;
  for (const block of blocks) {
    if (block.kind === "numeric" && keepsColumns) {
      columns.push({ slot: fixedSize, values: block.values });
    } else {
      scattered.push({ block, offset: fixedSize });
    }
    if (block.kind !== "stored") fixedSize += block.kind === "oneHot" ? block.size : 1;
  }
  const sizes = new Int32Array(length).fill(fixedSize);
  const isHot = (placed: PlacedBlock): placed is PlacedBlock<OneHot> =>
    placed.block.kind === "oneHot";
  if (length < LEAST_COLUMN || !scattered.every(isHot))
    return { length, sizes, columns, entries: gatherEntries(scattered, sizes) };
  let entries: Entries | undefined;
  return {
    length,
    sizes,
    columns,
    hotBlocks: scattered,
    get entries() {
      entries ??= gatherEntries(scattered, sizes);
      return entries;
    },
  };
}

/** The size that all vectors of a batch share with those before them, which had `expected`. */
export function commonSize({ sizes }: Features, expected = sizes[0]): number | undefined {
  for (let row = 0; row < sizes.length; row++) expectSize(sizes[row]!, expected!);
  return expected;
}

export function expectSize(size: number, expected: number): void {
  if (size === expected) return;
  const message = `All vectors must have one size, but one of ${size} followed one of ${expected}.`;
  throw new SparkException(message);
}

interface PlacedBlock<Block = FeatureBlock> {
  readonly block: Block;
  /** The slots before the block, those of stored vectors aside. */
  readonly offset: number;
}

/** Lists the non-zeros of `blocks`, and adds the sizes of their stored vectors to `sizes`. */
function gatherEntries(blocks: readonly PlacedBlock[], sizes: Int32Array): Entries {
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

function expectVector(cell: VectorCell | null | undefined): VectorCell {
  if (cell) return cell;
  throw new SparkException("A vector is null. Leave such rows out first, with dropna or filter.");
}
