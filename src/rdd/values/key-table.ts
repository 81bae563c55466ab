import { type Chunk, chunksOf } from "../flow.ts";
import { hashOf, isSameKey } from "./keys.ts";
import { expectPair, type Pair } from "./pairs.ts";
import { sizeOf } from "./size.ts";

/** From this length on, V8 makes a part of a string by pointing into the whole. */
const SHORTEST_SLICE = 13;

/**
 * A combined value for each key, in the order in which the keys first came. A `Map` would compare
 * arrays by identity, stop at 16 million keys, and take half as long again for fresh strings.
 */
export class KeyTable<K, V, C> {
  readonly #create: (value: V) => C;
  readonly #merge: (combined: C, value: V) => C;
  readonly #keys: K[] = [];
  readonly #values: C[] = [];
  /** Open addressing. Each slot is two numbers: a key's position plus one, and its hash. */
  #slots = new Int32Array(32);
  #lastChanged = 0;

  constructor(create: (value: V) => C, merge: (combined: C, value: V) => C) {
    this.#create = create;
    this.#merge = merge;
  }

  addAll(pairs: Chunk<Pair<K, V>>): void {
    const values = this.#values;
    const create = this.#create;
    const merge = this.#merge;
    let at = this.#lastChanged;
    for (const pair of pairs) {
      expectPair(pair);
      at = this.#positionOf(pair[0]);
      if (at < values.length) values[at] = merge(values[at] as C, pair[1]);
      else values.push(create(detached(pair[1])));
    }
    this.#lastChanged = at;
  }

  /** Roughly its bytes. A sample may miss one huge value, but that is often the last one changed. */
  size(): number {
    const values = sizeOf(this.#values) + sizeOf(this.#values[this.#lastChanged]);
    return this.#slots.byteLength + sizeOf(this.#keys) + values;
  }

  *entries(): Generator<[K, C], void> {
    for (let at = 0; at < this.#values.length; at++)
      yield [this.#keys[at] as K, this.#values[at] as C];
  }

  chunks(size: number): Generator<[K, C][], void> {
    return chunksOf(this.entries(), size);
  }

  /** The position of `key`, which is added if it is new. */
  #positionOf(key: K): number {
    const slots = this.#slots;
    const keys = this.#keys;
    const hash = hashOf(key);
    const mask = slots.length - 1;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const at = (slots[slot] ?? 0) - 1;
      if (at < 0) return this.#insert(key, hash, slot);
      if (slots[slot + 1] === hash && (keys[at] === key || isSameKey(keys[at], key))) return at;
    }
  }

  #insert(key: K, hash: number, slot: number): number {
    const count = this.#keys.push(detached(key));
    this.#slots[slot] = count;
    this.#slots[slot + 1] = hash;
    if (4 * count > this.#slots.length) this.#grow();
    return count - 1;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      const hash = old[from + 1] ?? 0;
      let slot = (hash << 1) & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from] ?? 0;
      slots[slot + 1] = hash;
    }
    this.#slots = slots;
  }
}

/** `value`, with strings of its own. One word would otherwise keep alive the block that it was read in. */
function detached<T>(value: T): T {
  if (isSlice(value)) return ` ${value}`.slice(1) as T;
  return Array.isArray(value) && value.some(isSlice) ? (value.map(detached) as T) : value;
}

function isSlice(value: unknown): boolean {
  return typeof value === "string" && value.length >= SHORTEST_SLICE;
}
