import { hashOf, isSameKey } from "./keys.ts";
import { expectPair, type Pair } from "./pairs.ts";
import { sizeOf } from "./size.ts";
import { MOST_TEXTS, TextIndex } from "./text-index.ts";

/** A slot is a key's position plus one, and its hash. */
const SLOT = 2;
/** The most characters of a run, unless it is one key. */
const MOST_JOINED = 2 ** 20;
/** From this length on, V8 makes a part of a string by pointing into the whole. */
const SHORTEST_SLICE = 13;

/**
 * Numbers keys as they come, by open addressing. A `Map` would compare arrays by identity, stop at
 * 16 million keys, and be slow for fresh strings. Those have an index of their own.
 */
export class KeyIndex<K> {
  readonly keys: K[] = [];
  #texts: TextIndex | undefined;
  #slots = new Int32Array(16 * SLOT);
  #taken = 0;
  #positions = new Int32Array(0);

  /** The position of each pair's key, until the next call. Those that are new are added. */
  findAll(pairs: readonly Pair<K, unknown>[]): Int32Array {
    if (this.#positions.length < pairs.length) this.#positions = new Int32Array(pairs.length);
    for (let at = 0; at < pairs.length; ) {
      const end = this.#findTexts(pairs, at);
      if (end === at) this.#positions[at] = this.#find((pairs[at] as Pair<K, unknown>)[0]);
      at = Math.max(end, at + 1);
    }
    return this.#positions;
  }

  /** Roughly its bytes. */
  size(): number {
    return this.#slots.byteLength + (this.#texts?.bytes ?? 0) + sizeOf(this.keys);
  }

  /** Finds a run of keys that are strings, and returns its end. It checks the pair after it too. */
  #findTexts(pairs: readonly Pair<K, unknown>[], start: number): number {
    const positions = this.#positions;
    const limit = Math.min(pairs.length, start + MOST_TEXTS);
    let joined = "";
    let end = start;
    for (; end < limit; end++) {
      const pair = pairs[end] as Pair<K, unknown>;
      expectPair(pair);
      const key = pair[0];
      if (typeof key !== "string" || (joined.length + key.length > MOST_JOINED && end > start))
        break;
      joined += key;
      positions[end] = key.length;
    }
    if (end === start) return end;
    const { keys } = this;
    this.#texts ??= new TextIndex();
    let added = this.#texts.find(joined, positions.subarray(start, end), keys.length);
    for (let at = start; added > 0; at++) {
      if (positions[at] !== keys.length) continue;
      keys.push(detached((pairs[at] as Pair<K, unknown>)[0]));
      added--;
    }
    return end;
  }

  #find(key: K): number {
    const slots = this.#slots;
    const hash = hashOf(key);
    let slot = (hash * SLOT) & (slots.length - 1);
    for (; slots[slot] !== 0; slot = (slot + SLOT) & (slots.length - 1)) {
      const position = (slots[slot] ?? 0) - 1;
      if (slots[slot + 1] === hash && isSameKey(this.keys[position], key)) return position;
    }
    slots[slot] = this.keys.push(detached(key));
    slots[slot + 1] = hash;
    if (2 * SLOT * ++this.#taken > slots.length) this.#slots = doubled(slots);
    return this.keys.length - 1;
  }
}

function doubled(old: Int32Array) {
  const slots = new Int32Array(2 * old.length);
  const mask = slots.length - 1;
  for (let from = 0; from < old.length; from += SLOT) {
    if (old[from] === 0) continue;
    let slot = ((old[from + 1] ?? 0) * SLOT) & mask;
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
