// AssemblyScript, compiled to WebAssembly by the build. src/kernels/leaders.ts lays out the memory.
// A slot holds a key of 64-bit integers, and then its scores from the best on. Infinity stands for none.

/** How many neighbouring slots a key may be found in. */
const REACH: usize = 4;
/** Multiplying by the golden ratio spreads a run of keys with hardly a collision. */
const GOLDEN: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;

let keyBytes: usize = 0;
let slotBytes: usize = 0;
let table: usize = 0;
let shift: u64 = 0;
export let taken = 0;

/** Empties a table of `slots` slots, a power of two, and the few more that the last keys reach. */
export function start(keyCount: usize, places: usize, at: usize, slots: usize): void {
  keyBytes = 8 * keyCount;
  slotBytes = keyBytes + 8 * places;
  table = at;
  shift = clz(<u64>slots) + 1;
  taken = 0;
  for (const end = at + (slots + REACH) * slotBytes; at < end; at += 8) store<f64>(at, Infinity);
}

/**
 * Writes a byte for each row to `passes`. The memory starts with a column of scores, then one for each
 * part of the key, and then one of scratch, all `stride` bytes long.
 */
export function sift(rows: usize, stride: usize, sign: f64, passes: usize): void {
  const homes = stride * (1 + (keyBytes >> 3));
  for (let row: usize = 0; row < 8 * rows; row += 8) {
    let hash: u64 = 0;
    for (let at = row + stride; at < homes; at += stride) hash = (hash + load<u64>(at)) * GOLDEN;
    store<u32>(homes + row, table + <usize>(hash >> shift) * slotBytes);
  }
  // With no branch to wait for, the processor fetches many slots at once, and then has them at hand.
  for (let row: usize = 0; row < 8 * rows; row += 8)
    store<u32>(homes + row, load<u32>(load<u32>(homes + row)), 4);
  for (let row: usize = 0; row < rows; row++) {
    const score = sign * load<f64>(8 * row);
    const home = load<u32>(homes + 8 * row);
    store<u8>(
      passes + row,
      Number.isNaN(score) ||
        inline.always(admits(inline.always(slotOf(8 * row + stride, stride, home)), score)),
    );
  }
}

/** A new key takes a free slot, or another key's. */
function slotOf(key: usize, stride: usize, home: usize): usize {
  let slot = home;
  for (const last = home + (REACH - 1) * slotBytes; ; slot += slotBytes) {
    let differences: u64 = 0;
    for (let part: usize = 0, at = key; part < keyBytes; part += 8, at += stride)
      differences |= load<u64>(slot + part) ^ load<u64>(at);
    if (differences === 0) return slot;
    const isFree = load<f64>(slot + keyBytes) === Infinity;
    taken += <i32>isFree;
    if (isFree || slot === last) break;
  }
  for (let part: usize = 0, at = key; part < keyBytes; part += 8, at += stride)
    store<u64>(slot + part, load<u64>(at));
  for (let at = slot + keyBytes; at < slot + slotBytes; at += 8) store<f64>(at, Infinity);
  return slot;
}

function admits(slot: usize, score: f64): bool {
  const last = slot + slotBytes - 8;
  if (load<f64>(last) < score) return false;
  let place = slot + keyBytes;
  while (load<f64>(place) < score) place += 8;
  // Equal scores count once, which serves dense ranks too.
  if (load<f64>(place) === score) return true;
  for (let at = last; at > place; at -= 8) store<f64>(at, load<f64>(at - 8));
  store<f64>(place, score);
  return true;
}
