import duckdb from "@duckdb/node-bindings";
import type { Cell, CellColumn } from "../../../types/cell.ts";
import type { Storage } from "../storage.ts";
import { decimalArray, entryOf, NUMBER_ARRAYS, type NumberArrayType } from "./layout.ts";
import { ENTRY_BYTES, INLINE_BYTES } from "./read-strings.ts";

/** Fills `vector`, from its start, with `cells`. */
export function writeVector(vector: duckdb.Vector, storage: Storage, cells: CellColumn): void {
  if (cells.length === 0) return;
  writeValidity(vector, cells);
  switch (storage.kind) {
    case "plain":
      if (storage.name === "VARCHAR" || storage.name === "BLOB") writeBytes(vector, cells);
      else writeNumbers(vector, NUMBER_ARRAYS[storage.name], cells);
      break;
    case "decimal":
      writeNumbers(vector, decimalArray(storage.precision), decimalWords(storage.precision, cells));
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

function writeValidity(vector: duckdb.Vector, cells: CellColumn): void {
  if (!Array.isArray(cells) || !cells.includes(null)) return;
  const bits = new Uint8Array(Math.ceil(cells.length / 64) * 8).fill(0xff);
  for (let row = 0; row < cells.length; row++) {
    if (cells[row] === null) bits[row >> 3] = (bits[row >> 3] ?? 0) & ~(1 << (row & 7));
  }
  duckdb.vector_ensure_validity_writable(vector);
  duckdb.copy_data_to_vector_validity(vector, 0, bits.buffer, 0, bits.byteLength);
}

function writeNumbers(vector: duckdb.Vector, Type: NumberArrayType, cells: CellColumn): void {
  const numbers = cells instanceof Type ? cells : pack(Type, cells);
  duckdb.copy_data_to_vector(
    vector,
    0,
    numbers.buffer as ArrayBuffer,
    numbers.byteOffset,
    numbers.byteLength,
  );
}

function pack(Type: NumberArrayType, cells: CellColumn): InstanceType<NumberArrayType> {
  const numbers = new Type(cells.length);
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    if (cell !== null) numbers[row] = typeof cell === "bigint" ? cell : Number(cell);
  }
  return numbers;
}

function decimalWords(precision: number, cells: CellColumn): CellColumn {
  if (precision <= 9) return Array.from(cells, Number);
  if (precision <= 18) return cells;
  return Array.from(cells).flatMap((cell) =>
    typeof cell === "bigint" ? [cell, cell >> 64n] : [0n, 0n],
  );
}

/** Short ASCII lies within its entry, so that one call writes all of it. */
function writeBytes(vector: duckdb.Vector, cells: CellColumn): void {
  const entries = new Uint8Array(cells.length * ENTRY_BYTES);
  const others: number[] = [];
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    if (cell !== null && !(typeof cell === "string" && inline(cell, entries, row * ENTRY_BYTES)))
      others.push(row);
  }
  duckdb.copy_data_to_vector(vector, 0, entries.buffer, 0, entries.byteLength);
  for (const row of others) {
    const cell = cells[row];
    if (typeof cell === "string") duckdb.vector_assign_string_element(vector, row, cell);
    else if (cell instanceof Uint8Array) duckdb.vector_assign_string_element_len(vector, row, cell);
  }
}

function inline(text: string, entries: Uint8Array, start: number): boolean {
  if (text.length > INLINE_BYTES) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) return false;
    entries[start + 4 + at] = code;
  }
  entries[start] = text.length;
  return true;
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
  writeNumbers(vector, Int32Array, entries);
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

/** The lists end to end, unless one holds a null. V8 copies each without boxing its doubles. */
function joinedDoubles(
  lists: readonly (readonly Cell[])[],
  count: number,
): Float64Array | undefined {
  const doubles = new Float64Array(count);
  let offset = 0;
  for (const list of lists) {
    if (list.includes(null)) return undefined;
    // The storage has made them numbers.
    doubles.set(list as readonly number[], offset);
    offset += list.length;
  }
  return doubles;
}

function itemsOf(cell: Cell): readonly Cell[] {
  return Array.isArray(cell) ? cell : [];
}
