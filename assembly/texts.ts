// AssemblyScript, compiled to WebAssembly by the build. src/rdd/values/text-index.ts lays out the memory.
//
// A slot has 16 bytes: a print of 12, and a word that is 0 while the slot is free. Up to 11 characters
// of Latin-1 are their own print, with their number in the last byte, and the word is the position
// plus one. Any other text has a hash, its length and LONG. Its word points to its position and its characters.

const LONGEST_PRINTED: usize = 11;
const LONG: u32 = 0xff000000;
const GOLDEN: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;

let table: usize = 0;
let mask: usize = 0;
let shift: u64 = 0;
/** The end of the records of long texts. */
export let top: usize = 0;
/** The position of the next new text. */
export let next: u32 = 0;

/** Moves to a table of `slots` slots, a power of two. */
export function resize(at: usize, slots: usize): void {
  const old = table;
  const oldEnd: usize = old === 0 ? 0 : old + mask + 1;
  table = at;
  mask = 16 * slots - 1;
  shift = clz(<u64>slots) + 1;
  memory.fill(at, 0, 16 * slots);
  for (let from = old; from < oldEnd; from += 16) {
    if (load<u32>(from, 12) === 0) continue;
    let offset = homeOf(from);
    while (load<u32>(table + offset, 12) !== 0) offset = (offset + 16) & mask;
    v128.store(table + offset, v128.load(from));
  }
}

/**
 * The memory starts with the lengths of `count` texts, which lie end to end at `texts` as UTF-16.
 * Each length is replaced by the text's position. New texts get those from `first` on.
 */
export function find(count: usize, texts: usize, prints: usize, records: usize, first: u32): void {
  top = records;
  next = first;
  for (let at: usize = 0, text = texts; at < count; at++) {
    const length = <usize>load<u32>(4 * at);
    const print = prints + 16 * at;
    writePrint(print, text, length);
    store<u32>(print, homeOf(print), 12);
    text += 2 * length;
  }
  // With no branch to wait for, the processor fetches many slots at once, and then has them at hand.
  let seen: u32 = 0;
  for (let at: usize = 0; at < count; at++)
    seen |= load<u32>(table + load<u32>(prints + 16 * at, 12));
  store<u32>(prints + 16 * count, seen);
  for (let at: usize = 0, text = texts; at < count; at++) {
    const bytes: usize = 2 * <usize>load<u32>(4 * at);
    store<u32>(4 * at, positionOf(prints + 16 * at, text, bytes));
    text += bytes;
  }
}

function writePrint(print: usize, text: usize, length: usize): void {
  if (length <= LONGEST_PRINTED) {
    const lengths = i16x8.splat(<i16>length);
    const front = v128.and(v128.load(text), i16x8.lt_u(i16x8(0, 1, 2, 3, 4, 5, 6, 7), lengths));
    const back = v128.and(
      v128.load(text, 16),
      i16x8.lt_u(i16x8(8, 9, 10, 11, 12, 13, 14, 15), lengths),
    );
    if (!v128.any_true(i16x8.shr_u(v128.or(front, back), 8))) {
      const marked = i16x8.replace_lane(back, 3, <i16>length);
      v128.store(print, i8x16.narrow_i16x8_u(front, marked));
      return;
    }
  }
  let hash: u64 = 0;
  const end = text + 2 * length;
  for (; text + 8 <= end; text += 8) hash = rotl((hash ^ load<u64>(text)) * GOLDEN, 29);
  for (; text < end; text += 2) hash = rotl((hash ^ <u64>load<u16>(text)) * GOLDEN, 29);
  store<u32>(print, <u32>(hash ^ (hash >> 32)));
  store<u32>(print, <u32>length, 4);
  store<u32>(print, LONG, 8);
}

/** Where in the table the search for a print starts. */
function homeOf(print: usize): usize {
  const mixed = load<u64>(print) * GOLDEN;
  return (<usize>((((mixed ^ (mixed >> 32)) + <u64>load<u32>(print, 8)) * GOLDEN) >> shift)) << 4;
}

function positionOf(print: usize, text: usize, bytes: usize): u32 {
  const front = load<u64>(print);
  const back = load<u32>(print, 8);
  let slot = table + load<u32>(print, 12);
  for (let word = load<u32>(slot, 12); word !== 0; word = load<u32>(slot, 12)) {
    if (load<u64>(slot) === front && load<u32>(slot, 8) === back) {
      if (back !== LONG) return word - 1;
      if (memory.compare(word + 4, text, bytes) === 0) return load<u32>(word);
    }
    slot = table + ((slot - table + 16) & mask);
  }
  store<u64>(slot, front);
  store<u32>(slot, back, 8);
  store<u32>(slot, back === LONG ? <u32>top : next + 1, 12);
  if (back === LONG) {
    store<u32>(top, next);
    memory.copy(top + 4, text, bytes);
    top += 4 + bytes;
  }
  return next++;
}
