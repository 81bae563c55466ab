import duckdb from "@duckdb/node-bindings";
import type { Cell, CellColumn } from "../../../types/cell.ts";
import { packLists } from "../../channel/long-lists.ts";
import { isValid, type Packed, type PackedBatch, unpack } from "../../channel/packing.ts";
import { NUMBER_ARRAYS, type NumberArrayType, type Storage } from "../storage.ts";
import { decimalArray, entryOf } from "./layout.ts";
import { readStrings } from "./strings.ts";

/**
 * The columns of `chunk`, from the one at `skip` on. The binding hands over copies, so they outlive
 * the chunk. In a result, which goes to another thread, long lists are packed too.
 */
export function readChunk(
  chunk: duckdb.DataChunk,
  storages: readonly Storage[],
  { skip = 0, isResult = false },
): PackedBatch {
  const length = duckdb.data_chunk_get_size(chunk);
  const columns = storages.map((storage, index) =>
    readVector(duckdb.data_chunk_get_vector(chunk, skip + index), storage, length, isResult),
  );
  return { length, columns };
}

function readVector(
  vector: duckdb.Vector,
  storage: Storage,
  length: number,
  isResult = false,
): Packed {
  if (length === 0) return [];
  const validity = validityOf(vector, length);
  if (storage.kind !== "plain") {
    const read = readerOf(vector, storage, length);
    const cells = new Array<Cell>(length);
    for (let row = 0; row < length; row++) cells[row] = isValid(validity, row) ? read(row) : null;
    return isResult ? packLists(cells) : cells;
  }
  const { name } = storage;
  if (name === "VARCHAR" || name === "BLOB") {
    const kind = name === "BLOB" ? "binaries" : "texts";
    return { kind, ...readStrings(vector, length, validity) };
  }
  const values = numbersOf(vector, NUMBER_ARRAYS[name], length);
  const kind = name === "BOOLEAN" ? "booleans" : "numbers";
  return { kind, values, validity };
}

function readCells(vector: duckdb.Vector, storage: Storage, length: number): CellColumn {
  return unpack(readVector(vector, storage, length), true);
}

/** The bits that mark rows as not null, if any row is null. */
function validityOf(vector: duckdb.Vector, length: number): Uint8Array | undefined {
  const bits: Uint8Array | null = duckdb.vector_get_validity(vector, Math.ceil(length / 64) * 8);
  if (!bits) return undefined;
  const wholeBytes = length >> 3;
  const tail = (1 << (length & 7)) - 1;
  let isFull = ((bits[wholeBytes] ?? 0) & tail) === tail;
  for (let at = 0; isFull && at < wholeBytes; at++) isFull = bits[at] === 0xff;
  return isFull ? undefined : new Uint8Array(bits);
}

/** A function that decodes a row which is not null. */
function readerOf(
  vector: duckdb.Vector,
  storage: Exclude<Storage, { kind: "plain" }>,
  length: number,
): (row: number) => Cell {
  switch (storage.kind) {
    case "decimal": {
      const isWide = storage.precision > 18;
      const words = numbersOf(
        vector,
        decimalArray(storage.precision),
        isWide ? 2 * length : length,
      );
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
        readCells(duckdb.struct_vector_get_child(vector, index), field, length),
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
  const entries = numbersOf(vector, Int32Array, 4 * length);
  const items = readCells(
    duckdb.list_vector_get_child(vector),
    element,
    duckdb.list_vector_get_size(vector),
  );
  if (items instanceof Float64Array) return doublesReader(items, entries);
  return (row) => {
    const offset = Number(entries[4 * row]);
    const list = new Array<Cell>(Number(entries[4 * row + 2]));
    for (let index = 0; index < list.length; index++) list[index] = items[offset + index] ?? null;
    return list;
  };
}

/** V8 keeps doubles unboxed in an array without holes, and copies one much sooner than it grows one. */
function doublesReader(
  items: Float64Array,
  entries: ArrayLike<number | bigint>,
): (row: number) => number[] {
  let last: number[] = [];
  return (row) => {
    const offset = Number(entries[4 * row]);
    const length = Number(entries[4 * row + 2]);
    const list = last.length >= length ? last.slice(0, length) : [];
    for (let index = 0; index < length; index++) list[index] = items[offset + index] ?? 0;
    if (length > last.length) last = list;
    return list;
  };
}

function numbersOf(
  vector: duckdb.Vector,
  Type: NumberArrayType,
  length: number,
): InstanceType<NumberArrayType> {
  const { buffer, byteOffset } = duckdb.vector_get_data(vector, length * Type.BYTES_PER_ELEMENT);
  return new Type(buffer as ArrayBuffer, byteOffset, length);
}
