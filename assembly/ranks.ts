// AssemblyScript, compiled to WebAssembly by the build. src/kernels/ranks.ts lays out the memory:
// tables of counts, and then two areas of records. A record is a 64-bit key and a 32-bit position.

import { NAN_KEY, sortKeyOf } from "./shared/doubles";

const RECORD: usize = 12;
const MOST_DIGIT_BITS = 12;
const TABLE_BYTES: usize = 4 << MOST_DIGIT_BITS;
/** A run of up to this many bytes is sorted by insertion. */
const SHORT_RUN: usize = 24 * RECORD;
const SIGN: u64 = 1 << 63;

/** Replaces the `count` doubles at `spare` by their ranks, as `rankInPlace` defines them. */
export function rank(records: usize, spare: usize, count: usize, omittedZeros: f64): void {
  let negatives: usize = 0;
  let zeros: usize = 0;
  for (let at: usize = 0; at < count; at++) {
    const value = load<f64>(spare + 8 * at);
    negatives += <usize>(value < 0);
    zeros += <usize>(value === 0);
    // Adding 0 turns -0 into 0.
    store<u64>(records + RECORD * at, inline.always(sortKeyOf(value + 0)));
    store<u32>(records + RECORD * at, at, 8);
  }
  sort(records, records + RECORD * count, spare, 0);

  const rankOfZero = <f64>negatives + (<f64>zeros + omittedZeros - 1) / 2;
  for (let start: usize = 0, end: usize = 1; start < count; start = end++) {
    const key = load<u64>(records + RECORD * start);
    while (end < count && key !== NAN_KEY && load<u64>(records + RECORD * end) === key) end++;
    const place = <f64>(start + end - 1) / 2 + (key < SIGN ? 0 : omittedZeros);
    for (let at = start; at < end; at++)
      store<f64>(
        spare + 8 * load<u32>(records + RECORD * at, 8),
        key === SIGN ? 0 : place - rankOfZero,
      );
  }
}

/** A stable radix sort, by the highest bits in which the keys differ, and then within each digit. */
function sort(from: usize, to: usize, spare: usize, table: usize): void {
  let least = u64.MAX_VALUE;
  let most: u64 = 0;
  for (let at = from; at < to; at += RECORD) {
    least = min(least, load<u64>(at));
    most = max(most, load<u64>(at));
  }
  if (least >= most) return;
  const bits = min(32 - <i32>clz((to - from) / RECORD), MOST_DIGIT_BITS);
  const shift = <u64>max(64 - <i32>clz(most - least) - bits, 0);
  const tableEnd = table + (4 << bits);
  memory.fill(table, 0, tableEnd - table);
  for (let at = from; at < to; at += RECORD) {
    const entry = table + 4 * <usize>((load<u64>(at) - least) >> shift);
    store<u32>(entry, load<u32>(entry) + RECORD);
  }
  for (let entry = table, next = spare; entry < tableEnd; entry += 4) {
    const bytes = load<u32>(entry);
    store<u32>(entry, next);
    next += bytes;
  }
  for (let at = from; at < to; at += RECORD) {
    const entry = table + 4 * <usize>((load<u64>(at) - least) >> shift);
    inline.always(move(at, load<u32>(entry)));
    store<u32>(entry, load<u32>(entry) + RECORD);
  }
  memory.copy(from, spare, to - from);
  for (let entry = table, start = from; entry < tableEnd; entry += 4) {
    const end = from + (load<u32>(entry) - spare);
    if (end - start > SHORT_RUN) sort(start, end, spare, table + TABLE_BYTES);
    else inline.always(sortByInsertion(start, end));
    start = end;
  }
}

function sortByInsertion(from: usize, to: usize): void {
  for (let next = from + RECORD; next < to; next += RECORD) {
    const key = load<u64>(next);
    const position = load<u32>(next, 8);
    let at = next;
    for (; at > from && load<u64>(at - RECORD) > key; at -= RECORD)
      inline.always(move(at - RECORD, at));
    store<u64>(at, key);
    store<u32>(at, position, 8);
  }
}

function move(from: usize, to: usize): void {
  store<u64>(to, load<u64>(from));
  store<u32>(to, load<u32>(from, 8), 8);
}
