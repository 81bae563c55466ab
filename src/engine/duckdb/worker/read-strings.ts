import { isAscii } from "node:buffer";
import duckdb from "@duckdb/node-bindings";
import type { Cell } from "../../../types/cell.ts";

// An entry is a length and then the bytes, or a prefix and a pointer to them if they are too many.
export const ENTRY_BYTES = 16;
export const INLINE_BYTES = 12;
const HIGH_BITS = 0x80808080;
const POINTER_AT = 8;
/** Less than a page, so the bytes between two strings this close are mapped as well. */
const LARGEST_GAP = 256;

/** The cells of a VARCHAR or BLOB vector. The entries of null rows hold rubbish. */
export function readStrings(
  vector: duckdb.Vector,
  length: number,
  name: "VARCHAR" | "BLOB",
  isNull: (row: number) => boolean,
): Cell[] {
  const { buffer, byteOffset, byteLength } = duckdb.vector_get_data(vector, length * ENTRY_BYTES);
  const entries = Buffer.from(buffer, byteOffset, byteLength);
  const sizeOf = (row: number) => entries.readUInt32LE(row * ENTRY_BYTES);
  const isOutside = (row: number) => !isNull(row) && sizeOf(row) > INLINE_BYTES;
  const half = (row: number, at: number) =>
    entries.readUInt32LE(row * ENTRY_BYTES + POINTER_AT + at);
  const distance = (from: number, to: number) =>
    (half(to, 4) - half(from, 4)) * 2 ** 32 + (half(to, 0) - half(from, 0));
  const decode = (bytes: Buffer, start: number, size: number) =>
    name === "BLOB"
      ? new Uint8Array(bytes.subarray(start, start + size))
      : bytes.toString("utf8", start, start + size);

  /** Following a pointer is costly, so one view covers the strings that lie in a run from `first`. */
  function runFrom(first: number) {
    let [end, size] = [first + 1, sizeOf(first)];
    for (; end < length; end++) {
      if (!isOutside(end)) continue;
      const start = distance(first, end);
      if (start < 0 || start > size + LARGEST_GAP) break;
      size = Math.max(size, start + sizeOf(end));
    }
    const pointer = byteOffset + first * ENTRY_BYTES + POINTER_AT;
    const view = duckdb.get_data_from_pointer(buffer as ArrayBuffer, pointer, size);
    const bytes = Buffer.from(view.buffer, view.byteOffset, size);
    return {
      first,
      end,
      bytes,
      ascii: name === "VARCHAR" && isAscii(bytes) ? bytes.toString("latin1") : undefined,
    };
  }

  // A call into Node costs far more than a slice does, so ASCII is decoded all at once.
  const inlined = name === "VARCHAR" ? entries.toString("latin1") : "";
  const words = new Int32Array(buffer, byteOffset, 4 * length);
  function inlineAt(row: number): Cell {
    const [start, size] = [row * ENTRY_BYTES + 4, sizeOf(row)];
    const bits = (words[4 * row + 1] ?? 0) | (words[4 * row + 2] ?? 0) | (words[4 * row + 3] ?? 0);
    return inlined && (bits & HIGH_BITS) === 0
      ? inlined.slice(start, start + size)
      : decode(entries, start, size);
  }

  const cells = new Array<Cell>(length);
  let run: ReturnType<typeof runFrom> | undefined;
  for (let row = 0; row < length; row++) {
    if (isOutside(row)) {
      if (!run || row >= run.end) run = runFrom(row);
      const [start, size] = [distance(run.first, row), sizeOf(row)];
      cells[row] = run.ascii?.slice(start, start + size) ?? decode(run.bytes, start, size);
    } else cells[row] = isNull(row) ? null : inlineAt(row);
  }
  return cells;
}
