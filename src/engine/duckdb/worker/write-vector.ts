import duckdb from "@duckdb/node-bindings";
import type { CellColumn } from "../../../types/cell.ts";
import {
  lengthOf,
  NULL_SIZE,
  type NumberArray,
  type Packed,
  type PackedLists,
  type PackedStructs,
} from "../../channel/packing.ts";
import { pack } from "../pack.ts";
import { numberArrayOf, validityOf, validityWithout } from "../pack-plain.ts";
import { itemOf, type Storage } from "../storage.ts";
import { decimalArray } from "./layout.ts";
import { writeStrings } from "./strings.ts";

/** Fills `vector`, from its start, with `column`: cells, or what `pack` has made of them for `storage`. */
export function writeVector(vector: duckdb.Vector, storage: Storage, column: Packed): void {
  if (lengthOf(column) === 0) return;
  if (!("kind" in column)) {
    if (storage.kind === "decimal") writeDecimals(vector, storage.precision, column);
    else writeVector(vector, storage, pack(column, storage));
  } else if ("sizes" in column) {
    writeStrings(vector, column);
    writeValidity(vector, validityWithout(column.sizes, NULL_SIZE));
  } else {
    writeValidity(vector, column.validity);
    if ("values" in column) writeNumbers(vector, column.values);
    else if (column.kind === "lists" && (storage.kind === "list" || storage.kind === "map"))
      writeLists(vector, itemOf(storage), column);
    else if (column.kind === "structs" && storage.kind === "struct")
      writeFields(vector, storage.fields, column);
    else throw new TypeError(`A column of ${column.kind} does not fit its vector.`);
  }
}

function writeValidity(vector: duckdb.Vector, bits: Uint8Array | undefined): void {
  if (!bits) return;
  duckdb.vector_ensure_validity_writable(vector);
  duckdb.copy_data_to_vector_validity(
    vector,
    0,
    bits.buffer as ArrayBuffer,
    bits.byteOffset,
    bits.byteLength,
  );
}

function writeNumbers(
  vector: duckdb.Vector,
  { buffer, byteOffset, byteLength }: NumberArray,
): void {
  duckdb.copy_data_to_vector(vector, 0, buffer as ArrayBuffer, byteOffset, byteLength);
}

function writeDecimals(vector: duckdb.Vector, precision: number, cells: CellColumn): void {
  writeValidity(vector, validityOf(cells));
  writeNumbers(vector, numberArrayOf(decimalArray(precision), decimalWords(precision, cells)));
}

function decimalWords(precision: number, cells: CellColumn): CellColumn {
  if (precision <= 9) return Array.from(cells, Number);
  if (precision <= 18) return cells;
  return Array.from(cells).flatMap((cell) =>
    typeof cell === "bigint" ? [cell, cell >> 64n] : [0n, 0n],
  );
}

function writeLists(vector: duckdb.Vector, item: Storage, { entries, items }: PackedLists): void {
  const count = lengthOf(items);
  writeNumbers(vector, entries);
  duckdb.list_vector_reserve(vector, count);
  duckdb.list_vector_set_size(vector, count);
  writeVector(duckdb.list_vector_get_child(vector), item, items);
}

/** The field that stands in for those of an empty struct gets nulls. */
function writeFields(vector: duckdb.Vector, storages: readonly Storage[], structs: PackedStructs) {
  storages.forEach((storage, index) => {
    const field = structs.fields[index] ?? new Array<null>(structs.length).fill(null);
    writeVector(duckdb.struct_vector_get_child(vector, index), storage, field);
  });
}
