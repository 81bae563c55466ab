// Actions on RDDs of numbers.

import { sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import { countWhile } from "../../kernels/count-while.ts";
import type { Task } from "../../plan/task.ts";
import { isNumber } from "../../types/float.ts";
import { isDecimal } from "../../types/value-guards.ts";
import { consume } from "../flow.ts";
import type { Node } from "../node.ts";
import { StatCounter } from "../stat-counter.ts";
import { plainNumberOf, plus, type Sum, type Total } from "../values/arithmetic.ts";
import { compare } from "../values/ordering.ts";
import { countOf, noElements } from "./collecting.ts";
import { foldEach, reduce } from "./folding.ts";
import { filter, map } from "./narrow.ts";

/** Bounds whose gaps differ by less than this count as evenly spaced. */
const EVENNESS = 1e-10;

export function* sum<T>(node: Node<T>): Task<Sum<T>> {
  return (yield* foldEach<T, Total>(node, () => 0, plus)).reduce(plus, 0) as Sum<T>;
}

export function* doubleSum(node: Node<unknown>): Task<number> {
  return Number(yield* sum(node));
}

export function* stats(node: Node<unknown>): Task<StatCounter> {
  const add = (counter: StatCounter, element: unknown) => counter.merge(plainNumberOf(element));
  const counters = yield* foldEach(node, () => new StatCounter(), add);
  if (counters.length === 0) throw noElements("a statistic");
  return counters.reduce((a, b) => a.mergeStats(b));
}

export function* statistic(
  node: Node<unknown>,
  name: "mean" | "variance" | "stdev" | "sampleVariance" | "sampleStdev",
): Task<number> {
  return (yield* stats(node))[name]();
}

export type Histogram<Bound> = [bounds: Bound[], counts: number[]];

export function* histogram<T>(node: Node<T>, buckets: unknown): Task<Histogram<T>> {
  const values = filter(node, isPresent);
  if (Array.isArray(buckets)) return yield* countInto(values, checkedBounds(buckets));
  const count = isNumber(buckets) ? Number(buckets) : 0;
  if (!Number.isInteger(count) || count < 1)
    throw badBuckets(`be a count from 1 up or an array of bounds, not ${describeValue(buckets)}`);
  const [least, most] = yield* reduce(
    map(values, (value): [T, T] => [value, value]),
    (a, b): [T, T] => [
      compare(b[0], a[0]) < 0 ? b[0] : a[0],
      compare(b[1], a[1]) > 0 ? b[1] : a[1],
    ],
    "histogram",
  );
  if (count === 1 || compare(least, most) === 0)
    return [[least, most], [yield* countOf(values.readAll())]];
  const width = isQuantity(least) ? (Number(most) - Number(least)) / count : Number.NaN;
  if (!Number.isFinite(width))
    throw badBuckets("be an array of bounds, unless all the elements are finite numbers");
  const bounds = Array.from({ length: count }, (_, at) => at * width + Number(least));
  // The elements have turned out to be numbers.
  return yield* countInto(values, [...(bounds as T[]), most], width);
}

function isPresent(value: unknown): boolean {
  return value !== null && value !== undefined && !Number.isNaN(value.valueOf());
}

function isQuantity(value: unknown): boolean {
  return isNumber(value) || isDecimal(value);
}

function checkedBounds<T>(bounds: readonly T[]): T[] {
  const isRising = (bound: unknown, at: number) => at === 0 || compare(bounds[at - 1], bound) < 0;
  if (bounds.length >= 2 && bounds.every(isPresent) && bounds.every(isRising)) return [...bounds];
  throw badBuckets("have two bounds or more, each above the last, and none null or NaN");
}

function evenWidthOf(bounds: readonly unknown[]): number | undefined {
  if (!bounds.every(isQuantity)) return undefined;
  const gaps = bounds.slice(1).map((bound, at) => Number(bound) - Number(bounds[at]));
  gaps.sort((a, b) => a - b);
  const isEven = Number(gaps.at(-1)) - Number(gaps[0]) < EVENNESS;
  return isEven ? (Number(bounds.at(-1)) - Number(bounds[0])) / gaps.length : undefined;
}

/** Even buckets are found by dividing, as PySpark does, which decides where a rounded bound falls. */
function* countInto<T>(
  values: Node<T>,
  bounds: T[],
  width = evenWidthOf(bounds),
): Task<Histogram<T>> {
  const [least, most] = [bounds[0], bounds.at(-1)];
  const counts = bounds.slice(1).map(() => 0);
  yield* consume(values.readAll(), (chunk) => {
    for (const value of chunk) {
      if (compare(value, least) < 0 || compare(value, most) > 0) continue;
      const place = width
        ? Math.floor((Number(value) - Number(least)) / width)
        : countWhile(bounds, (bound) => compare(bound, value) <= 0) - 1;
      const bucket = Math.min(place, counts.length - 1);
      counts[bucket] = (counts[bucket] ?? 0) + 1;
    }
  });
  return [bounds, counts];
}

function badBuckets(rule: string): Error {
  return sparkError("VALUE_NOT_ALLOWED", `\`buckets\` should ${rule}.`);
}
