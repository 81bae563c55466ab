// Actions that give something for each key.
import type { Task } from "../../plan/task.ts";
import { gather } from "../flow.ts";
import type { Node } from "../node.ts";
import { isSameKey } from "../values/keys.ts";
import { keyOf, type Pair, valueIn } from "../values/pairs.ts";
import { reducer, tableOf } from "./combining.ts";
import { filter, map } from "./narrow.ts";
import { partitionOf } from "./partitioning.ts";

export function* reduceByKeyLocally<K, V>(
  node: Node<Pair<K, V>>,
  f: (a: V, b: V) => V,
): Task<Map<K, V>> {
  const reduced = node.derive(function* (flow) {
    yield [...(yield* tableOf(flow, reducer(f))).entries()];
  });
  return new Map((yield* tableOf(reduced.readAll(), reducer(f))).entries());
}

export function collectAsMap<K, V>(node: Node<Pair<K, V>>): Task<Map<K, V>> {
  return reduceByKeyLocally(node, (_, later) => later);
}

export function countByValue<T>(node: Node<T>): Task<Map<T, number>> {
  const ones = map(node, (element): Pair<T, number> => [element, 1]);
  return reduceByKeyLocally(ones, (a, b) => a + b);
}

/** Where it is known which partition has the key, no other is computed. */
export function* lookup<K, V>(node: Node<Pair<K, V>>, key: K): Task<V[]> {
  const layout = yield* node.layout();
  const matches = filter(node, (pair) => isSameKey(keyOf(pair), key));
  const values = map(matches, valueIn);
  const isPlaced = layout.partitioner && layout.count > 0;
  return yield* gather(isPlaced ? values.read(partitionOf(key, layout)) : values.readAll());
}
