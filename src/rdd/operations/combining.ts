// Shuffles that bring the values of each key together.
import type { Task } from "../../plan/task.ts";
import { CHUNK_SIZE, consume, each, type Flow } from "../flow.ts";
import { Node } from "../node.ts";
import type { Runtime } from "../runtime.ts";
import { Store } from "../store.ts";
import { sharedOut } from "../threads/sharing.ts";
import { copierOf } from "../values/codec.ts";
import { type Combiner, KeyTable } from "../values/key-table.ts";
import { hashOf } from "../values/keys.ts";
import { expectPair, keyOf, type Pair } from "../values/pairs.ts";
import { watchSize } from "../values/size.ts";
import { map } from "./narrow.ts";
import { exchange, layoutAfter, type Placement } from "./partitioning.ts";

/** How many times larger small values are as objects in a table than as text. */
const GROWTH = 8;

export function reducer<V>(merge: (a: V, b: V) => V): Combiner<V, V> {
  return { create: (value) => value, merge };
}

export function combineByKey<K, V, C>(
  parent: Node<Pair<K, V>>,
  combiner: Combiner<V, C>,
  mergeCombiners: (a: C, b: C) => C,
  placement: Placement<K>,
): Node<[K, C]> {
  const combined = parent.derive((flow) => combineWithin(parent.runtime, flow, combiner));
  const readAll = () => sharedOut(parent, combiner, combined);
  return gatherByKey(combined, reducer(mergeCombiners), placement, readAll);
}

export function reduceByKey<K, V>(
  parent: Node<Pair<K, V>>,
  f: (a: V, b: V) => V,
  placement: Placement<K>,
): Node<[K, V]> {
  return combineByKey(parent, reducer(f), f, placement);
}

export function aggregateByKey<K, V, C>(
  parent: Node<Pair<K, V>>,
  zero: C,
  merge: (combined: C, value: V) => C,
  mergeCombiners: (a: C, b: C) => C,
  placement: Placement<K>,
): Node<[K, C]> {
  const newZero = copierOf(zero);
  const create = (value: V) => merge(newZero(), value);
  return combineByKey(parent, { create, merge }, mergeCombiners, placement);
}

export function groupByKey<K, V>(parent: Node<Pair<K, V>>, placement: Placement<K>) {
  const merge = (values: V[], value: V) => {
    values.push(value);
    return values;
  };
  return gatherByKey(parent, { create: (value: V) => [value], merge }, placement);
}

export function distinct<T>(parent: Node<T>, placement: Placement<T>): Node<T> {
  const pairs = map(parent, (element): Pair<T, null> => [element, null]);
  return map(
    reduceByKey(pairs, () => null, placement),
    keyOf,
  );
}

/** Combines what fits in the budget, and then starts afresh. The shuffle merges the repeats. */
function* combineWithin<K, V, C>(
  runtime: Runtime,
  flow: Flow<Pair<K, V>>,
  { create, merge }: Combiner<V, C>,
): Flow<Pair<K, C>> {
  let table = new KeyTable<K, V, C>(create, merge);
  const isFull = watchSize(yield* runtime.budget(), () => table.size());
  yield* each(flow, function* (chunk) {
    table.addAll(chunk);
    if (!isFull(chunk.length)) return;
    yield* table.chunks(CHUNK_SIZE);
    table = new KeyTable(create, merge);
  });
  yield* table.chunks(CHUNK_SIZE);
}

/** Shuffles the pairs as they are, and combines those of each key where they arrive. */
export function gatherByKey<K, V, C>(
  parent: Node<Pair<K, V>>,
  combiner: Combiner<V, C>,
  placement: Placement<K>,
  readAll = () => checkedPairs(parent).readAll(),
): Node<[K, C]> {
  let output: { store: Store<Pair<K, V>>; used: Set<number> } | undefined;
  function* outputFor(index: number): Task<Store<Pair<K, V>>> {
    // A value that the store cannot copy may have been merged into, and is good for one use.
    if (!output || (output.used.has(index) && !output.store.makesCopies)) {
      const store = yield* exchange(parent, readAll(), yield* layoutAfter(parent, placement));
      output = { store, used: new Set() };
    }
    output.used.add(index);
    return output.store;
  }
  return new Node(parent.runtime, {
    layout: () => layoutAfter(parent, placement),
    *compute(index) {
      yield* combineSlot(parent.runtime, yield* outputFor(index), index, combiner);
    },
  });
}

function checkedPairs<K, V>(node: Node<Pair<K, V>>): Node<Pair<K, V>> {
  return map(node, (pair) => {
    expectPair(pair);
    return pair;
  });
}

/** A slot that is too large to combine at once is first divided by key into ones that are not. */
function* combineSlot<K, V, C>(
  runtime: Runtime,
  store: Store<Pair<K, V>>,
  slot: number,
  combiner: Combiner<V, C>,
): Flow<[K, C]> {
  const count = Math.ceil((GROWTH * store.sizeOf(slot)) / (yield* runtime.budget()));
  if (count <= 1) return yield* combineAll(store.read(slot), combiner);
  // The table goes by the low bits of the hash, so this goes by the high ones.
  const partOf = (pair: Pair<K, V>) => Math.floor(((hashOf(pair[0]) >>> 0) / 2 ** 32) * count);
  const parts = yield* Store.of(runtime, store.read(slot), partOf);
  try {
    for (let part = 0; part < count; part++) yield* combineAll(parts.read(part), combiner);
  } finally {
    parts.release();
  }
}

function* combineAll<K, V, C>(flow: Flow<Pair<K, V>>, combiner: Combiner<V, C>): Flow<[K, C]> {
  yield* (yield* tableOf(flow, combiner)).chunks(CHUNK_SIZE);
}

export function* tableOf<K, V, C>(
  flow: Flow<Pair<K, V>>,
  { create, merge }: Combiner<V, C>,
): Task<KeyTable<K, V, C>> {
  const table = new KeyTable<K, V, C>(create, merge);
  yield* consume(flow, (chunk) => table.addAll(chunk));
  return table;
}
