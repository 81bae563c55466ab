import type { Cell, CellColumn } from "./cell.ts";
import type { CellWriter } from "./cell-writer.ts";
import type { DataType } from "./data-type.ts";

/** Fills a column of a known length with users' values, in the order of its rows. */
export interface ColumnBuilder {
  set(row: number, value: unknown): void;
  finish(): CellColumn;
}

type Numbers = Int8Array | Int16Array | Int32Array | Float32Array | Float64Array;

const NUMBER_ARRAYS: { [Kind in DataType["kind"]]?: new (length: number) => Numbers } = {
  byte: Int8Array,
  short: Int16Array,
  integer: Int32Array,
  float: Float32Array,
  double: Float64Array,
};

/** A value that `type` holds as it is goes straight in. `write` checks and converts any other. */
export function columnBuilder(type: DataType, write: CellWriter, length: number): ColumnBuilder {
  const NumberArray = NUMBER_ARRAYS[type.kind];
  if (NumberArray) return new NumberBuilder(new NumberArray(length), write);
  if (type.kind === "long") return new LongBuilder(length, write);
  return new CellBuilder(length, write, type.kind);
}

class CellBuilder implements ColumnBuilder {
  readonly #cells: Cell[];
  readonly #write: CellWriter;
  readonly #takesText: boolean;
  readonly #takesBooleans: boolean;

  constructor(length: number, write: CellWriter, kind: DataType["kind"]) {
    this.#cells = new Array<Cell>(length);
    this.#write = write;
    this.#takesText = kind === "string";
    this.#takesBooleans = kind === "boolean";
  }

  set(row: number, value: unknown): void {
    const isCell =
      (typeof value === "string" && this.#takesText) ||
      (typeof value === "boolean" && this.#takesBooleans);
    this.#cells[row] = isCell ? value : this.#write(value);
  }

  finish(): CellColumn {
    return this.#cells;
  }
}

class NumberBuilder implements ColumnBuilder {
  readonly #numbers: Numbers;
  readonly #write: CellWriter;
  readonly #nullRows: number[] = [];

  constructor(numbers: Numbers, write: CellWriter) {
    this.#numbers = numbers;
    this.#write = write;
  }

  set(row: number, value: unknown): void {
    if (typeof value === "number") {
      this.#numbers[row] = value;
      if (this.#numbers[row] === value) return;
    }
    const cell = this.#write(value);
    if (cell === null) this.#nullRows.push(row);
    else this.#numbers[row] = Number(cell);
  }

  finish(): CellColumn {
    return withNulls(this.#numbers, this.#nullRows);
  }
}

/** Writes a number as two halves, as to make a bigint of it costs many times more. */
class LongBuilder implements ColumnBuilder {
  readonly #longs: BigInt64Array;
  readonly #halves: Int32Array;
  readonly #write: CellWriter;
  readonly #nullRows: number[] = [];

  constructor(length: number, write: CellWriter) {
    this.#longs = new BigInt64Array(length);
    this.#halves = new Int32Array(this.#longs.buffer);
    this.#write = write;
  }

  set(row: number, value: unknown): void {
    if (typeof value === "number" && Number.isSafeInteger(value)) {
      this.#halves[2 * row] = value;
      this.#halves[2 * row + 1] = Math.floor(value / 2 ** 32);
      return;
    }
    const cell = this.#write(value);
    if (typeof cell === "bigint") this.#longs[row] = cell;
    else this.#nullRows.push(row);
  }

  finish(): CellColumn {
    return withNulls(this.#longs, this.#nullRows);
  }
}

function withNulls(numbers: CellColumn, nullRows: readonly number[]): CellColumn {
  if (nullRows.length === 0) return numbers;
  const cells = new Array<Cell>(numbers.length).fill(null);
  for (let row = 0, next = 0; row < cells.length; row++) {
    if (row === nullRows[next]) next++;
    else cells[row] = numbers[row] ?? null;
  }
  return cells;
}
