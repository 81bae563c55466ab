import duckdb from "@duckdb/node-bindings";
import type { Cell, CellColumn } from "../../../types/cell.ts";
import { unpackLists } from "../../channel/long-lists.ts";
import { isStrings, NULL_SIZE, type NumberArray, type Packed } from "../../channel/packing.ts";
import { numberArrayOf, pack, validityOf, validityWithout } from "../pack.ts";
import type { Storage } from "../storage.ts";
import { decimalArray, entryOf } from "./layout.ts";
import { writeStrings } from "./strings.ts";

/** Fills `vector`, from its start, with `column`. */
export function writeVector(vector: duckdb.Vector, storage: Storage, column: Packed): void {
  if (!("kind" in column)) {
    if (column.length > 0) writeCells(vector, storage, column);
  } else if (column.kind === "lists") {
    writeCells(vector, storage, unpackLists(column));
  } else if (isStrings(column)) {
    writeStrings(vector, column);
    writeValidity(vector, validityWithout(column.sizes, NULL_SIZE));
  } else {
    writeNumbers(vector, column.values);
    writeValidity(vector, column.validity);
  }
}

function writeCells(vector: duckdb.Vector, storage: Storage, cells: CellColumn): void {
  if (storage.kind !== "plain") writeValidity(vector, validityOf(cells));
  switch (storage.kind) {
    case "plain":
      writeVector(vector, storage, pack(cells, storage));
      break;
    case "decimal":
      writeNumbers(
        vector,
        numberArrayOf(decimalArray(storage.precision), decimalWords(storage.precision, cells)),
      );
      break;
    case "list":
      writeLists(vector, storage.element, cells);
      break;
    case "map":
      writeLists(vector, entryOf(storage), cells);
      break;
    case "struct":
      storage.fields.forEach((field, index) => {
        const values = new Array<Cell>(cells.length);
        for (let row = 0; row < cells.length; row++)
          values[row] = itemsOf(cells[row] ?? null)[index] ?? null;
        writeVector(duckdb.struct_vector_get_child(vector, index), field, values);
      });
  }
}

function writeValidity(vector: duckdb.Vector, bits: Uint8Array | undefined): void {
  if (!bits) return;
  duckdb.vector_ensure_validity_writable(vector);
  duckdb.copy_data_to_vector_validity(vector, 0, bits.buffer as ArrayBuffer, 0, bits.byteLength);
}

function writeNumbers(
  vector: duckdb.Vector,
  { buffer, byteOffset, byteLength }: NumberArray,
): void {
  duckdb.copy_data_to_vector(vector, 0, buffer as ArrayBuffer, byteOffset, byteLength);
}

function decimalWords(precision: number, cells: CellColumn): CellColumn {
  if (precision <= 9) return Array.from(cells, Number);
  if (precision <= 18) return cells;
  return Array.from(cells).flatMap((cell) =>
    typeof cell === "bigint" ? [cell, cell >> 64n] : [0n, 0n],
  );
}

function writeLists(vector: duckdb.Vector, element: Storage, cells: CellColumn): void {
  const entries = new Int32Array(4 * cells.length);
  const lists = new Array<readonly Cell[]>(cells.length);
  let count = 0;
  for (let row = 0; row < cells.length; row++) {
    const list = itemsOf(cells[row] ?? null);
    lists[row] = list;
    entries[4 * row] = count;
    entries[4 * row + 2] = list.length;
    count += list.length;
  }
  writeNumbers(vector, entries);
  duckdb.list_vector_reserve(vector, count);
  duckdb.list_vector_set_size(vector, count);
  const isDouble = element.kind === "plain" && element.name === "DOUBLE";
  const items = (isDouble && joinedDoubles(lists, count)) || joined(lists);
  writeVector(duckdb.list_vector_get_child(vector), element, items);
}

function joined(lists: readonly (readonly Cell[])[]): Cell[] {
  const items: Cell[] = [];
  for (const list of lists) for (const item of list) items.push(item);
  return items;
}

/** The lists end to end, unless one holds a null. */
function joinedDoubles(
  lists: readonly (readonly Cell[])[],
  count: number,
): Float64Array | undefined {
  const doubles = new Float64Array(count);
  let offset = 0;
  for (const list of lists) {
    for (let at = 0; at < list.length; at++) {
      const item = list[at];
      if (typeof item !== "number") return undefined;
      doubles[offset++] = item;
    }
  }
  return doubles;
}

function itemsOf(cell: Cell): readonly Cell[] {
  return Array.isArray(cell) ? cell : [];
}
