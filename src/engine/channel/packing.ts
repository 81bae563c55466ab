// A column crosses threads far sooner as a few blocks of bytes than as an array of cells.

import { isAscii } from "node:buffer";
import type { Batch, Cell, CellColumn } from "../../types/cell.ts";
import { zeros } from "../../types/linalg-cells.ts";

export type NumberArray =
  Int8Array | Int16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;

/** Values of a fixed width. Those of null rows mean nothing. */
interface PackedNumbers {
  readonly kind: "numbers" | "booleans";
  readonly values: NumberArray;
  /** A bit for each row, which is set unless the row is null. Absent if none is. */
  readonly validity: Uint8Array | undefined;
}

/** Strings end to end, text as UTF-8. */
export interface PackedStrings {
  readonly kind: "texts" | "binaries";
  readonly bytes: Uint8Array;
  /** The bytes of each row, or `NULL_SIZE`. */
  readonly sizes: Int32Array;
}

/** Lists and maps. A row's entry has four words, of which the first is its offset and the third its length. */
export interface PackedLists {
  readonly kind: "lists";
  readonly entries: Int32Array;
  readonly items: Packed;
  readonly validity: Uint8Array | undefined;
}

export interface PackedStructs {
  readonly kind: "structs";
  readonly length: number;
  readonly fields: readonly Packed[];
  readonly validity: Uint8Array | undefined;
}

/** Decimals stay cells. */
export type Packed = CellColumn | PackedNumbers | PackedStrings | PackedLists | PackedStructs;

export interface PackedBatch {
  readonly length: number;
  readonly columns: readonly Packed[];
}

export const NULL_SIZE = -1;
export const LIST_WORDS = 4;
/** The longest text that is made of a whole column, well within what a string can hold. */
export const LONGEST_JOINED = 2 ** 26;
/** From this length on, V8 makes a part of a string by pointing into the whole, which it keeps alive. */
const SHORTEST_SLICE = 13;

export function isValid(validity: Uint8Array | undefined, row: number): boolean {
  return !validity || ((validity[row >> 3] ?? 0) & (1 << (row & 7))) !== 0;
}

export function lengthOf(packed: Packed): number {
  if (!("kind" in packed) || packed.kind === "structs") return packed.length;
  if (packed.kind === "lists") return packed.entries.length / LIST_WORDS;
  return "sizes" in packed ? packed.sizes.length : packed.values.length;
}

/** Cells that `areBrief` are dropped with their batch, so its strings may share their memory. */
export function unpackBatch({ length, columns }: PackedBatch, { areBrief = false } = {}): Batch {
  return { length, columns: columns.map((column) => unpack(column, areBrief)) };
}

export function unpack(packed: Packed, areBrief = false): CellColumn {
  if (!("kind" in packed)) return packed;
  switch (packed.kind) {
    case "numbers":
      return numbersOf(packed);
    case "booleans":
      return booleansOf(packed);
    case "texts":
      return textsOf(packed, areBrief);
    case "binaries":
      return binariesOf(packed);
    default: {
      const read = readerOf(packed, areBrief);
      const cells = new Array<Cell>(lengthOf(packed));
      for (let row = 0; row < cells.length; row++) cells[row] = read(row);
      return cells;
    }
  }
}

export type CellReader = (row: number) => Cell;

/** Makes a nested cell only when it is asked for. */
export function readerOf(packed: Packed, areBrief: boolean): CellReader {
  if ("kind" in packed) {
    if (packed.kind === "lists") return listReader(packed, areBrief);
    if (packed.kind === "structs") return structReader(packed, areBrief);
    if (packed.kind === "numbers") {
      const { values, validity } = packed;
      return (row) => (isValid(validity, row) ? (values[row] ?? null) : null);
    }
  }
  const cells = unpack(packed, areBrief);
  return (row) => cells[row] ?? null;
}

function structReader({ fields, validity }: PackedStructs, areBrief: boolean): CellReader {
  const readers = fields.map((field) => readerOf(field, areBrief));
  return (row) => {
    if (!isValid(validity, row)) return null;
    const cells = new Array<Cell>(readers.length);
    for (let at = 0; at < cells.length; at++) cells[at] = readers[at]?.(row) ?? null;
    return cells;
  };
}

function listReader({ entries, items, validity }: PackedLists, areBrief: boolean): CellReader {
  const doubles = "kind" in items && items.kind === "numbers" && !items.validity && items.values;
  if (doubles instanceof Float64Array) {
    return (row) => {
      if (!isValid(validity, row)) return null;
      const offset = entries[LIST_WORDS * row] ?? 0;
      const list = zeros(entries[LIST_WORDS * row + 2] ?? 0);
      for (let at = 0; at < list.length; at++) list[at] = doubles[offset + at] ?? 0;
      return list;
    };
  }
  const read = readerOf(items, areBrief);
  return (row) => {
    if (!isValid(validity, row)) return null;
    const offset = entries[LIST_WORDS * row] ?? 0;
    const list = new Array<Cell>(entries[LIST_WORDS * row + 2] ?? 0);
    for (let at = 0; at < list.length; at++) list[at] = read(offset + at);
    return list;
  };
}

function numbersOf({ values, validity }: PackedNumbers): CellColumn {
  if (!validity) return values;
  const cells = new Array<Cell>(values.length).fill(null);
  for (let row = 0; row < cells.length; row++)
    if (isValid(validity, row)) cells[row] = values[row] ?? null;
  return cells;
}

function booleansOf({ values, validity }: PackedNumbers): Cell[] {
  const cells = new Array<Cell>(values.length);
  for (let row = 0; row < cells.length; row++)
    cells[row] = isValid(validity, row) ? values[row] !== 0 : null;
  return cells;
}

function binariesOf({ bytes, sizes }: PackedStrings): Cell[] {
  let end = 0;
  return Array.from(sizes, (size) => {
    if (size === NULL_SIZE) return null;
    end += size;
    return new Uint8Array(bytes.subarray(end - size, end));
  });
}

/** A call into Node costs far more than a slice does, so ASCII is decoded all at once. */
function textsOf({ bytes, sizes }: PackedStrings, areBrief: boolean): Cell[] {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const whole = buffer.length > LONGEST_JOINED ? "" : buffer.toString("latin1");
  const longestSliced = areBrief ? whole.length : Math.min(whole.length, SHORTEST_SLICE - 1);
  const isAllAscii = isAscii(buffer);
  const cells = new Array<Cell>(sizes.length);
  for (let row = 0, start = 0; row < cells.length; row++) {
    const size = sizes[row] ?? NULL_SIZE;
    if (size === NULL_SIZE) {
      cells[row] = null;
      continue;
    }
    const end = start + size;
    const isSliced = size <= longestSliced && (isAllAscii || isAsciiBetween(buffer, start, end));
    cells[row] = isSliced ? whole.slice(start, end) : buffer.toString("utf8", start, end);
    start = end;
  }
  return cells;
}

function isAsciiBetween(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if ((bytes[at] ?? 0) > 0x7f) return false;
  return true;
}
