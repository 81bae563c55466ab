const FIRST_SLOTS = 1024;
const MOST_BYTES = 64 * 2 ** 20;
/** How many neighbouring slots a key may be found in. */
const REACH = 4;

/**
 * Sifts rows for a query that wants the first few of each partition. It remembers the best scores of
 * each, and tells which rows those beat. Its memory is bounded: what it forgets only lets more rows pass.
 */
export class Leaders {
  readonly #places: number;
  readonly #keyWords: number;
  /** The doubles of a slot: its key, and its scores from the best on. Infinity stands for none. */
  readonly #stride: number;
  #slots = 0;
  #taken = 0;
  #doubles = new Float64Array(0);
  #words = new Int32Array(0);

  /** A partition's key is `keyCount` integers of 64 bits. */
  constructor(keyCount: number, places: number) {
    this.#places = places;
    this.#keyWords = 2 * keyCount;
    this.#stride = keyCount + places;
    this.#startAnew(FIRST_SLOTS);
  }

  /** A 1 for each row that may yet be among the first, where the lowest score leads. NaN always may. */
  sift(keys: readonly BigInt64Array[], scores: Float64Array): Int8Array {
    if (2 * this.#taken > this.#slots && 4 * this.#doubles.byteLength <= MOST_BYTES)
      this.#startAnew(4 * this.#slots);
    const width = this.#keyWords;
    const rows = interleaved(keys, scores.length);
    const homes = this.#homesOf(rows, scores.length);
    this.#fetch(homes);
    const passes = new Int8Array(scores.length);
    for (let row = 0; row < scores.length; row++) {
      const score = scores[row]!;
      if (Number.isNaN(score) || this.#admits(this.#find(rows, row * width, homes[row]!), score))
        passes[row] = 1;
    }
    return passes;
  }

  #startAnew(slots: number): void {
    [this.#slots, this.#taken] = [slots, 0];
    this.#doubles = new Float64Array((slots + REACH) * this.#stride).fill(Infinity);
    this.#words = new Int32Array(this.#doubles.buffer);
  }

  /** The first slot in which each row's key may be. */
  #homesOf(rows: Int32Array, count: number): Int32Array {
    const [homes, width] = [new Int32Array(count), this.#keyWords];
    const shift = Math.clz32(this.#slots) + 1;
    for (let row = 0; row < count; row++) {
      let hash = 0;
      for (let at = row * width; at < (row + 1) * width; at++)
        hash = Math.imul(hash ^ (hash >>> 15) ^ rows[at]!, 0x9e3779b1);
      homes[row] = (hash >>> shift) * this.#stride;
    }
    return homes;
  }

  /** With no branch to wait for, the processor fetches many slots at once, and then has them at hand. */
  #fetch(homes: Int32Array): void {
    const words = this.#words;
    let fetched = 0;
    for (let row = 0; row < homes.length; row++) fetched ^= words[2 * homes[row]!]!;
    // A result that goes nowhere would not be computed. No key reaches this last slot.
    words[words.length - 1] = fetched;
  }

  /** Where the best score of the key at `rows[start]` stands. A new key takes a free slot, or another key's. */
  #find(rows: Int32Array, start: number, home: number): number {
    const width = this.#keyWords;
    const words = this.#words;
    const doubles = this.#doubles;
    let slot = home;
    for (let tried = 1; ; tried++, slot += this.#stride) {
      let same = 0;
      while (same < width && words[2 * slot + same] === rows[start + same]) same++;
      if (same === width) return slot + (width >> 1);
      if (tried === REACH || doubles[slot + (width >> 1)] === Infinity) break;
    }
    for (let at = 0; at < width; at++) words[2 * slot + at] = rows[start + at]!;
    doubles.fill(Infinity, slot + (width >> 1), slot + this.#stride);
    this.#taken++;
    return slot + (width >> 1);
  }

  #admits(best: number, score: number): boolean {
    const doubles = this.#doubles;
    const last = best + this.#places - 1;
    if (doubles[last]! < score) return false;
    let place = best;
    while (doubles[place]! < score) place++;
    // Equal scores count once, which serves dense ranks too.
    if (doubles[place] === score) return true;
    for (let at = last; at > place; at--) doubles[at] = doubles[at - 1]!;
    doubles[place] = score;
    return true;
  }
}

/** The 32-bit words of each row's keys, row after row. */
function interleaved(keys: readonly BigInt64Array[], count: number): Int32Array {
  const [only] = keys;
  if (only && keys.length === 1) return new Int32Array(only.buffer, only.byteOffset, 2 * count);
  const rows = new BigInt64Array(keys.length * count);
  for (const [at, cells] of keys.entries())
    for (let row = 0; row < count; row++) rows[row * keys.length + at] = cells[row]!;
  return new Int32Array(rows.buffer);
}
