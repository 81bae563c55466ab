import { hashOf, isSameKey } from "./keys.ts";
import { expectPair, type Pair } from "./pairs.ts";
import { sizeOf } from "./size.ts";

/** A slot is a key's position plus one, and the three words of its print. */
const SLOT = 4;
/** Strings of Latin-1 up to this length are their own prints: the characters, and then the length. */
const LONGEST_PRINTED = 11;
/** The last word of any other key's print, whose first is the key's hash. */
const HASHED = -1;
/** From this length on, V8 makes a part of a string by pointing into the whole. */
const SHORTEST_SLICE = 13;
/** A read whose result goes nowhere would be optimised away. */
const PRELOADED = new Int32Array(1);

/**
 * Numbers keys as they come, by open addressing. A `Map` would compare arrays by identity, stop at
 * 16 million keys, and be slow for fresh strings. Here a word is found without a look at its twin.
 */
export class KeyIndex<K> {
  readonly keys: K[] = [];
  #slots = new Int32Array(16 * SLOT);
  /** The keys at hand, in the form of slots. The first word is where a search starts, and then its outcome. */
  #batch = new Int32Array(0);

  /**
   * Looks up the keys of `pairs`, and adds those that are new. `positionAt` then tells the outcome.
   * Each pass takes all the keys, so that the processor can wait for many slots at once.
   */
  findAll(pairs: readonly Pair<K, unknown>[]): void {
    if (this.#batch.length < SLOT * pairs.length) this.#batch = new Int32Array(SLOT * pairs.length);
    const batch = this.#batch;
    for (let at = 0; at < pairs.length; at++) {
      const pair = pairs[at] as Pair<K, unknown>;
      expectPair(pair);
      print(pair[0], batch, SLOT * at);
    }
    this.#preload(SLOT * pairs.length);
    for (let at = 0; at < pairs.length; at++)
      batch[SLOT * at] = this.#find((pairs[at] as Pair<K, unknown>)[0], SLOT * at);
  }

  positionAt(pair: number): number {
    return this.#batch[SLOT * pair] ?? 0;
  }

  /** Roughly its bytes. */
  size(): number {
    return this.#slots.byteLength + sizeOf(this.keys);
  }

  #preload(end: number): void {
    const batch = this.#batch;
    const slots = this.#slots;
    const mask = slots.length - 1;
    let seen = 0;
    for (let at = 0; at < end; at += SLOT) seen |= slots[(batch[at] ?? 0) & mask] ?? 0;
    PRELOADED[0] = seen;
  }

  #find(key: K, at: number): number {
    const batch = this.#batch;
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = (batch[at] ?? 0) & mask;
    for (; slots[slot] !== 0; slot = (slot + SLOT) & mask) {
      if (slots[slot + 1] !== batch[at + 1] || slots[slot + 2] !== batch[at + 2]) continue;
      if (slots[slot + 3] !== batch[at + 3]) continue;
      const position = (slots[slot] ?? 0) - 1;
      if (batch[at + 3] !== HASHED || isSameKey(this.keys[position], key)) return position;
    }
    const count = this.keys.push(detached(key));
    slots[slot] = count;
    for (let word = 1; word < SLOT; word++) slots[slot + word] = batch[at + word] ?? 0;
    if (2 * SLOT * count > slots.length) this.#slots = doubled(slots);
    return count - 1;
  }
}

function print(key: unknown, batch: Int32Array, at: number): void {
  let first = 0;
  let second = 0;
  let third = HASHED;
  if (typeof key === "string" && key.length <= LONGEST_PRINTED) {
    let allBits = 0;
    third = key.length;
    for (let place = 0; place < key.length; place++) {
      const code = key.charCodeAt(place);
      allBits |= code;
      if (place < 4) first = (first << 8) | code;
      else if (place < 8) second = (second << 8) | code;
      else third = (third << 8) | code;
    }
    if (allBits > 255) third = HASHED;
  }
  if (third === HASHED) first = hashOf(key);
  batch[at] = homeOf(first, second, third);
  batch[at + 1] = first;
  batch[at + 2] = second;
  batch[at + 3] = third;
}

/** Where the search for a print starts, in a table without end. */
function homeOf(first: number, second: number, third: number): number {
  let hash = Math.imul(first, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15) ^ second, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15) ^ third, 0xc2b2ae35);
  return Math.imul(hash ^ (hash >>> 15), SLOT);
}

function doubled(old: Int32Array) {
  const slots = new Int32Array(2 * old.length);
  const mask = slots.length - 1;
  for (let from = 0; from < old.length; from += SLOT) {
    if (old[from] === 0) continue;
    let slot = homeOf(old[from + 1] ?? 0, old[from + 2] ?? 0, old[from + 3] ?? 0) & mask;
    while (slots[slot] !== 0) slot = (slot + SLOT) & mask;
    for (let word = 0; word < SLOT; word++) slots[slot + word] = old[from + word] ?? 0;
  }
  return slots;
}

/** `value`, with strings of its own. One word would otherwise keep alive the block that it was read in. */
export function detached<T>(value: T): T {
  if (isSlice(value)) return ` ${value}`.slice(1) as T;
  return Array.isArray(value) && value.some(isSlice) ? (value.map(detached) as T) : value;
}

function isSlice(value: unknown): boolean {
  return typeof value === "string" && value.length >= SHORTEST_SLICE;
}
