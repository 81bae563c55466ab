import type { Batch, Cell, CellColumn } from "../../../types/cell.ts";
import type { DataType } from "../../../types/data-type.ts";
import type { Packed, PackedBatch } from "../../channel/packing.ts";

interface HostSignature {
  readonly args: readonly DataType[];
  readonly returns: DataType;
}

/**
 * A function that runs in the engine's worker. It is set up once for a query, and then turns each
 * batch of arguments into a column. A batch's typed arrays are valid only during the call.
 */
export type HostFunction<Config> = (
  config: Config,
  signature: HostSignature,
) => (batch: Batch) => CellColumn;

/** The same for one that reads and writes vectors where they lie, and makes no cells of them. */
export type PackedFunction<Config> = (
  config: Config,
  signature: HostSignature,
) => (batch: PackedBatch) => Packed;

/** The state of one group. Batches have at most 2,048 rows, and come in no promised order. */
export interface Accumulator {
  add(batch: Batch): void;
  finish(): Cell;
}

/** An aggregate that runs in the engine's worker. Set up for a query, it starts a state for each group. */
export type HostAggregate<Config> = (config: Config, signature: HostSignature) => () => Accumulator;

/** Applies `compute` to each row that has no null in it. The others give null. */
export function eachRow(compute: (...cells: never[]) => Cell): (batch: Batch) => CellColumn {
  return ({ length, columns }) =>
    Array.from({ length }, (_, row) => {
      const cells = columns.map((column) => column[row] ?? null);
      // The signature fixes the kind of each cell, and `compute` declares the same.
      return cells.includes(null) ? null : compute(...(cells as never[]));
    });
}

/** A function that needs no settings, and gives null where an argument is null. */
export function rowwise(compute: (...cells: never[]) => Cell): HostFunction<unknown> {
  return () => eachRow(compute);
}

/** Applies `compute` to the cells of each row, nulls too. */
export function withNulls(compute: (cells: Cell[]) => Cell): (batch: Batch) => CellColumn {
  return ({ length, columns }) =>
    Array.from({ length }, (_, row) => compute(columns.map((column) => column[row] ?? null)));
}
