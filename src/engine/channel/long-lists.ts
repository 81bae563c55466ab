// Between threads each number of an array is boxed, which for a large matrix takes seconds.

import type { Cell, CellColumn } from "../../types/cell.ts";
import { numbersIn } from "../../types/linalg-cells.ts";

const LONG = 1024;

type Part = Cell | Float64Array | readonly Part[];

/** Nested cells, within which each long list of numbers is a typed array. */
export interface PackedLists {
  readonly kind: "lists";
  readonly parts: readonly Part[];
}

/** `cells` as they are, unless they have a long list of numbers. */
export function packLists(cells: CellColumn): CellColumn | PackedLists {
  return Array.isArray(cells) && cells.some(hasLongList)
    ? { kind: "lists", parts: cells.map(packed) }
    : cells;
}

export function unpackLists({ parts }: PackedLists): Cell[] {
  return parts.map(unpacked);
}

function isLongList(cell: readonly Cell[]): boolean {
  return cell.length >= LONG && cell.every((item) => typeof item === "number");
}

function hasLongList(cell: Cell): boolean {
  return Array.isArray(cell) && (isLongList(cell) || cell.some(hasLongList));
}

function packed(cell: Cell): Part {
  if (!Array.isArray(cell)) return cell;
  return isLongList(cell) ? new Float64Array(cell) : cell.map(packed);
}

function unpacked(part: Part): Cell {
  if (part instanceof Float64Array) return numbersIn(part);
  // What is neither of the two was left as it was.
  return Array.isArray(part) ? part.map(unpacked) : (part as Cell);
}
