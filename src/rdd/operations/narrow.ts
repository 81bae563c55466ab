// Steps that stream: each partition is made from the same one of the parent.
import { chunksOf, type Flow, gather, withIterator } from "../flow.ts";
import type { Node } from "../node.ts";
import { keyOf, type Pair, valueIn } from "../values/pairs.ts";
import { expanding, expectIterable, filtering, mapping } from "./steps.ts";

export function map<T, U>(node: Node<T>, f: (element: T) => U, keepsKeys = false): Node<U> {
  return node.step({ kind: "map", f }, mapping(f), keepsKeys);
}

export function filter<T>(node: Node<T>, f: (element: T) => unknown): Node<T> {
  return node.step({ kind: "filter", f }, filtering(f), true);
}

export function flatMap<T, U>(
  node: Node<T>,
  f: (element: T) => Iterable<U>,
  keepsKeys = false,
): Node<U> {
  return node.step({ kind: "flatMap", f }, expanding(f), keepsKeys);
}

export function mapPartitions<T, U>(
  node: Node<T>,
  f: (index: number, elements: IterableIterator<T>) => Iterable<U>,
  keepsKeys = false,
): Node<U> {
  const convert = (flow: Flow<T>, index: number, size: number) =>
    withIterator(flow, (elements) =>
      chunksOf(expectIterable(f(index, elements), "mapPartitions"), size),
    );
  return node.derive(convert, keepsKeys);
}

export function glom<T>(node: Node<T>): Node<T[]> {
  return node.derive(function* (flow) {
    yield [yield* gather(flow)];
  });
}

export function keyBy<T, K>(node: Node<T>, f: (element: T) => K): Node<[K, T]> {
  return map(node, (element) => [f(element), element]);
}

export function mapValues<K, V, U>(node: Node<Pair<K, V>>, f: (value: V) => U): Node<[K, U]> {
  return map(node, (pair) => [keyOf(pair), f(valueIn(pair))], true);
}

export function flatMapValues<K, V, U>(
  node: Node<Pair<K, V>>,
  f: (value: V) => Iterable<U>,
): Node<[K, U]> {
  function* pairsOf(pair: Pair<K, V>): Generator<[K, U]> {
    const key = keyOf(pair);
    for (const value of expectIterable(f(valueIn(pair)), "flatMapValues")) yield [key, value];
  }
  return flatMap(node, pairsOf, true);
}
