// Cells into the form in which they cross threads, and which DuckDB's vectors take as it is.

import { type Batch, type Cell, type CellColumn, slicesOf } from "../../types/cell.ts";
import { LIST_WORDS, type Packed, type PackedBatch } from "../channel/packing.ts";
import { packPlain, validityOf } from "./pack-plain.ts";
import { itemOf, type Storage } from "./storage.ts";

/** The rows that one of DuckDB's vectors holds. */
export const VECTOR_SIZE = 2048;

/** `batch` in parts that each fill one chunk of DuckDB's. */
export function packChunks(batch: Batch, storages: readonly Storage[]): PackedBatch[] {
  return Array.from(slicesOf(batch, VECTOR_SIZE), ({ length, columns }) => ({
    length,
    columns: storages.map((storage, at) => pack(columns[at] ?? [], storage)),
  }));
}

export function pack(cells: CellColumn, storage: Storage): Packed {
  switch (storage.kind) {
    case "plain":
      return packPlain(cells, storage.name);
    case "decimal":
      return cells;
    case "struct":
      return packStructs(cells, storage.isEmpty ? [] : storage.fields);
    default:
      return packLists(cells, itemOf(storage));
  }
}

function packStructs(cells: CellColumn, storages: readonly Storage[]): Packed {
  const fields = storages.map((storage, index) => {
    const values = new Array<Cell>(cells.length);
    for (let row = 0; row < cells.length; row++) values[row] = itemsOf(cells[row])[index] ?? null;
    return pack(values, storage);
  });
  return { kind: "structs", length: cells.length, fields, validity: validityOf(cells) };
}

function packLists(cells: CellColumn, item: Storage): Packed {
  const entries = new Int32Array(LIST_WORDS * cells.length);
  let count = 0;
  for (let row = 0; row < cells.length; row++) {
    const { length } = itemsOf(cells[row]);
    entries[LIST_WORDS * row] = count;
    entries[LIST_WORDS * row + 2] = length;
    count += length;
  }
  const isDouble = item.kind === "plain" && item.name === "DOUBLE";
  const items = (isDouble && joinedDoubles(cells, count)) || joined(cells, count);
  return { kind: "lists", entries, items: pack(items, item), validity: validityOf(cells) };
}

function joined(lists: CellColumn, count: number): Cell[] {
  const items = new Array<Cell>(count);
  for (let row = 0, end = 0; row < lists.length; row++) {
    const list = itemsOf(lists[row]);
    for (let at = 0; at < list.length; at++) items[end++] = list[at] ?? null;
  }
  return items;
}

/** The lists end to end, unless one holds a null. */
function joinedDoubles(lists: CellColumn, count: number): Float64Array | undefined {
  const doubles = new Float64Array(count);
  for (let row = 0, end = 0; row < lists.length; row++) {
    const list = itemsOf(lists[row]);
    for (let at = 0; at < list.length; at++) {
      const item = list[at];
      if (typeof item !== "number") return undefined;
      doubles[end++] = item;
    }
  }
  return doubles;
}

function itemsOf(cell: Cell | undefined): readonly Cell[] {
  return Array.isArray(cell) ? cell : [];
}
