// The optional parameters of RDDs' methods: their types, and how they are read.
import { expectBoolean, expectInteger, seedOf, wrongType } from "../calls/arguments.ts";
import { type AsyncOptionals, type Optionals, readOptionals } from "../calls/optionals.ts";
import { sparkError } from "../errors/conditions.ts";
import type { PartitionFunction } from "./node.ts";
import type { Placement } from "./operations/partitioning.ts";
import type { Order } from "./operations/sorting.ts";

/** Any value. As a bound on a type, it has `[word, 1]` inferred as a pair, not as an array of a union. */
// biome-ignore lint/complexity/noBannedTypes lint/suspicious/noConfusingVoidType: `unknown` would swallow the hint
export type Element = readonly [] | readonly [Element, ...Element[]] | {} | null | undefined | void;

/** No value has this type. Beside the type of a total, it has `[0, 0]` inferred as a pair, and `0` as a number. */
export type Tuple = readonly [Tuple, ...Tuple[]];

/** Adds a value to a total, or merges two totals. It may change the first, and give that. */
export type Fold<Total, Value = Total> = (total: Total, value: Value) => Total | Tuple;

interface Named<T> {
  /** Whether each key stays in its partition, so that a later join may pair the partitions up. */
  preservesPartitioning?: boolean;
  /** By default, `spark.default.parallelism` if that is set, or else as many as there are. */
  numPartitions?: number;
  /** Places a key in the partition that is the remainder of its result. */
  partitionFunc?: PartitionFunction<T>;
  ascending?: boolean;
  /** Gives what a key is sorted by. */
  keyfunc?: (key: T) => unknown;
  /** Gives what an element is compared by. */
  key?: (element: T) => unknown;
  seed?: number | bigint;
  shuffle?: boolean;
  /** The levels in which the partitions' results are merged. */
  depth?: number;
  /** The name of Hadoop's GzipCodec, DefaultCodec or DeflateCodec, with its package. */
  compressionCodecClass?: string;
  /** Accepted for ported scripts. The result is exact. */
  confidence?: number;
  /** Accepted for ported scripts. The result is exact. */
  relativeSD?: number;
  /** Accepted for ported scripts. */
  prefetchPartitions?: boolean;
  /** Accepted for ported scripts. */
  blocking?: boolean;
}
type Name = keyof Named<never>;

/** These optional parameters, in this order. `T` is what the functions among them take. */
export type Of<Order extends readonly Name[], T = never> = Optionals<
  Pick<Named<T>, Order[number]>,
  Order
>;
export type AsyncOf<Order extends readonly Name[], T = never> = AsyncOptionals<
  Pick<Named<T>, Order[number]>,
  Order
>;
export type Shuffle<K> = Of<["numPartitions", "partitionFunc"], K>;

type Args = readonly unknown[];

export function expectFunction<F>(f: F, parameter: string): F {
  if (typeof f !== "function") throw wrongType(parameter, "a function", f);
  if (!f.constructor?.name.startsWith("Async")) return f;
  const message = `\`${parameter}\` is async, and an RDD would not wait for it. Loop over toLocalIteratorAsync() instead.`;
  throw sparkError("NOT_EXPECTED_TYPE", message);
}

export function expectFold<Total, Value>(f: Fold<Total, Value>, parameter: string) {
  return expectFunction(f, parameter) as (total: Total, value: Value) => Total;
}

export function expectPositive(value: unknown, parameter: string): number {
  const count = expectInteger(value, parameter);
  if (count > 0) return count;
  throw sparkError("VALUE_NOT_POSITIVE", `\`${parameter}\` should be 1 or more, not ${count}.`);
}

/** The one optional argument of `method`. */
export function optionOf(method: string, name: string, args: Args): unknown {
  return readOptionals(method, [name], args)[name];
}

export function flagOf(method: string, name: Name, args: Args): boolean {
  return expectBoolean(optionOf(method, name, args) ?? false, name);
}

export function seedIn(method: string, args: Args): bigint {
  return seedOf(optionOf(method, "seed", args));
}

export function depthIn(method: string, args: Args): number {
  return expectPositive(optionOf(method, "depth", args) ?? 2, "depth");
}

export function keyIn<T>(method: string, args: Args): (element: T) => unknown {
  return measureOf(optionOf(method, "key", args), "key");
}

/** The arguments of a shuffle, of which `method` takes those in `names`. */
export function shuffleIn<K>(
  method: string,
  args: Args,
  names: readonly Name[] = ["numPartitions", "partitionFunc"],
): Placement<K> & Order<K> {
  const { numPartitions, partitionFunc, ascending, keyfunc } = readOptionals(method, names, args);
  return {
    numPartitions:
      numPartitions === undefined ? undefined : expectPositive(numPartitions, "numPartitions"),
    partitionFunc:
      partitionFunc === undefined
        ? undefined
        : expectFunction(partitionFunc as PartitionFunction<K>, "partitionFunc"),
    ascending: expectBoolean(ascending ?? true, "ascending"),
    keyfunc: measureOf(keyfunc, "keyfunc"),
  };
}

function measureOf<T>(given: unknown, parameter: string): (element: T) => unknown {
  if (given === undefined) return (element) => element;
  return expectFunction(given as (element: T) => unknown, parameter);
}
