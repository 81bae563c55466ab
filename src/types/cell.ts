import type { DataType } from "./data-type.ts";

/**
 * A value inside Iskra. Cells are plain data, so they cross threads as they are, and a cell means
 * nothing without its type:
 *
 * | Type | Cell |
 * | --- | --- |
 * | boolean, string, binary | `boolean`, `string`, `Uint8Array` |
 * | byte, short, integer, float, double | `number` |
 * | long | `bigint` |
 * | decimal | `bigint`: the digits without the point |
 * | date | `number`: days since 1970 |
 * | timestamp, timestamp_ntz | `bigint`: microseconds since 1970, in UTC or on the wall clock |
 * | time, day-time interval | `bigint`: microseconds |
 * | year-month interval | `number`: months |
 * | calendar interval | `[months, days, microseconds]` |
 * | array, struct | an array of the elements or of the fields |
 * | map | an array of `[key, value]` |
 * | vector, matrix | the struct that is their `sqlType()` |
 */
export type Cell = null | boolean | number | bigint | string | Uint8Array | readonly Cell[];

export type CalendarIntervalCell = readonly [months: number, days: number, micros: bigint];

/** One column's cells. Numbers without a null among them may come as a typed array. */
export interface CellColumn extends ArrayLike<Cell>, Iterable<Cell> {
  slice(start?: number, end?: number): CellColumn;
}

/** Some rows, by column. */
export interface Batch {
  readonly length: number;
  readonly columns: readonly CellColumn[];
}

export interface TypedCell {
  readonly type: DataType;
  readonly cell: Cell;
}

/** `rows`, each of `width` cells, as a batch. */
export function batchOf(rows: readonly (readonly Cell[])[], width: number): Batch {
  const columns = Array.from({ length: width }, (_, index) =>
    rows.map((row) => row[index] ?? null),
  );
  return { length: rows.length, columns };
}

/** The rows of `batches`, in order. */
export function rowsOf(batches: readonly Batch[]): Cell[][] {
  return batches.flatMap(({ length, columns }) =>
    Array.from({ length }, (_, row) => columns.map((column) => column[row] ?? null)),
  );
}

/**
 * Widens a function of one type's cells to any cell, with `ifNull` for null. The caller picks
 * `convert` by the cell's data type, which TypeScript cannot follow: hence `never`.
 */
export function orNull<T>(convert: (cell: never) => T, ifNull: T): (cell: Cell) => T {
  return (cell) => (cell === null ? ifNull : convert(cell as never));
}

/** Text that two cells of one type share exactly when they are the same. */
export function cellKey(cell: Cell): string {
  if (typeof cell === "string") return JSON.stringify(cell);
  if (Array.isArray(cell)) return `[${cell.map(cellKey).join()}]`;
  return Object.is(cell, -0) ? "-0" : String(cell);
}

/** `batch` cut into batches of at most `size` rows. */
export function* slicesOf({ length, columns }: Batch, size: number): Generator<Batch> {
  for (let start = 0; start < length; start += size) {
    const end = Math.min(start + size, length);
    yield { length: end - start, columns: columns.map((column) => column.slice(start, end)) };
  }
}
