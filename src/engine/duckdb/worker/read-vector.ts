import duckdb from "@duckdb/node-bindings";
import type { Batch, Cell, CellColumn } from "../../../types/cell.ts";
import type { Storage } from "../storage.ts";
import { decimalArray, entryOf, NUMBER_ARRAYS, type NumberArrayType } from "./layout.ts";
import { readStrings } from "./read-strings.ts";

/**
 * The columns of `chunk`, from the one at `skip` on. Unless `copy` is set, typed arrays are views
 * of DuckDB's memory.
 */
export function readChunk(
  chunk: duckdb.DataChunk,
  storages: readonly Storage[],
  { skip = 0, copy = false },
): Batch {
  const length = duckdb.data_chunk_get_size(chunk);
  const columns = storages.map((storage, index) => {
    const cells = readVector(duckdb.data_chunk_get_vector(chunk, skip + index), storage, length);
    return copy && ArrayBuffer.isView(cells) ? cells.slice() : cells;
  });
  return { length, columns };
}

function readVector(vector: duckdb.Vector, storage: Storage, length: number): CellColumn {
  if (length === 0) return [];
  const validity = validityOf(vector, length);
  const isNull = (row: number) => !!validity && !((validity[row >> 3] ?? 0) & (1 << (row & 7)));
  const reader = readerOf(vector, storage, length, isNull);
  if (!validity && typeof reader !== "function") return reader;
  const cells = new Array<Cell>(length);
  for (let row = 0; row < length; row++) {
    cells[row] = isNull(row)
      ? null
      : typeof reader === "function"
        ? reader(row)
        : (reader[row] ?? null);
  }
  return cells;
}

/** The bits that mark rows as not null, if any row is null. */
function validityOf(vector: duckdb.Vector, length: number): Uint8Array | undefined {
  const bits: Uint8Array | null = duckdb.vector_get_validity(vector, Math.ceil(length / 64) * 8);
  const wholeBytes = length >> 3;
  const tail = (1 << (length & 7)) - 1;
  const isFull = bits?.every((byte, at) =>
    at < wholeBytes ? byte === 0xff : at > wholeBytes || (byte & tail) === tail,
  );
  return bits && !isFull ? bits : undefined;
}

/** The cells as they lie in memory, or a function that decodes one that is not null. */
function readerOf(
  vector: duckdb.Vector,
  storage: Storage,
  length: number,
  isNull: (row: number) => boolean,
): CellColumn | ((row: number) => Cell) {
  switch (storage.kind) {
    case "plain": {
      const { name } = storage;
      if (name === "VARCHAR" || name === "BLOB") return readStrings(vector, length, name, isNull);
      const numbers = view(vector, NUMBER_ARRAYS[name], length);
      return name === "BOOLEAN" ? (row) => numbers[row] !== 0 : numbers;
    }
    case "decimal": {
      const isWide = storage.precision > 18;
      const words = view(vector, decimalArray(storage.precision), isWide ? 2 * length : length);
      const word = (index: number) => BigInt(words[index] ?? 0);
      return isWide
        ? (row) => (word(2 * row + 1) << 64n) | BigInt.asUintN(64, word(2 * row))
        : word;
    }
    case "list":
      return listReader(vector, storage.element, length);
    case "map":
      return listReader(vector, entryOf(storage), length);
    case "struct": {
      const fields = (storage.isEmpty ? [] : storage.fields).map((field, index) =>
        readVector(duckdb.struct_vector_get_child(vector, index), field, length),
      );
      return (row) => fields.map((field) => field[row] ?? null);
    }
  }
}

function listReader(
  vector: duckdb.Vector,
  element: Storage,
  length: number,
): (row: number) => Cell {
  // Each entry is an offset and a length of 64 bits, of which the low halves are enough.
  const entries = view(vector, Int32Array, 4 * length);
  const items = readVector(
    duckdb.list_vector_get_child(vector),
    element,
    duckdb.list_vector_get_size(vector),
  );
  if (items instanceof Float64Array)
    return (row) => doublesIn(items, Number(entries[4 * row]), Number(entries[4 * row + 2]));
  return (row) => {
    const offset = Number(entries[4 * row]);
    const list = new Array<Cell>(Number(entries[4 * row + 2]));
    for (let index = 0; index < list.length; index++) list[index] = items[offset + index] ?? null;
    return list;
  };
}

/** In a loop of their own, and in an array without holes, V8 keeps doubles unboxed. */
function doublesIn(items: Float64Array, offset: number, length: number): number[] {
  const list: number[] = [];
  for (let index = 0; index < length; index++) list.push(items[offset + index] ?? 0);
  return list;
}

function view(
  vector: duckdb.Vector,
  Type: NumberArrayType,
  length: number,
): InstanceType<NumberArrayType> {
  const { buffer, byteOffset } = duckdb.vector_get_data(vector, length * Type.BYTES_PER_ELEMENT);
  return new Type(buffer as ArrayBuffer, byteOffset, length);
}
