// Steps over the keys of several RDDs. Each is a cogroup, and a choice from its groups.
import type { Node } from "../node.ts";
import { keyOf, type Pair } from "../values/pairs.ts";
import { gatherByKey } from "./combining.ts";
import { filter, flatMapValues, map, mapValues } from "./narrow.ts";
import { type Placement, union } from "./partitioning.ts";

export type Groups<Values extends readonly unknown[]> = {
  -readonly [At in keyof Values]: Values[At][];
};

/** For each key, an array of its values in each of `nodes`, whose types are `Values`. */
export function cogroup<K, Values extends readonly unknown[]>(
  nodes: readonly Node<Pair<K, unknown>>[],
  placement: Placement<K>,
): Node<[K, Groups<Values>]> {
  type Tagged = readonly [side: number, value: unknown];
  const tagged = nodes.map((node, side) => mapValues(node, (value): Tagged => [side, value]));
  const merge = (groups: unknown[][], [side, value]: Tagged) => {
    groups[side]?.push(value);
    return groups;
  };
  const create = (first: Tagged) =>
    merge(
      nodes.map(() => []),
      first,
    );
  // Each group holds just the values of its own side.
  return gatherByKey(union(tagged), { create, merge }, placement) as Node<[K, Groups<Values>]>;
}

/** `gaps` holds what stands in for a side that lacks the key: nothing, or a null. */
export function join<K, V, W, LeftGap, RightGap>(
  left: Node<Pair<K, V>>,
  right: Node<Pair<K, W>>,
  [leftGap, rightGap]: readonly [readonly LeftGap[], readonly RightGap[]],
  placement: Placement<K>,
): Node<[K, [V | LeftGap, W | RightGap]]> {
  function* matches([lefts, rights]: [V[], W[]]): Generator<[V | LeftGap, W | RightGap]> {
    for (const first of lefts.length > 0 ? lefts : leftGap)
      for (const second of rights.length > 0 ? rights : rightGap) yield [first, second];
  }
  return flatMapValues(cogroup<K, [V, W]>([left, right], placement), matches);
}

export function subtractByKey<K, V>(
  left: Node<Pair<K, V>>,
  right: Node<Pair<K, unknown>>,
  placement: Placement<K>,
): Node<[K, V]> {
  const groups = cogroup<K, [V, unknown]>([left, right], placement);
  return flatMapValues(groups, ([lefts, rights]) => (rights.length === 0 ? lefts : []));
}

export function subtract<T>(left: Node<T>, right: Node<T>, placement: Placement<T>): Node<T> {
  return map(subtractByKey(asKeys(left), asKeys(right), placement), keyOf);
}

export function intersection<T>(left: Node<T>, right: Node<T>): Node<T> {
  const groups = cogroup<T, [null, null]>([asKeys(left), asKeys(right)], {});
  return map(
    filter(groups, ([, sides]) => sides.every(({ length }) => length > 0)),
    keyOf,
  );
}

function asKeys<T>(node: Node<T>): Node<Pair<T, null>> {
  return map(node, (element) => [element, null]);
}
