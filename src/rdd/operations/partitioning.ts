// Steps that change which partition an element is in.
import { present, sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import { XorShift } from "../../kernels/xor-shift.ts";
import type { Task } from "../../plan/task.ts";
import type { Flow } from "../flow.ts";
import { type Layout, Node, once, type PartitionFunction } from "../node.ts";
import { sliceStart } from "../sources/collections.ts";
import { Store } from "../store.ts";
import { expectPair, type Pair } from "../values/pairs.ts";
import { portableHash } from "../values/portable-hash.ts";
import { map } from "./narrow.ts";

/** `repartition` deals elements out in batches of this many. */
const DEALT_AT_ONCE = 10;

/** Where a shuffle puts keys. Whatever is left out is as in Spark. */
export interface Placement<K> {
  readonly numPartitions?: number | undefined;
  readonly partitionFunc?: PartitionFunction<K> | undefined;
}

export function* layoutAfter<K>(parent: Node<unknown>, placement: Placement<K>): Task<Layout> {
  const count = placement.numPartitions ?? parent.runtime.givenParallelism;
  return {
    count: count ?? (yield* parent.count()),
    partitioner: placement.partitionFunc ?? portableHash,
  };
}

/** The partition that `layout` gives a key. */
export function partitionOf(key: unknown, { count, partitioner = portableHash }: Layout): number {
  if (count === 1 && partitioner === portableHash) return 0;
  const hash = partitioner(key as never);
  const rest = typeof hash === "bigint" ? Number(hash % BigInt(count)) : hash % count;
  if (Number.isInteger(rest) && hash !== null) return (rest + count) % count;
  const message = `A partition function should give a whole number, not ${describeValue(hash)}.`;
  throw sparkError("NOT_EXPECTED_TYPE", message);
}

/** A store with each pair of `flow` in the slot of its partition. */
export function exchange<P extends Pair<unknown, unknown>>(
  { runtime }: Node<unknown>,
  flow: Flow<P>,
  layout: Layout,
): Task<Store<P>> {
  return Store.of(runtime, flow, (pair) => partitionOf(pair[0], layout));
}

/** As in Spark, a shuffle runs once, and later actions read its output. */
export function partitionBy<K, V>(parent: Node<Pair<K, V>>, placement: Placement<K>): Node<[K, V]> {
  const pairs = map(parent, (pair): [K, V] => {
    expectPair(pair);
    return [pair[0], pair[1]];
  });
  const layout = () => layoutAfter(parent, placement);
  return shuffled(parent, layout, function* () {
    return yield* exchange(parent, pairs.readAll(), yield* layout());
  });
}

function shuffled<T>(
  { runtime }: Node<unknown>,
  layout: () => Task<Layout>,
  write: () => Task<Store<T>>,
): Node<T> {
  const output = once(write);
  return new Node(runtime, {
    layout,
    *compute(index) {
      yield* (yield* output()).read(index);
    },
  });
}

/** Moves each element to the partition that `placer` gives it. Each old partition gets a new placer. */
export function redistribute<T>(
  parent: Node<T>,
  count: number,
  placer: (index: number) => Task<(element: T) => number>,
): Node<T> {
  function* layout(): Task<Layout> {
    return { count };
  }
  return shuffled(parent, layout, () => {
    let place: (element: T) => number;
    const placed = parent.derive(function* (flow, index) {
      place = yield* placer(index);
      yield* flow;
    });
    return Store.of(parent.runtime, placed.readAll(), (element) => place(element));
  });
}

export function repartition<T>(parent: Node<T>, count: number): Node<T> {
  return redistribute(parent, count, function* (index) {
    const first = XorShift.seeded(BigInt(index)).nextBelow(count) + 1;
    let seen = 0;
    return () => (first + Math.floor(seen++ / DEALT_AT_ONCE)) % count;
  });
}

/** Joins neighbouring partitions, and never makes more. */
export function coalesce<T>(parent: Node<T>, most: number): Node<T> {
  return new Node(parent.runtime, {
    *layout() {
      return { count: Math.min(most, yield* parent.count()) };
    },
    *compute(index, size) {
      const before = yield* parent.count();
      const startOf = (group: number) => sliceStart(group, Math.min(most, before), before);
      for (let at = startOf(index); at < startOf(index + 1); at++) yield* parent.read(at, size);
    },
  });
}

/** The partitions of `nodes`, one after another. Those that are placed alike are joined one by one. */
export function union<T>(nodes: readonly Node<T>[]): Node<T> {
  const plan = once(function* () {
    const [parts, layouts]: [{ node: Node<T>; index: number }[], Layout[]] = [[], []];
    for (const node of nodes) {
      const layout = yield* node.layout();
      if (layout.count > 0) layouts.push(layout);
      for (let index = 0; index < layout.count; index++) parts.push({ node, index });
    }
    const [first] = layouts;
    const isAlike = ({ count, partitioner }: Layout) =>
      partitioner && partitioner === first?.partitioner && count === first.count;
    return { parts, layout: first && layouts.every(isAlike) ? first : { count: parts.length } };
  });
  return new Node(present(nodes[0]).runtime, {
    *layout() {
      return (yield* plan()).layout;
    },
    *compute(index, size) {
      const { parts, layout } = yield* plan();
      for (let at = index; at < parts.length; at += layout.count) {
        const part = present(parts[at]);
        yield* part.node.read(part.index, size);
      }
    },
  });
}
