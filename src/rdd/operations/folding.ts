// Actions that fold each partition, and then the partitions' results.
import { sparkError } from "../../errors/conditions.ts";
import type { Task } from "../../plan/task.ts";
import { consume, gather } from "../flow.ts";
import type { Node } from "../node.ts";
import { copierOf } from "../values/codec.ts";
import { compare } from "../values/ordering.ts";
import { noElements } from "./collecting.ts";
import { type Keyed, sortKeyed } from "./sorting.ts";

type Merge<A, B = A> = (a: A, b: B) => A;

/** Stands for the result of a partition without elements. */
const NOTHING = Symbol("nothing");
const SPARE_CANDIDATES = 4096;

/** The result of each partition. */
export function foldEach<T, U>(node: Node<T>, start: () => U, add: Merge<U, T>): Task<U[]> {
  const results = node.derive(function* (flow) {
    let result = start();
    yield* consume(flow, (chunk) => {
      for (const element of chunk) result = add(result, element);
    });
    yield [result];
  });
  return gather(results.readAll());
}

export function* aggregate<T, U>(
  node: Node<T>,
  zero: U,
  add: Merge<U, T>,
  merge: Merge<U>,
): Task<U> {
  const start = copierOf(zero);
  return (yield* foldEach(node, start, add)).reduce((a, b) => merge(a, b), start());
}

/** Unlike `aggregate`, this does not use the zero once more at the end. */
export function* treeAggregate<T, U>(
  node: Node<T>,
  zero: U,
  add: Merge<U, T>,
  merge: Merge<U>,
  depth: number,
): Task<U> {
  const results = yield* foldEach(node, copierOf(zero), add);
  return results.length > 0 ? mergeAsTree(results, merge, depth) : zero;
}

/** With a `depth` of 1, the partitions' results are merged from left to right. */
export function* reduce<T>(node: Node<T>, f: Merge<T>, method: string, depth = 1): Task<T> {
  const merge: Merge<T | typeof NOTHING> = (a, b) =>
    a === NOTHING ? b : b === NOTHING ? a : f(a, b);
  const results = yield* foldEach<T, T | typeof NOTHING>(node, () => NOTHING, merge);
  const result = results.length > 0 ? mergeAsTree(results, merge, depth) : NOTHING;
  if (result === NOTHING) throw noElements(method);
  return result;
}

/** The order is PySpark's, which shows where `merge` rounds or is not commutative. */
function mergeAsTree<U>(results: readonly U[], merge: Merge<U>, depth: number): U {
  const mergeAll = (items: readonly U[]) => items.reduce((a, b) => merge(a, b));
  const fanIn = Math.max(Math.ceil(results.length ** (1 / depth)), 2);
  let level = results;
  for (let width = results.length; width > fanIn + width / fanIn; ) {
    width /= fanIn;
    const [below, length] = [level, Math.floor(width)];
    level = Array.from({ length }, (_, group) =>
      mergeAll(below.filter((_, at) => at % length === group)),
    );
  }
  return mergeAll(level);
}

/** The first of the largest elements, or of the smallest. */
export function extreme<T>(node: Node<T>, method: "max" | "min", key: (element: T) => unknown) {
  const sign = method === "max" ? 1 : -1;
  return reduce(node, (a, b) => (sign * compare(key(b), key(a)) > 0 ? b : a), method);
}

/** The first `wanted` elements in sorted order, without holding many more. */
export function* takeSorted<T>(
  node: Node<T>,
  wanted: number,
  key: (element: T) => unknown,
  ascending: boolean,
): Task<T[]> {
  if (wanted < 0 && ascending)
    throw sparkError("NEGATIVE_VALUE", `\`num\` should be 0 or more, not ${wanted}.`);
  if (wanted <= 0) return [];
  const sign = ascending ? 1 : -1;
  let best: Keyed<T>[] = [];
  let worst: Keyed<T> | undefined;
  yield* consume(node.readAll(), (chunk) => {
    for (const element of chunk) {
      const measure = key(element);
      if (!worst || sign * compare(measure, worst.key) < 0) best.push({ key: measure, element });
    }
    if (best.length < 2 * wanted + SPARE_CANDIDATES) return;
    best = sortKeyed(best, ascending).slice(0, wanted);
    worst = best.at(-1);
  });
  return sortKeyed(best, ascending)
    .slice(0, wanted)
    .map(({ element }) => element);
}
