import { sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import { Row } from "../../types/row.ts";

/** A key and its value. At run time, a row of two fields will do. */
export type Pair<K, V> = readonly [key: K, value: V];

export function expectPair(element: unknown): void {
  if (Array.isArray(element) ? element.length !== 2 : !isRowOfTwo(element)) throw noPair(element);
}

function isRowOfTwo(element: unknown): boolean {
  return element instanceof Row && element[1] !== undefined && element[2] === undefined;
}

/** Steps that only look up the key or the value take a longer array too, as PySpark's do. */
export function keyOf<K>(pair: Pair<K, unknown>): K {
  if (hasItem(pair, 0)) return pair[0];
  throw noPair(pair);
}

export function valueIn<V>(pair: Pair<unknown, V>): V {
  if (hasItem(pair, 1)) return pair[1];
  throw noPair(pair);
}

function hasItem(element: unknown, at: number): boolean {
  if (Array.isArray(element) || typeof element === "string") return at < element.length;
  return element instanceof Row && element[at] !== undefined;
}

function noPair(element: unknown): Error {
  const message = `This step takes pairs such as [key, value], and got ${describeValue(element)}. Make them with map or keyBy.`;
  return sparkError("NOT_EXPECTED_TYPE", message);
}
