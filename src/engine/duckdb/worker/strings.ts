// The layout of VARCHAR and BLOB vectors. Each row has an entry of four words: its size, and then
// its bytes or, if they are too many, the first four of them and a pointer to them all.
import duckdb from "@duckdb/node-bindings";
import { isValid, NULL_SIZE, type PackedStrings } from "../../channel/packing.ts";

const ENTRY_WORDS = 4;
const INLINE_BYTES = 12;
const POINTER_WORD = 2;
/** Less than a page, so the bytes between two strings this close are mapped as well. */
const LARGEST_GAP = 256;
/** Up to this size, a loop copies bytes sooner than a call does. */
const MOST_LOOPED = 96;

function entriesOf(vector: duckdb.Vector, length: number): Int32Array {
  const { buffer, byteOffset } = duckdb.vector_get_data(vector, 4 * ENTRY_WORDS * length);
  return new Int32Array(buffer, byteOffset, ENTRY_WORDS * length);
}

function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** The entries of null rows hold rubbish. */
export function readStrings(
  vector: duckdb.Vector,
  length: number,
  validity: Uint8Array | undefined,
): Omit<PackedStrings, "kind"> {
  const entries = entriesOf(vector, length);
  const sizes = new Int32Array(length);
  let total = 0;
  for (let row = 0; row < length; row++) {
    const size = isValid(validity, row) ? (entries[ENTRY_WORDS * row] ?? 0) : NULL_SIZE;
    sizes[row] = size;
    if (size > 0) total += size;
  }
  // All of an entry is copied, and the next string overwrites what was too much.
  const bytes = new Uint8Array(total + INLINE_BYTES);
  const target = viewOf(bytes);
  let run: Run | undefined;
  for (let row = 0, end = 0; row < length; row++) {
    const size = sizes[row] ?? 0;
    if (size <= 0) continue;
    if (size <= INLINE_BYTES) {
      target.setInt32(end, entries[ENTRY_WORDS * row + 1] ?? 0, true);
      target.setInt32(end + 4, entries[ENTRY_WORDS * row + 2] ?? 0, true);
      target.setInt32(end + 8, entries[ENTRY_WORDS * row + 3] ?? 0, true);
    } else {
      if (!run || row >= run.end) run = runFrom(row, entries, sizes);
      const start = distance(entries, run.first, row);
      if (size > MOST_LOOPED) bytes.set(run.bytes.subarray(start, start + size), end);
      else copyWords(run.view, start, target, end, size);
    }
    end += size;
  }
  return { bytes: bytes.subarray(0, total), sizes };
}

/** The last word overlaps the one before, so that nothing is read beyond the string. */
function copyWords(source: DataView, from: number, target: DataView, to: number, size: number) {
  const last = size - 4;
  for (let at = 0; at < last; at += 4)
    target.setInt32(to + at, source.getInt32(from + at, true), true);
  target.setInt32(to + last, source.getInt32(from + last, true), true);
}

/** A copy of the memory of the strings from the row `first` to the row `end`. */
interface Run {
  readonly first: number;
  readonly end: number;
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

/** Following a pointer is costly, so one copy takes in all the strings that lie close together. */
function runFrom(first: number, entries: Int32Array, sizes: Int32Array): Run {
  let end = first + 1;
  let extent = sizes[first] ?? 0;
  for (; end < sizes.length; end++) {
    const size = sizes[end] ?? 0;
    if (size <= INLINE_BYTES) continue;
    const start = distance(entries, first, end);
    if (start < 0 || start > extent + LARGEST_GAP) break;
    extent = Math.max(extent, start + size);
  }
  const pointer = entries.byteOffset + 4 * (ENTRY_WORDS * first + POINTER_WORD);
  const bytes = duckdb.get_data_from_pointer(entries.buffer as ArrayBuffer, pointer, extent);
  return { first, end, bytes, view: viewOf(bytes) };
}

function distance(entries: Int32Array, fromRow: number, toRow: number): number {
  const from = ENTRY_WORDS * fromRow + POINTER_WORD;
  const to = ENTRY_WORDS * toRow + POINTER_WORD;
  const high = ((entries[to + 1] ?? 0) >>> 0) - ((entries[from + 1] ?? 0) >>> 0);
  return high * 2 ** 32 + (((entries[to] ?? 0) >>> 0) - ((entries[from] ?? 0) >>> 0));
}

/** A chunk's entries are put together here, as to allocate them costs as much as to fill them. */
const DRAFT = new Int32Array(ENTRY_WORDS * duckdb.vector_size());

export function writeStrings(vector: duckdb.Vector, { bytes, sizes }: PackedStrings): void {
  const words = ENTRY_WORDS * sizes.length;
  const entries = words <= DRAFT.length ? DRAFT : new Int32Array(words);
  const source = viewOf(bytes);
  let home: Int32Array | undefined;
  for (let entry = 0, start = 0; entry < words; entry += ENTRY_WORDS) {
    const size = Math.max(sizes[entry / ENTRY_WORDS] ?? 0, 0);
    entries[entry] = size;
    entries[entry + 1] = wordAt(source, start, size);
    if (size <= INLINE_BYTES) {
      entries[entry + 2] = wordAt(source, start + 4, size - 4);
      entries[entry + 3] = wordAt(source, start + 8, size - 8);
    } else {
      home ??= handOver(vector, bytes);
      const low = ((home[0] ?? 0) >>> 0) + start;
      entries[entry + POINTER_WORD] = low;
      entries[entry + POINTER_WORD + 1] = (home[1] ?? 0) + Math.floor(low / 2 ** 32);
    }
    start += size;
  }
  duckdb.copy_data_to_vector(vector, 0, entries.buffer, 0, 4 * words);
}

/** The first four of `count` bytes. DuckDB compares whole entries, so zeros must follow the last. */
function wordAt(source: DataView, start: number, count: number): number {
  if (count >= 4) return source.getInt32(start, true);
  let word = 0;
  for (let at = count - 1; at >= 0; at--) word = (word << 8) | source.getUint8(start + at);
  return word;
}

/**
 * Gives the vector a copy of all the strings in one call, as if they were its first. It owns that
 * copy, into which the entries can then point. Returns the two words of its address.
 */
function handOver(vector: duckdb.Vector, bytes: Uint8Array): Int32Array {
  duckdb.vector_assign_string_element_len(vector, 0, bytes);
  const entry = entriesOf(vector, 1);
  if ((entry[0] ?? 0) >>> 0 !== bytes.length) throw new Error("DuckDB has refused some strings.");
  return entry.slice(POINTER_WORD);
}
