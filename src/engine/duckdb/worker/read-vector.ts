import duckdb from "@duckdb/node-bindings";
import type { Cell } from "../../../types/cell.ts";
import { isValid, LIST_WORDS, type Packed, type PackedBatch } from "../../channel/packing.ts";
import { itemOf, NUMBER_ARRAYS, type NumberArrayType, type Storage } from "../storage.ts";
import { decimalArray } from "./layout.ts";
import { readStrings } from "./strings.ts";

/** The columns of `chunk`, from the one at `skip` on. The binding hands over copies, so they outlive the chunk. */
export function readChunk(
  chunk: duckdb.DataChunk,
  storages: readonly Storage[],
  skip = 0,
): PackedBatch {
  const length = duckdb.data_chunk_get_size(chunk);
  const columns = storages.map((storage, index) =>
    readVector(duckdb.data_chunk_get_vector(chunk, skip + index), storage, length),
  );
  return { length, columns };
}

function readVector(vector: duckdb.Vector, storage: Storage, length: number): Packed {
  if (length === 0) return [];
  const validity = validityOf(vector, length);
  switch (storage.kind) {
    case "plain": {
      const { name } = storage;
      if (name === "VARCHAR" || name === "BLOB") {
        const kind = name === "BLOB" ? "binaries" : "texts";
        return { kind, ...readStrings(vector, length, validity) };
      }
      const values = numbersOf(vector, NUMBER_ARRAYS[name], length);
      return { kind: name === "BOOLEAN" ? "booleans" : "numbers", values, validity };
    }
    case "decimal":
      return readDecimals(vector, storage.precision, length, validity);
    case "struct": {
      const fields = (storage.isEmpty ? [] : storage.fields).map((field, index) =>
        readVector(duckdb.struct_vector_get_child(vector, index), field, length),
      );
      return { kind: "structs", length, fields, validity };
    }
    default: {
      const entries = numbersOf(vector, Int32Array, LIST_WORDS * length);
      const child = duckdb.list_vector_get_child(vector);
      const items = readVector(child, itemOf(storage), duckdb.list_vector_get_size(vector));
      return { kind: "lists", entries, items, validity };
    }
  }
}

/** The bits that mark rows as not null, if any row is null. */
function validityOf(vector: duckdb.Vector, length: number): Uint8Array | undefined {
  const bits: Uint8Array | null = duckdb.vector_get_validity(vector, Math.ceil(length / 64) * 8);
  if (!bits) return undefined;
  const words = new Int32Array(bits.buffer, bits.byteOffset, bits.length / 4);
  const tail = (1 << (length & 31)) - 1;
  let all = (words[length >> 5] ?? 0) | ~tail;
  for (let at = 0; at < length >> 5; at++) all &= words[at] ?? 0;
  return all === -1 ? undefined : bits;
}

function readDecimals(
  vector: duckdb.Vector,
  precision: number,
  length: number,
  validity: Uint8Array | undefined,
): Cell[] {
  const isWide = precision > 18;
  const words = numbersOf(vector, decimalArray(precision), isWide ? 2 * length : length);
  const word = (index: number) => BigInt(words[index] ?? 0);
  const cells = new Array<Cell>(length);
  for (let row = 0; row < length; row++) {
    if (!isValid(validity, row)) cells[row] = null;
    else if (isWide) cells[row] = (word(2 * row + 1) << 64n) | BigInt.asUintN(64, word(2 * row));
    else cells[row] = word(row);
  }
  return cells;
}

function numbersOf<Type extends NumberArrayType>(
  vector: duckdb.Vector,
  Type: Type,
  length: number,
): Type["prototype"] {
  const { buffer, byteOffset } = duckdb.vector_get_data(vector, length * Type.BYTES_PER_ELEMENT);
  return new Type(buffer as ArrayBuffer, byteOffset, length);
}
