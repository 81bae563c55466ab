// A column crosses threads far sooner as one typed array, or one string, than as an array of cells.
import type { CellColumn } from "../../types/cell.ts";

export type Packed = CellColumn | { readonly text: string; readonly lengths: Int32Array };

/** The longest text that is joined, well within what a string can hold. */
const LONGEST = 2 ** 26;
const NULL_LENGTH = -1;

export function pack(cells: CellColumn): Packed {
  if (!Array.isArray(cells)) return cells;
  if (cells.every((cell) => typeof cell === "number")) return new Float64Array(cells);
  const lengths = new Int32Array(cells.length);
  let total = 0;
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    if (cell !== null && typeof cell !== "string") return cells;
    lengths[row] = cell === null ? NULL_LENGTH : cell.length;
    total += cell === null ? 0 : cell.length;
  }
  return total > LONGEST ? cells : { text: cells.join(""), lengths };
}

export function unpack(packed: Packed): CellColumn {
  if (!("lengths" in packed)) return packed;
  const { text, lengths } = packed;
  const cells = new Array<string | null>(lengths.length);
  for (let row = 0, start = 0; row < cells.length; row++) {
    const length = lengths[row] ?? NULL_LENGTH;
    cells[row] = length === NULL_LENGTH ? null : text.slice(start, start + length);
    start += Math.max(length, 0);
  }
  return cells;
}
