import type { Spill } from "../../engine/engine.ts";
import { countWhile } from "../../kernels/count-while.ts";
import type { Task } from "../../plan/task.ts";
import { CHUNK_SIZE, chunksOf, each, type Flow, gather } from "../flow.ts";
import { Node, once, type PartitionFunction } from "../node.ts";
import type { Runtime } from "../runtime.ts";
import { Codec } from "../values/codec.ts";
import { compare, sortKeyOf } from "../values/ordering.ts";
import { keyOf, type Pair } from "../values/pairs.ts";
import { sizeOf, watchSize } from "../values/size.ts";
import { countOf } from "./collecting.ts";
import { map } from "./narrow.ts";
import { coalesce, layoutAfter, partitionBy } from "./partitioning.ts";
import { sample } from "./sampling.ts";

/** The keys that PySpark samples for each partition, and its seed for that. */
const SAMPLED_PER_PARTITION = 20;
const SAMPLE_SEED = 1n;
const ROWS_PER_TRIP = 32 * CHUNK_SIZE;
const CHARACTERS_PER_TRIP = 8 * 2 ** 20;

export interface Order<K> {
  readonly ascending: boolean;
  readonly keyfunc: (key: K) => unknown;
}

/** Sorts across partitions, which get ranges of keys with PySpark's bounds. */
export function sortByKey<K, V>(
  parent: Node<[K, V]>,
  order: Order<K>,
  numPartitions: number | undefined,
): Node<[K, V]> {
  const sorted = once(function* () {
    const { count } = yield* layoutAfter(parent, { numPartitions });
    if (count === 1) return sortWithin(coalesce(parent, 1), order);
    const length = yield* countOf(parent.readAll());
    if (length === 0) return parent;
    const partitionFunc = yield* rangesOf(parent, order, count, length);
    return sortWithin(partitionBy(parent, { numPartitions: count, partitionFunc }), order);
  });
  return new Node(parent.runtime, {
    *layout() {
      return yield* (yield* sorted()).layout();
    },
    *compute(index, size) {
      yield* (yield* sorted()).read(index, size);
    },
  });
}

function* rangesOf<K>(
  parent: Node<Pair<K, unknown>>,
  { ascending, keyfunc }: Order<K>,
  count: number,
  length: number,
): Task<PartitionFunction<K>> {
  const fraction = Math.min((SAMPLED_PER_PARTITION * count) / length, 1);
  const sampled = map(sample(parent, false, fraction, SAMPLE_SEED), (pair) => keyfunc(keyOf(pair)));
  const keys = (yield* gather(sampled.readAll())).sort(compare);
  const bounds = Array.from(
    { length: keys.length > 0 ? count - 1 : 0 },
    (_, at) => keys[Math.floor((keys.length * (at + 1)) / count)],
  );
  return (key) => {
    const measure = keyfunc(key);
    const below = countWhile(bounds, (bound) => compare(bound, measure) < 0);
    return ascending ? below : count - 1 - below;
  };
}

/** Sorts each partition. Pairs with equal keys keep their order, in both directions. */
export function sortWithin<K, V>(
  parent: Node<[K, V]>,
  { ascending, keyfunc }: Order<K>,
): Node<[K, V]> {
  const measure = (pair: Pair<K, V>) => keyfunc(keyOf(pair));
  return parent.derive((flow) => sortFlow(parent.runtime, flow, measure, ascending), true);
}

export interface Keyed<T> {
  readonly key: unknown;
  readonly element: T;
}

export function sortKeyed<T>(items: Keyed<T>[], ascending: boolean): Keyed<T>[] {
  return items.sort(ascending ? (a, b) => compare(a.key, b.key) : (a, b) => compare(b.key, a.key));
}

/** What fits in the budget is sorted here, and anything larger by the engine. */
function* sortFlow<T>(
  runtime: Runtime,
  flow: Flow<T>,
  measure: (element: T) => unknown,
  ascending: boolean,
): Flow<T> {
  const held: Keyed<T>[] = [];
  const isFull = watchSize(yield* runtime.budget(), () => sizeOf(held));
  let large: SpilledSort<T> | undefined;
  try {
    yield* each(flow, function* (chunk): Task<void> {
      for (const element of chunk) held.push({ key: measure(element), element });
      if (!isFull(chunk.length)) return;
      large ??= new SpilledSort(runtime.workspace().newSpill());
      yield* large.add(held.splice(0));
    });
    if (large) {
      yield* large.add(held.splice(0));
      yield* large.sorted(ascending);
    } else {
      for (const chunk of chunksOf(sortKeyed(held, ascending), CHUNK_SIZE))
        yield chunk.map(({ element }) => element);
    }
  } finally {
    large?.spill.drop();
  }
}

class SpilledSort<T> {
  readonly spill: Spill;
  readonly #codec = new Codec();
  #count = 0;
  #characters = 0;
  #previous: Keyed<T> | undefined;

  constructor(spill: Spill) {
    this.spill = spill;
  }

  *add(items: readonly Keyed<T>[]): Task<void> {
    for (const trip of chunksOf(items, ROWS_PER_TRIP))
      yield* this.spill.append(trip.map((item) => this.#rowOf(item)));
  }

  *sorted(ascending: boolean): Flow<T> {
    yield* this.spill.sort(!ascending);
    const fitting = Math.ceil((CHARACTERS_PER_TRIP * this.#count) / this.#characters);
    const step = Math.min(fitting, ROWS_PER_TRIP);
    for (let from = 0; from < this.#count; from += step)
      yield this.#codec.decodeAll((yield* this.spill.read(from, from + step)).join());
  }

  #rowOf(item: Keyed<T>) {
    // The engine would put keys of different kinds in some order. They are an error here too.
    if (this.#previous) compare(this.#previous.key, item.key);
    this.#previous = item;
    const text = this.#codec.encode(item.element);
    this.#count++;
    this.#characters += text.length;
    return { key: sortKeyOf(item.key), text };
  }
}
