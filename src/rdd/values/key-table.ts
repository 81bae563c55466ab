import { type Chunk, chunksOf } from "../flow.ts";
import { detached, KeyIndex } from "./key-index.ts";
import type { Pair } from "./pairs.ts";
import { sizeOf } from "./size.ts";

export interface Combiner<V, C> {
  readonly create: (value: V) => C;
  readonly merge: (combined: C, value: V) => C;
}

/** A combined value for each key, in the order in which the keys first came. */
export class KeyTable<K, V, C> {
  readonly #create: (value: V) => C;
  readonly #merge: (combined: C, value: V) => C;
  readonly #index = new KeyIndex<K>();
  readonly #values: C[] = [];
  #lastChanged = 0;

  constructor(create: (value: V) => C, merge: (combined: C, value: V) => C) {
    this.#create = create;
    this.#merge = merge;
  }

  get keys(): readonly K[] {
    return this.#index.keys;
  }

  get values(): readonly C[] {
    return this.#values;
  }

  addAll(pairs: Chunk<Pair<K, V>>): void {
    const values = this.#values;
    const create = this.#create;
    const merge = this.#merge;
    const positions = this.#index.findAll(pairs);
    for (let pair = 0; pair < pairs.length; pair++) {
      const at = positions[pair] ?? 0;
      const value = (pairs[pair] as Pair<K, V>)[1];
      if (at < values.length) values[at] = merge(values[at] as C, value);
      else values.push(create(detached(value)));
    }
    if (pairs.length > 0) this.#lastChanged = positions[pairs.length - 1] ?? 0;
  }

  /** Roughly its bytes. A sample may miss one huge value, but that is often the last one changed. */
  size(): number {
    const values = sizeOf(this.#values) + sizeOf(this.#values[this.#lastChanged]);
    return this.#index.size() + values;
  }

  *entries(): Generator<[K, C], void> {
    for (let at = 0; at < this.#values.length; at++)
      yield [this.#index.keys[at] as K, this.#values[at] as C];
  }

  chunks(size: number): Generator<[K, C][], void> {
    return chunksOf(this.entries(), size);
  }
}
