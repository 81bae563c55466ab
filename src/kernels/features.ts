import { SparkException } from "../errors/exceptions.ts";
import type { VectorCell } from "../types/linalg-cells.ts";
import { type Entries, gatherEntries } from "./entries.ts";
import {
  expectVector,
  type FeatureBlock,
  type OneHot,
  type PlacedBlock,
} from "./feature-blocks.ts";

/** With fewer rows, a batch is not worth laying out by column. */
const LEAST_COLUMN = 32;

/** One slot's value in every row. */
interface FeatureColumn {
  readonly slot: number;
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
  return arrange(length, spread);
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

function arrange(length: number, blocks: readonly FeatureBlock[]): Features {
  // Stored vectors may differ in size from row to row, and then no slot has a fixed column.
  const keepsColumns = blocks.every((block) => block.kind !== "stored");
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
