import { Decimal } from "decimal.js";
import { Temporal } from "temporal-polyfill";
import { notImplemented } from "../errors/conditions.ts";
import { civilFromDays } from "./calendar.ts";
import { type Batch, type Cell, type CellColumn, orNull } from "./cell.ts";
import type { DataType, StructType } from "./data-type.ts";
import { decimalText } from "./format/number.ts";
import type { MatrixCell, VectorCell } from "./linalg-cells.ts";
import { DenseMatrix, type Matrix, SparseMatrix } from "./matrices.ts";
import { clockOf, splitDays } from "./micros.ts";
import { type Row, rowMaker } from "./row.ts";
import { Timestamp } from "./timestamp.ts";
import { DenseVector, SparseVector, type Vector } from "./vectors.ts";

/** A cell as users see it. */
export type Value =
  | null
  | boolean
  | number
  | bigint
  | string
  | Uint8Array
  | Decimal
  | Timestamp
  | Temporal.PlainDate
  | Temporal.PlainDateTime
  | Temporal.PlainTime
  | Temporal.Duration
  | Value[]
  | Map<Value, Value>
  | Row
  | Vector
  | Matrix;

/** Turns cells of `type` into values. */
export function valueReader(type: DataType): (cell: Cell) => Value {
  return orNull(presentReader(type), null);
}

/** Turns a column of `type` into values. */
export function columnReader(type: DataType): (cells: CellColumn) => ArrayLike<Value> {
  const readCell = presentReader(type);
  // These cells are their own values.
  if (readCell === asItIs) return (cells) => cells as ArrayLike<Value>;
  const read = orNull(readCell, null);
  return (cells) => {
    if (type.kind === "long" && cells instanceof BigInt64Array) return readLongs(cells);
    const values = new Array<Value>(cells.length);
    for (let row = 0; row < values.length; row++) values[row] = read(cells[row] ?? null);
    return values;
  };
}

/** Turns a batch into rows. */
export function rowsReader(schema: StructType): (batch: Batch) => Row[] {
  const makeRow = rowMaker(schema);
  const readers = schema.fields.map((field) => columnReader(field.dataType));
  return ({ length, columns }) => {
    // A column at a time, as each loop then meets one kind of array.
    const blank = readers.map((): Value => null);
    const lists = new Array<Value[]>(length);
    for (let row = 0; row < length; row++) lists[row] = blank.slice();
    for (const [at, read] of readers.entries()) spread(read(columns[at] ?? []), lists, at);
    return lists.map(makeRow);
  };
}

function spread(column: ArrayLike<Value>, lists: readonly Value[][], at: number): void {
  for (let row = 0; row < lists.length; row++) (lists[row] as Value[])[at] = column[row] ?? null;
}

/** The rows that `batches` hold. */
export function readRows(schema: StructType, batches: readonly Batch[]): Row[] {
  return batches.flatMap(rowsReader(schema));
}

const asItIs = (cell: boolean | number | string) => cell;

function readLong(cell: bigint): number | bigint {
  const number = Number(cell);
  return Number.isSafeInteger(number) ? number : cell;
}

/** Goes by the two halves of each, as to make a bigint costs many times more. */
function readLongs(cells: BigInt64Array): Value[] {
  const halves = new Int32Array(cells.buffer, cells.byteOffset, 2 * cells.length);
  const values = new Array<Value>(cells.length);
  for (let row = 0; row < values.length; row++) {
    const low = halves[2 * row] ?? 0;
    const high = halves[2 * row + 1] ?? 0;
    const number = high === low >> 31 ? low : high * 2 ** 32 + (low >>> 0);
    values[row] = Number.isSafeInteger(number) ? number : (cells[row] ?? null);
  }
  return values;
}

function presentReader(type: DataType): (cell: never) => Value {
  switch (type.kind) {
    case "void":
    case "boolean":
    case "byte":
    case "short":
    case "integer":
    case "float":
    case "double":
    case "string":
      return asItIs;
    case "binary":
      return (cell: Uint8Array) => new Uint8Array(cell);
    case "long":
      return readLong;
    case "decimal":
      return (cell: bigint) => new Decimal(decimalText(cell, type.scale));
    case "date":
      return (cell: number) => new Temporal.PlainDate(...dateFields(cell));
    case "timestamp":
      return Timestamp.fromEpochMicros;
    case "timestamp_ntz":
      return (cell: bigint) => {
        const { days, micros } = splitDays(cell);
        return new Temporal.PlainDateTime(...dateFields(days), ...clockFields(micros));
      };
    case "time":
      return (cell: bigint) => new Temporal.PlainTime(...clockFields(Number(cell)));
    case "daytimeinterval":
      return readDuration;
    case "yearmonthinterval":
    case "interval":
      return () => {
        throw notImplemented(
          `Collecting the type ${type.simpleString()}`,
          'Cast it to "string" first.',
        );
      };
    case "array": {
      const read = valueReader(type.elementType);
      return (cell: readonly Cell[]) => cell.map(read);
    }
    case "map": {
      const [readKey, read] = [valueReader(type.keyType), valueReader(type.valueType)];
      return (cell: readonly [Cell, Cell][]) =>
        new Map(cell.map(([k, v]) => [readKey(k), read(v)]));
    }
    case "struct": {
      const makeRow = rowMaker(type);
      const readers = type.fields.map((field) => valueReader(field.dataType));
      return (cell: readonly Cell[]) => makeRow(readers.map((read, at) => read(cell[at] ?? null)));
    }
    case "vector":
      return ([kind, size, indices, values]: VectorCell) =>
        kind === 1 ? new DenseVector(values) : new SparseVector(size, indices, values);
    case "matrix":
      return ([kind, rows, columns, colPtrs, rowIndices, values, isTransposed]: MatrixCell) =>
        kind === 1
          ? new DenseMatrix(rows, columns, values, isTransposed)
          : new SparseMatrix(rows, columns, colPtrs, rowIndices, values, isTransposed);
  }
}

function dateFields(days: number): [number, number, number] {
  const { year, month, day } = civilFromDays(days);
  return [year, month, day];
}

function clockFields(microsOfDay: number): [number, number, number, number, number] {
  const { hour, minute, second, micros } = clockOf(microsOfDay);
  return [hour, minute, second, Math.floor(micros / 1000), micros % 1000];
}

function readDuration(cell: bigint): Temporal.Duration {
  if (cell < 0n) return readDuration(-cell).negated();
  const { days, micros } = splitDays(cell);
  return new Temporal.Duration(0, 0, 0, days, ...clockFields(micros));
}
