// Steps that stream: each partition is made from the same one of the parent.
import { sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import { isIterable } from "../../types/value-guards.ts";
import { chunksOf, each, type Flow, gather, mapChunks, withIterator } from "../flow.ts";
import type { Node } from "../node.ts";
import { keyOf, type Pair, valueIn } from "../values/pairs.ts";

/** `f` gets the element alone, and not the position that an array's `map` would add. */
export function map<T, U>(node: Node<T>, f: (element: T) => U, keepsKeys = false): Node<U> {
  const convert = (chunk: readonly T[]) => {
    const results = new Array<U>(chunk.length);
    for (let at = 0; at < chunk.length; at++) results[at] = f(chunk[at] as T);
    return results;
  };
  return node.derive((flow) => mapChunks(flow, convert), keepsKeys);
}

export function filter<T>(node: Node<T>, f: (element: T) => unknown): Node<T> {
  return node.derive((flow) => mapChunks(flow, (chunk) => chunk.filter((item) => f(item))), true);
}

export function flatMap<T, U>(
  node: Node<T>,
  f: (element: T) => Iterable<U>,
  keepsKeys = false,
): Node<U> {
  const expand = (flow: Flow<T>, _: number, size: number): Flow<U> =>
    each(flow, function* (chunk) {
      const rest = { chunk, at: 0 };
      while (rest.at < chunk.length) {
        const [ready, lazy] = expandSome(rest, f, size);
        yield ready;
        if (lazy) yield* chunksOf(lazy, size);
      }
    });
  return node.derive(expand, keepsKeys);
}

/**
 * Joins the short arrays that `f` gives, until they nearly fill a chunk or something else comes. This loop
 * stands apart from the generator, in which V8 runs it far more slowly.
 */
function expandSome<T, U>(
  rest: { readonly chunk: readonly T[]; at: number },
  f: (element: T) => Iterable<U>,
  size: number,
): [ready: U[], lazy: Iterable<U> | undefined] {
  let ready: U[] = [];
  let count = 0;
  let lazy: Iterable<U> | undefined;
  while (rest.at < rest.chunk.length && 8 * count < 7 * size) {
    const items = f(rest.chunk[rest.at++] as T);
    if (!Array.isArray(items) || items.length > size) {
      lazy = expectIterable(items, "flatMap");
      break;
    }
    // To grow an array costs more than to shorten one.
    if (ready.length === 0) ready = new Array<U>(size);
    for (let at = 0; at < items.length; at++) ready[count++] = items[at];
  }
  ready.length = count;
  return [ready, lazy];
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

function expectIterable<U>(result: Iterable<U>, method: string): Iterable<U> {
  if (typeof result === "string" || isIterable(result)) return result;
  const message = `The function of ${method} should give an array or another iterable, not ${describeValue(result)}. For no elements, give [].`;
  throw sparkError("NOT_EXPECTED_TYPE", message);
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
