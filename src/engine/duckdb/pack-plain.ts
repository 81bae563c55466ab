// Columns of numbers and of strings, packed.

import type { CellColumn } from "../../types/cell.ts";
import {
  LONGEST_JOINED,
  NULL_SIZE,
  type NumberArray,
  type Packed,
  type PackedStrings,
} from "../channel/packing.ts";
import { NUMBER_ARRAYS, type NumberArrayType, type PlainName } from "./storage.ts";

const UTF8 = new TextEncoder();

export function packPlain(cells: CellColumn, name: PlainName): Packed {
  // The storage says what the cells are.
  if (name === "VARCHAR") return packTexts(cells as readonly (string | null)[]);
  if (name === "BLOB") return packBinaries(cells as readonly (Uint8Array | null)[]);
  const values = numberArrayOf(NUMBER_ARRAYS[name], cells);
  return { kind: name === "BOOLEAN" ? "booleans" : "numbers", values, validity: validityOf(cells) };
}

export function validityOf(cells: CellColumn): Uint8Array | undefined {
  return Array.isArray(cells) ? validityWithout(cells, null) : undefined;
}

/** The bits of the rows that are not `mark`, in words of 64, unless no row is. */
export function validityWithout<T>(
  rows: ArrayLike<T> & { includes(mark: T): boolean },
  mark: T,
): Uint8Array | undefined {
  if (!rows.includes(mark)) return undefined;
  const bits = new Uint8Array(Math.ceil(rows.length / 64) * 8).fill(0xff);
  for (let row = 0; row < rows.length; row++)
    if (rows[row] === mark) bits[row >> 3] = (bits[row >> 3] ?? 0) & ~(1 << (row & 7));
  return bits;
}

/** A null becomes 0. */
export function numberArrayOf(Type: NumberArrayType, cells: CellColumn): NumberArray {
  if (cells instanceof Type) return cells;
  const numbers = new Type(cells.length);
  if (numbers instanceof BigInt64Array) {
    // The storage has made them bigints.
    for (let row = 0; row < cells.length; row++)
      if (cells[row] !== null) numbers[row] = cells[row] as bigint;
  } else {
    for (let row = 0; row < cells.length; row++) {
      const cell = cells[row];
      if (typeof cell === "number") numbers[row] = cell;
      else if (cell) numbers[row] = cell === true ? 1 : Number(cell);
    }
  }
  return numbers;
}

function packTexts(cells: readonly (string | null)[]): PackedStrings {
  const sizes = new Int32Array(cells.length);
  let characters = 0;
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row] ?? null;
    if (cell !== null && typeof cell !== "string") throw misfit(cell);
    sizes[row] = cell === null ? NULL_SIZE : cell.length;
    characters += cell === null ? 0 : cell.length;
  }
  if (characters <= LONGEST_JOINED) {
    // ASCII takes one call, as each character is a byte. Other text does not fit.
    const bytes = new Uint8Array(characters);
    if (UTF8.encodeInto(cells.join(""), bytes).read === characters)
      return { kind: "texts", bytes, sizes };
  }
  return { kind: "texts", bytes: encodeEach(cells, sizes, characters), sizes };
}

/** Sets `sizes` too. Joined, half a surrogate pair at the end of one cell could join the next's. */
function encodeEach(
  cells: readonly (string | null)[],
  sizes: Int32Array,
  characters: number,
): Uint8Array {
  const room =
    characters <= LONGEST_JOINED
      ? 3 * characters
      : cells.reduce((sum, cell) => sum + Buffer.byteLength(cell ?? ""), 0);
  const bytes = Buffer.allocUnsafeSlow(room);
  let end = 0;
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    if (!cell) continue;
    const size = copyShortAscii(cell, bytes, end) ? cell.length : bytes.write(cell, end);
    sizes[row] = size;
    end += size;
  }
  return end === room ? bytes : new Uint8Array(bytes.subarray(0, end));
}

/** Up to some length, a loop is faster than a call into Node. */
function copyShortAscii(text: string, bytes: Uint8Array, start: number): boolean {
  if (text.length > 32) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) return false;
    bytes[start + at] = code;
  }
  return true;
}

function packBinaries(cells: readonly (Uint8Array | null)[]): PackedStrings {
  const sizes = Int32Array.from(cells, (cell) => cell?.length ?? NULL_SIZE);
  const bytes = new Uint8Array(cells.reduce((sum, cell) => sum + (cell?.length ?? 0), 0));
  let end = 0;
  for (const cell of cells) {
    if (cell !== null && !(cell instanceof Uint8Array)) throw misfit(cell);
    if (cell) bytes.set(cell, end);
    end += cell?.length ?? 0;
  }
  return { kind: "binaries", bytes, sizes };
}

/** Packed as it is, such a cell would silently become another value. */
function misfit(cell: unknown): Error {
  return new TypeError(`A cell of the kind ${typeof cell} does not fit its column.`);
}
