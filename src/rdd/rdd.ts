import {
  expectBoolean,
  expectEntries,
  expectInteger,
  expectList,
  expectNumber,
  expectText,
  wrongType,
} from "../calls/arguments.ts";
import { type Cancellation, runTwin } from "../calls/optionals.ts";
import { notImplemented } from "../errors/conditions.ts";
import { UnsupportedOperationException } from "../errors/exceptions.ts";
import { declareNotImplemented } from "../errors/not-implemented-members.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Task } from "../plan/task.ts";
import type { Numeric } from "../types/float.ts";
import { INSPECT } from "../types/python-text.ts";
import type { Row, RowValue } from "../types/row.ts";
import { gather } from "./flow.ts";
import { NODES, type Node, nodeOf } from "./node.ts";
import * as byKey from "./operations/by-key.ts";
import * as collecting from "./operations/collecting.ts";
import * as combining from "./operations/combining.ts";
import * as folding from "./operations/folding.ts";
import * as joins from "./operations/joins.ts";
import * as narrow from "./operations/narrow.ts";
import * as numbers from "./operations/numbers.ts";
import * as partitioning from "./operations/partitioning.ts";
import { pipe } from "./operations/pipe.ts";
import * as sampling from "./operations/sampling.ts";
import { saveAsTextFile } from "./operations/saving.ts";
import * as sorting from "./operations/sorting.ts";
import * as zipping from "./operations/zipping.ts";
import type * as O from "./options.ts";
import {
  depthIn,
  expectFold,
  expectFunction,
  expectPositive,
  flagOf,
  keyIn,
  optionOf,
  seedIn,
  shuffleIn,
} from "./options.ts";
import type { SparkContext } from "./spark-context.ts";
import type { StatCounter } from "./stat-counter.ts";
import { StorageLevel } from "./storage-level.ts";
import type { Sum } from "./values/arithmetic.ts";
import { keyOf, type Pair, valueIn } from "./values/pairs.ts";

/** An RDD of keys and values. Rows of two fields will do. */
export type PairRDD<K, V> = RDD<Pair<K, V> | Row>;

const COUNT_ONLY = ["numPartitions"] as const;
let lastId = 0;

/**
 * A collection in partitions, on which your own functions run. Steps are lazy, and each action
 * computes them again, unless they are cached or lie before a shuffle. Keys compare by value.
 *
 * @example
 * const words = spark.sparkContext.parallelize(["to be or", "not to be"]).flatMap((line) => line.split(" "));
 * words.map((word) => [word, 1]).reduceByKey((a, b) => a + b).lookup("be"); // => 2
 */
export class RDD<T> {
  /** The context that this RDD belongs to. */
  readonly context: SparkContext;
  readonly #node: Node<T>;
  readonly #id = lastId++;
  readonly #kind: string;
  #name: string | null = null;
  #level: StorageLevel | undefined;
  #checkpoint: "reliable" | "local" | undefined;

  /** RDDs come from a context, such as by `parallelize` or `textFile`, and from `df.rdd`. */
  constructor(context: SparkContext, node: Node<T>, kind = "RDD") {
    this.context = context;
    this.#node = node;
    this.#kind = kind;
    NODES.set(this, node);
  }

  /** What `f` gives for each element. */
  map<U extends O.Element>(
    f: (element: T) => U,
    ...options: O.Of<["preservesPartitioning"]>
  ): RDD<U> {
    return this.#derive(
      narrow.map(
        this.#node,
        expectFunction(f, "f"),
        flagOf("map", "preservesPartitioning", options),
      ),
    );
  }

  /** All the items of the iterables that `f` gives. */
  flatMap<U extends O.Element>(
    f: (element: T) => Iterable<U>,
    ...options: O.Of<["preservesPartitioning"]>
  ): RDD<U> {
    return this.#derive(
      narrow.flatMap(
        this.#node,
        expectFunction(f, "f"),
        flagOf("flatMap", "preservesPartitioning", options),
      ),
    );
  }

  /** The elements for which `f` gives something truthy. */
  filter<U extends T>(f: (element: T) => element is U): RDD<U>;
  filter(f: (element: T) => unknown): RDD<T>;
  filter(f: (element: T) => unknown): RDD<T> {
    return this.#derive(narrow.filter(this.#node, expectFunction(f, "f")));
  }

  /**
   * Calls `f` once for each partition. A generator function streams it.
   *
   * @example
   * const longest = (lines) => [Math.max(...Array.from(lines, (line) => line.length))];
   * spark.sparkContext.parallelize(["a", "bcd", "ef", "g"], 2).mapPartitions(longest).collect(); // => 3,2
   */
  mapPartitions<U extends O.Element>(
    f: (elements: IterableIterator<T>) => Iterable<U>,
    ...options: O.Of<["preservesPartitioning"]>
  ): RDD<U> {
    expectFunction(f, "f");
    const keepsKeys = flagOf("mapPartitions", "preservesPartitioning", options);
    return this.#derive(narrow.mapPartitions(this.#node, (_, elements) => f(elements), keepsKeys));
  }

  /** Like `mapPartitions`, with the number of the partition first. */
  mapPartitionsWithIndex<U extends O.Element>(
    f: (index: number, elements: IterableIterator<T>) => Iterable<U>,
    ...options: O.Of<["preservesPartitioning"]>
  ): RDD<U> {
    const keepsKeys = flagOf("mapPartitionsWithIndex", "preservesPartitioning", options);
    return this.#derive(narrow.mapPartitions(this.#node, expectFunction(f, "f"), keepsKeys));
  }

  /** The older name of `mapPartitionsWithIndex`. */
  mapPartitionsWithSplit<U extends O.Element>(
    f: (index: number, elements: IterableIterator<T>) => Iterable<U>,
    ...options: O.Of<["preservesPartitioning"]>
  ): RDD<U> {
    return this.mapPartitionsWithIndex(f, ...options);
  }

  /** Each partition as one array. */
  glom(): RDD<T[]> {
    return this.#derive(narrow.glom(this.#node));
  }

  /** Pairs of what `f` gives for an element, and the element. */
  keyBy<K extends O.Element>(f: (element: T) => K): RDD<[K, T]> {
    return this.#derive(narrow.keyBy(this.#node, expectFunction(f, "f")));
  }

  /**
   * The lines that a program prints when it reads a partition, an element to a line. No shell runs,
   * and `env` is all of its environment. With `checkCode`, a status other than 0 is an error.
   */
  pipe(
    command: string,
    env?: Readonly<Record<string, string>> | null,
    checkCode?: boolean | { checkCode?: boolean } | null,
  ): RDD<string> {
    const variables = expectEntries(env ?? {}, "env").map(([name, value]) => [
      name,
      expectText(value, "env"),
    ]);
    const checks = expectBoolean(optionOf("pipe", "checkCode", [checkCode]) ?? false, "checkCode");
    return this.#derive(
      pipe(this.#node, expectText(command, "command"), Object.fromEntries(variables), checks),
    );
  }

  /** Each element once. */
  distinct(...options: O.Of<["numPartitions"]>): RDD<T> {
    return this.#derive(combining.distinct(this.#node, shuffleIn("distinct", options, COUNT_ONLY)));
  }

  /** Each element with the chance `fraction`, or with replacement that many times on average. */
  sample(withReplacement: boolean, fraction: Numeric, ...options: O.Of<["seed"]>): RDD<T> {
    return this.#derive(
      sampling.sample(
        this.#node,
        expectBoolean(withReplacement, "withReplacement"),
        expectNumber(fraction, "fraction"),
        seedIn("sample", options),
      ),
    );
  }

  /** Deals the elements out at random, to one RDD for each weight. */
  randomSplit(weights: readonly Numeric[], ...options: O.Of<["seed"]>): RDD<T>[] {
    const shares = expectList(weights, "weights").map((weight) => expectNumber(weight, "weights"));
    return sampling
      .randomSplit(this.#node, shares, seedIn("randomSplit", options))
      .map((part) => this.#derive(part));
  }

  /** The elements of both, repeats included. */
  union<U>(other: RDD<U>): RDD<T | U> {
    return this.#derive(partitioning.union<T | U>([this.#node, nodeOf(other, "other")]));
  }

  /** The elements that both have, each once. */
  intersection(other: RDD<T>): RDD<T> {
    return this.#derive(joins.intersection(this.#node, nodeOf(other, "other")));
  }

  /** The elements that `other` lacks, repeats included. */
  subtract(other: RDD<T>, ...options: O.Of<["numPartitions"]>): RDD<T> {
    return this.#derive(
      joins.subtract(
        this.#node,
        nodeOf(other, "other"),
        shuffleIn("subtract", options, COUNT_ONLY),
      ),
    );
  }

  /** Each element paired with each of `other`. */
  cartesian<U>(other: RDD<U>): RDD<[T, U]> {
    return this.#derive(zipping.cartesian(this.#node, nodeOf<U>(other, "other")));
  }

  /** Pairs of elements in the same places. Both must have partitions of the same sizes. */
  zip<U>(other: RDD<U>): RDD<[T, U]> {
    return this.#derive(zipping.zip(this.#node, nodeOf<U>(other, "other")));
  }

  /** Each element with its position, from 0. */
  zipWithIndex(): RDD<[T, number]> {
    return this.#derive(zipping.zipWithIndex(this.#node));
  }

  /** Each element with a number of its own. The numbers have gaps, and take no pass to count. */
  zipWithUniqueId(): RDD<[T, number]> {
    return this.#derive(zipping.zipWithUniqueId(this.#node));
  }

  /** An array of the elements for each result of `f`. */
  groupBy<K extends O.Element>(f: (element: T) => K, ...options: O.Shuffle<K>): RDD<[K, T[]]> {
    const keyed = narrow.keyBy(this.#node, expectFunction(f, "f"));
    return this.#derive(combining.groupByKey(keyed, shuffleIn("groupBy", options)));
  }

  /**
   * Sorts by what `keyfunc` gives: a number, a string, a date, or an array of such.
   *
   * @example
   * spark.sparkContext.parallelize(["fig", "pear", "kiwi"]).sortBy((s) => [-s.length, s]).collect(); // => kiwi,pear,fig
   */
  sortBy(
    keyfunc: (element: T) => unknown,
    ...options: O.Of<["ascending", "numPartitions"]>
  ): RDD<T> {
    const keyed = narrow.keyBy(this.#node, expectFunction(keyfunc, "keyfunc"));
    const order = shuffleIn("sortBy", options, ["ascending", "numPartitions"]);
    return this.#derive(narrow.map(sorting.sortByKey(keyed, order, order.numPartitions), valueIn));
  }

  /** Deals the elements out to this many partitions. */
  repartition(numPartitions: number): RDD<T> {
    const count = expectPositive(numPartitions, "numPartitions");
    return this.#derive(partitioning.repartition(this.#node, count));
  }

  /** Joins neighbouring partitions until there are this many. With `shuffle`, it is `repartition`. */
  coalesce(numPartitions: number, ...options: O.Of<["shuffle"]>): RDD<T> {
    if (flagOf("coalesce", "shuffle", options)) return this.repartition(numPartitions);
    return this.#derive(
      partitioning.coalesce(this.#node, expectPositive(numPartitions, "numPartitions")),
    );
  }

  /** The key of each pair. */
  keys<K = RowValue>(this: RDD<readonly [K, ...unknown[]] | Row>): RDD<K> {
    return this.#derive(narrow.map(nodeOf<Pair<K, unknown>>(this, "this"), keyOf));
  }

  /** The value of each pair. */
  values<V = RowValue>(this: RDD<readonly [unknown, V, ...unknown[]] | Row>): RDD<V> {
    return this.#derive(narrow.map(nodeOf<Pair<unknown, V>>(this, "this"), valueIn));
  }

  /** Each key with what `f` gives for its value. */
  mapValues<K = RowValue, V = RowValue, U extends O.Element = RowValue>(
    this: PairRDD<K, V>,
    f: (value: V) => U,
  ): RDD<[K, U]> {
    return this.#derive(narrow.mapValues(pairsOf(this), expectFunction(f, "f")));
  }

  /** Each key with each item of what `f` gives for its value. */
  flatMapValues<K = RowValue, V = RowValue, U extends O.Element = RowValue>(
    this: PairRDD<K, V>,
    f: (value: V) => Iterable<U>,
  ): RDD<[K, U]> {
    return this.#derive(narrow.flatMapValues(pairsOf(this), expectFunction(f, "f")));
  }

  /** Merges the values of each key with `func`, which should not depend on their order. */
  reduceByKey<K = RowValue, V = RowValue>(
    this: PairRDD<K, V>,
    func: O.Fold<V>,
    ...options: O.Shuffle<K>
  ): RDD<[K, V]> {
    return this.#derive(
      combining.reduceByKey(
        pairsOf(this),
        expectFold(func, "func"),
        shuffleIn("reduceByKey", options),
      ),
    );
  }

  /** Like `reduceByKey`, starting in each partition from a copy of `zeroValue`. */
  foldByKey<K = RowValue, V = RowValue>(
    this: PairRDD<K, V>,
    zeroValue: NoInfer<V>,
    func: O.Fold<V>,
    ...options: O.Shuffle<K>
  ): RDD<[K, V]> {
    const fold = expectFold(func, "func");
    return this.#derive(
      combining.aggregateByKey(
        pairsOf(this),
        zeroValue,
        fold,
        fold,
        shuffleIn("foldByKey", options),
      ),
    );
  }

  /** Folds a key's values into a copy of `zeroValue` in each partition, and merges those with `combFunc`. */
  aggregateByKey<K = RowValue, V = RowValue, U = RowValue>(
    this: PairRDD<K, V>,
    zeroValue: U | O.Tuple,
    seqFunc: O.Fold<U, V>,
    combFunc: O.Fold<U>,
    ...options: O.Shuffle<K>
  ): RDD<[K, U]> {
    return this.#derive(
      combining.aggregateByKey(
        pairsOf(this),
        zeroValue as U,
        expectFold(seqFunc, "seqFunc"),
        expectFold(combFunc, "combFunc"),
        shuffleIn("aggregateByKey", options),
      ),
    );
  }

  /** Like `aggregateByKey`, but a key's first value in a partition makes its start. */
  combineByKey<K = RowValue, V = RowValue, U extends O.Element = RowValue>(
    this: PairRDD<K, V>,
    createCombiner: (value: V) => U,
    mergeValue: O.Fold<U, V>,
    mergeCombiners: O.Fold<U>,
    ...options: O.Shuffle<K>
  ): RDD<[K, U]> {
    return this.#derive(
      combining.combineByKey(
        pairsOf(this),
        {
          create: expectFunction(createCombiner, "createCombiner"),
          merge: expectFold(mergeValue, "mergeValue"),
        },
        expectFold(mergeCombiners, "mergeCombiners"),
        shuffleIn("combineByKey", options),
      ),
    );
  }

  /** An array of each key's values, which must fit in memory. To add them up, prefer `reduceByKey`. */
  groupByKey<K = RowValue, V = RowValue>(
    this: PairRDD<K, V>,
    ...options: O.Shuffle<K>
  ): RDD<[K, V[]]> {
    return this.#derive(combining.groupByKey(pairsOf(this), shuffleIn("groupByKey", options)));
  }

  /** Sorts pairs by their keys, or by what `keyfunc` gives for those. */
  sortByKey<K = RowValue, V = RowValue>(
    this: PairRDD<K, V>,
    ...options: O.Of<["ascending", "numPartitions", "keyfunc"], K>
  ): RDD<[K, V]> {
    const order = shuffleIn("sortByKey", options, ["ascending", "numPartitions", "keyfunc"]);
    return this.#derive(sorting.sortByKey(pairsOf(this), order, order.numPartitions));
  }

  /** Moves each pair to the partition of its key. */
  partitionBy<K = RowValue, V = RowValue>(
    this: PairRDD<K, V>,
    numPartitions: number | null,
    ...options: O.Of<["partitionFunc"], K>
  ): RDD<[K, V]> {
    const placement = shuffleIn("partitionBy", [numPartitions, ...options]);
    return this.#derive(partitioning.partitionBy(pairsOf(this), placement));
  }

  /** `partitionBy`, and then a sort of each partition by key. */
  repartitionAndSortWithinPartitions<K = RowValue, V = RowValue>(
    this: PairRDD<K, V>,
    ...options: O.Of<["numPartitions", "partitionFunc", "ascending", "keyfunc"], K>
  ): RDD<[K, V]> {
    const how = shuffleIn("repartitionAndSortWithinPartitions", options, [
      "numPartitions",
      "partitionFunc",
      "ascending",
      "keyfunc",
    ]);
    return this.#derive(sorting.sortWithin(partitioning.partitionBy(pairsOf(this), how), how));
  }

  /** Like `sample`, with a fraction for each key. */
  sampleByKey<K = RowValue, V = RowValue>(
    this: PairRDD<K, V>,
    withReplacement: boolean,
    fractions: ReadonlyMap<K, Numeric> | Readonly<Record<string, Numeric>>,
    ...options: O.Of<["seed"]>
  ): RDD<[K, V]> {
    const shares = expectEntries(fractions, "fractions").map(
      ([key, share]) => [key, expectNumber(share, "fractions")] as const,
    );
    return this.#derive(
      sampling.sampleByKey(
        pairsOf(this),
        expectBoolean(withReplacement, "withReplacement"),
        new Map(shares),
        seedIn("sampleByKey", options),
      ),
    );
  }

  /**
   * Each value paired with each that `other` has for the same key.
   *
   * @example
   * const pay = spark.sparkContext.parallelize([["ops", 30], ["lab", 45]]);
   * pay.join(spark.sparkContext.parallelize([["lab", "Oslo"]])).first(); // => lab,45,Oslo
   */
  join<K = RowValue, V = RowValue, W = RowValue>(
    this: PairRDD<K, V>,
    other: PairRDD<K, W>,
    ...options: O.Of<["numPartitions"]>
  ): RDD<[K, [V, W]]> {
    const placement = shuffleIn("join", options, COUNT_ONLY);
    return this.#derive(joins.join(pairsOf(this), pairsOf(other), [[], []], placement));
  }

  /** Like `join`, with a null where `other` lacks the key. */
  leftOuterJoin<K = RowValue, V = RowValue, W = RowValue>(
    this: PairRDD<K, V>,
    other: PairRDD<K, W>,
    ...options: O.Of<["numPartitions"]>
  ): RDD<[K, [V, W | null]]> {
    const placement = shuffleIn("leftOuterJoin", options, COUNT_ONLY);
    return this.#derive(joins.join(pairsOf(this), pairsOf(other), [[], [null]], placement));
  }

  /** Like `join`, with a null where this RDD lacks the key. */
  rightOuterJoin<K = RowValue, V = RowValue, W = RowValue>(
    this: PairRDD<K, V>,
    other: PairRDD<K, W>,
    ...options: O.Of<["numPartitions"]>
  ): RDD<[K, [V | null, W]]> {
    const placement = shuffleIn("rightOuterJoin", options, COUNT_ONLY);
    return this.#derive(joins.join(pairsOf(this), pairsOf(other), [[null], []], placement));
  }

  /** Like `join`, with a null for whichever side lacks the key. */
  fullOuterJoin<K = RowValue, V = RowValue, W = RowValue>(
    this: PairRDD<K, V>,
    other: PairRDD<K, W>,
    ...options: O.Of<["numPartitions"]>
  ): RDD<[K, [V | null, W | null]]> {
    const placement = shuffleIn("fullOuterJoin", options, COUNT_ONLY);
    return this.#derive(joins.join(pairsOf(this), pairsOf(other), [[null], [null]], placement));
  }

  /** For each key, an array of its values here and one of those in `other`. */
  cogroup<K = RowValue, V = RowValue, W = RowValue>(
    this: PairRDD<K, V>,
    other: PairRDD<K, W>,
    ...options: O.Of<["numPartitions"]>
  ): RDD<[K, [V[], W[]]]> {
    const placement = shuffleIn("cogroup", options, COUNT_ONLY);
    return this.#derive(joins.cogroup<K, [V, W]>([pairsOf(this), pairsOf(other)], placement));
  }

  /** `cogroup` for any number of RDDs. */
  groupWith<K = RowValue, V = RowValue, Ws extends unknown[] = RowValue[]>(
    this: PairRDD<K, V>,
    ...others: { [At in keyof Ws]: PairRDD<K, Ws[At]> }
  ): RDD<[K, joins.Groups<[V, ...Ws]>]> {
    const nodes = [this, ...others].map((rdd) => nodeOf<Pair<K, unknown>>(rdd, "other"));
    return this.#derive(joins.cogroup<K, [V, ...Ws]>(nodes, {}));
  }

  /** The pairs whose keys `other` lacks. */
  subtractByKey<K = RowValue, V = RowValue>(
    this: PairRDD<K, V>,
    other: PairRDD<K, unknown>,
    ...options: O.Of<["numPartitions"]>
  ): RDD<[K, V]> {
    const placement = shuffleIn("subtractByKey", options, COUNT_ONLY);
    return this.#derive(joins.subtractByKey(pairsOf(this), pairsOf(other), placement));
  }

  /** All the elements, in order. */
  collect(): T[] {
    return this.#run(gather(this.#node.readAll()));
  }

  /** `collect`, without blocking. */
  collectAsync(signal?: Cancellation): Promise<T[]> {
    return this.#start([signal], () => gather(this.#node.readAll()));
  }

  /** The elements, computed as the loop asks for them. */
  toLocalIterator(...options: O.Of<["prefetchPartitions"]>): IterableIterator<T> {
    flagOf("toLocalIterator", "prefetchPartitions", options);
    return collecting.iterate(this.#node);
  }

  /** `toLocalIterator`, for `for await`. */
  toLocalIteratorAsync(...options: O.AsyncOf<["prefetchPartitions"]>): AsyncIterableIterator<T> {
    return collecting.iterateAsync(this.#node, options);
  }

  /** The number of elements. */
  count(): number {
    return this.#run(collecting.countOf(this.#node.readAll()));
  }

  /** `count`, without blocking. */
  countAsync(signal?: Cancellation): Promise<number> {
    return this.#start([signal], () => collecting.countOf(this.#node.readAll()));
  }

  /** The first element. An empty RDD is an error. */
  first(): T {
    return this.#run(collecting.first(this.#node));
  }

  /** `first`, without blocking. */
  firstAsync(signal?: Cancellation): Promise<T> {
    return this.#start([signal], () => collecting.first(this.#node));
  }

  /** The first `num` elements. No others are computed. */
  take(num: number): T[] {
    return this.#run(collecting.take(this.#node, expectInteger(num, "num")));
  }

  /** `take`, without blocking. */
  takeAsync(num: number, signal?: Cancellation): Promise<T[]> {
    return this.#start([signal], () => collecting.take(this.#node, expectInteger(num, "num")));
  }

  /** The `num` smallest elements, in order. */
  takeOrdered(num: number, ...options: O.Of<["key"], T>): T[] {
    return this.#run(
      folding.takeSorted(
        this.#node,
        expectInteger(num, "num"),
        keyIn("takeOrdered", options),
        true,
      ),
    );
  }

  /** `takeOrdered`, without blocking. */
  takeOrderedAsync(num: number, ...options: O.AsyncOf<["key"], T>): Promise<T[]> {
    return this.#start(options, (rest) =>
      folding.takeSorted(this.#node, expectInteger(num, "num"), keyIn("takeOrdered", rest), true),
    );
  }

  /** The `num` largest elements, the largest first. */
  top(num: number, ...options: O.Of<["key"], T>): T[] {
    return this.#run(
      folding.takeSorted(this.#node, expectInteger(num, "num"), keyIn("top", options), false),
    );
  }

  /** `top`, without blocking. */
  topAsync(num: number, ...options: O.AsyncOf<["key"], T>): Promise<T[]> {
    return this.#start(options, (rest) =>
      folding.takeSorted(this.#node, expectInteger(num, "num"), keyIn("top", rest), false),
    );
  }

  /** `num` elements, chosen at random. */
  takeSample(withReplacement: boolean, num: number, ...options: O.Of<["seed"]>): T[] {
    return this.#run(
      sampling.takeSample(
        this.#node,
        expectBoolean(withReplacement, "withReplacement"),
        expectInteger(num, "num"),
        seedIn("takeSample", options),
      ),
    );
  }

  /** `takeSample`, without blocking. */
  takeSampleAsync(
    withReplacement: boolean,
    num: number,
    ...options: O.AsyncOf<["seed"]>
  ): Promise<T[]> {
    return this.#start(options, (rest) =>
      sampling.takeSample(
        this.#node,
        expectBoolean(withReplacement, "withReplacement"),
        expectInteger(num, "num"),
        seedIn("takeSample", rest),
      ),
    );
  }

  /** Whether there is no element. */
  isEmpty(): boolean {
    return this.#run(collecting.isEmpty(this.#node));
  }

  /** `isEmpty`, without blocking. */
  isEmptyAsync(signal?: Cancellation): Promise<boolean> {
    return this.#start([signal], () => collecting.isEmpty(this.#node));
  }

  /** The number of partitions. For files, it takes a listing. */
  getNumPartitions(): number {
    return this.#run(this.#node.count());
  }

  /** `getNumPartitions`, without blocking. */
  getNumPartitionsAsync(signal?: Cancellation): Promise<number> {
    return this.#start([signal], () => this.#node.count());
  }

  /** Calls `f` on each element. */
  foreach(f: (element: T) => unknown): void {
    this.#run(collecting.foreach(this.#node, expectFunction(f, "f")));
  }

  /** `foreach`, without blocking. */
  foreachAsync(f: (element: T) => unknown, signal?: Cancellation): Promise<void> {
    return this.#start([signal], () => collecting.foreach(this.#node, expectFunction(f, "f")));
  }

  /** Calls `f` on each partition. */
  foreachPartition(f: (elements: IterableIterator<T>) => unknown): void {
    this.#run(collecting.foreachPartition(this.#node, expectFunction(f, "f")));
  }

  /** `foreachPartition`, without blocking. */
  foreachPartitionAsync(
    f: (elements: IterableIterator<T>) => unknown,
    signal?: Cancellation,
  ): Promise<void> {
    return this.#start([signal], () =>
      collecting.foreachPartition(this.#node, expectFunction(f, "f")),
    );
  }

  /** Merges all the elements with `f`. An empty RDD is an error. */
  reduce(f: (a: T, b: T) => T): T {
    return this.#run(folding.reduce(this.#node, expectFunction(f, "f"), "reduce"));
  }

  /** `reduce`, without blocking. */
  reduceAsync(f: (a: T, b: T) => T, signal?: Cancellation): Promise<T> {
    return this.#start([signal], () =>
      folding.reduce(this.#node, expectFunction(f, "f"), "reduce"),
    );
  }

  /** Like `reduce`, merging the partitions' results in levels. */
  treeReduce(f: (a: T, b: T) => T, ...options: O.Of<["depth"]>): T {
    return this.#run(
      folding.reduce(
        this.#node,
        expectFunction(f, "f"),
        "treeReduce",
        depthIn("treeReduce", options),
      ),
    );
  }

  /** `treeReduce`, without blocking. */
  treeReduceAsync(f: (a: T, b: T) => T, ...options: O.AsyncOf<["depth"]>): Promise<T> {
    return this.#start(options, (rest) =>
      folding.reduce(this.#node, expectFunction(f, "f"), "treeReduce", depthIn("treeReduce", rest)),
    );
  }

  /** Like `reduce`, starting from a copy of `zeroValue` in each partition and once more at the end. */
  fold(zeroValue: T, op: (a: T, b: T) => T): T {
    return this.#run(folding.aggregate(this.#node, zeroValue, expectFunction(op, "op"), op));
  }

  /** `fold`, without blocking. */
  foldAsync(zeroValue: T, op: (a: T, b: T) => T, signal?: Cancellation): Promise<T> {
    return this.#start([signal], () =>
      folding.aggregate(this.#node, zeroValue, expectFunction(op, "op"), op),
    );
  }

  /** Like `fold`, with a result of another type: `seqOp` adds an element, and `combOp` merges two results. */
  aggregate<U>(zeroValue: U | O.Tuple, seqOp: O.Fold<U, T>, combOp: O.Fold<U>): U {
    return this.#run(
      folding.aggregate(
        this.#node,
        zeroValue as U,
        expectFold(seqOp, "seqOp"),
        expectFold(combOp, "combOp"),
      ),
    );
  }

  /** `aggregate`, without blocking. */
  aggregateAsync<U>(
    zeroValue: U | O.Tuple,
    seqOp: O.Fold<U, T>,
    combOp: O.Fold<U>,
    signal?: Cancellation,
  ): Promise<U> {
    return this.#start([signal], () =>
      folding.aggregate(
        this.#node,
        zeroValue as U,
        expectFold(seqOp, "seqOp"),
        expectFold(combOp, "combOp"),
      ),
    );
  }

  /** Like `aggregate`, merging the partitions' results in levels. */
  treeAggregate<U>(
    zeroValue: U | O.Tuple,
    seqOp: O.Fold<U, T>,
    combOp: O.Fold<U>,
    ...options: O.Of<["depth"]>
  ): U {
    return this.#run(
      folding.treeAggregate(
        this.#node,
        zeroValue as U,
        expectFold(seqOp, "seqOp"),
        expectFold(combOp, "combOp"),
        depthIn("treeAggregate", options),
      ),
    );
  }

  /** `treeAggregate`, without blocking. */
  treeAggregateAsync<U>(
    zeroValue: U | O.Tuple,
    seqOp: O.Fold<U, T>,
    combOp: O.Fold<U>,
    ...options: O.AsyncOf<["depth"]>
  ): Promise<U> {
    return this.#start(options, (rest) =>
      folding.treeAggregate(
        this.#node,
        zeroValue as U,
        expectFold(seqOp, "seqOp"),
        expectFold(combOp, "combOp"),
        depthIn("treeAggregate", rest),
      ),
    );
  }

  /** The largest element. */
  max(...options: O.Of<["key"], T>): T {
    return this.#run(folding.extreme(this.#node, "max", keyIn("max", options)));
  }

  /** `max`, without blocking. */
  maxAsync(...options: O.AsyncOf<["key"], T>): Promise<T> {
    return this.#start(options, (rest) => folding.extreme(this.#node, "max", keyIn("max", rest)));
  }

  /** The smallest element. */
  min(...options: O.Of<["key"], T>): T {
    return this.#run(folding.extreme(this.#node, "min", keyIn("min", options)));
  }

  /** `min`, without blocking. */
  minAsync(...options: O.AsyncOf<["key"], T>): Promise<T> {
    return this.#start(options, (rest) => folding.extreme(this.#node, "min", keyIn("min", rest)));
  }

  /** The sum of numbers. One of integers is exact, and so a bigint beyond 2 ** 53. */
  sum(): Sum<T> {
    return this.#run(numbers.sum(this.#node));
  }

  /** `sum`, without blocking. */
  sumAsync(signal?: Cancellation): Promise<Sum<T>> {
    return this.#start([signal], () => numbers.sum(this.#node));
  }

  /** The count, mean, spread and extremes of numbers, from one pass. */
  stats(): StatCounter {
    return this.#run(numbers.stats(this.#node));
  }

  /** `stats`, without blocking. */
  statsAsync(signal?: Cancellation): Promise<StatCounter> {
    return this.#start([signal], () => numbers.stats(this.#node));
  }

  /** The mean of numbers. */
  mean(): number {
    return this.#run(numbers.statistic(this.#node, "mean"));
  }

  /** `mean`, without blocking. */
  meanAsync(signal?: Cancellation): Promise<number> {
    return this.#start([signal], () => numbers.statistic(this.#node, "mean"));
  }

  /** The variance of a whole population: divided by n. */
  variance(): number {
    return this.#run(numbers.statistic(this.#node, "variance"));
  }

  /** `variance`, without blocking. */
  varianceAsync(signal?: Cancellation): Promise<number> {
    return this.#start([signal], () => numbers.statistic(this.#node, "variance"));
  }

  /** The square root of `variance`. */
  stdev(): number {
    return this.#run(numbers.statistic(this.#node, "stdev"));
  }

  /** `stdev`, without blocking. */
  stdevAsync(signal?: Cancellation): Promise<number> {
    return this.#start([signal], () => numbers.statistic(this.#node, "stdev"));
  }

  /** The variance estimated from a sample: divided by n - 1. */
  sampleVariance(): number {
    return this.#run(numbers.statistic(this.#node, "sampleVariance"));
  }

  /** `sampleVariance`, without blocking. */
  sampleVarianceAsync(signal?: Cancellation): Promise<number> {
    return this.#start([signal], () => numbers.statistic(this.#node, "sampleVariance"));
  }

  /** The square root of `sampleVariance`. */
  sampleStdev(): number {
    return this.#run(numbers.statistic(this.#node, "sampleStdev"));
  }

  /** `sampleStdev`, without blocking. */
  sampleStdevAsync(signal?: Cancellation): Promise<number> {
    return this.#start([signal], () => numbers.statistic(this.#node, "sampleStdev"));
  }

  /**
   * The bounds of buckets, and the count in each. `buckets` is their number or their bounds. A bucket
   * has its lower bound, and the last has both.
   *
   * @example
   * spark.sparkContext.parallelize([1, 2, 2, 9]).histogram([0, 5, 10])[1]; // => 3,1
   */
  histogram(buckets: number | readonly T[]): numbers.Histogram<T> {
    return this.#run(numbers.histogram(this.#node, buckets));
  }

  /** `histogram`, without blocking. */
  histogramAsync(
    buckets: number | readonly T[],
    signal?: Cancellation,
  ): Promise<numbers.Histogram<T>> {
    return this.#start([signal], () => numbers.histogram(this.#node, buckets));
  }

  /** The same as `count`: the result is exact, however long it takes. */
  countApprox(_timeout: number, ..._options: O.Of<["confidence"]>): number {
    return this.#run(collecting.countOf(this.#node.readAll()));
  }

  /** `countApprox`, without blocking. */
  countApproxAsync(_timeout: number, ...options: O.AsyncOf<["confidence"]>): Promise<number> {
    return this.#start(options, () => collecting.countOf(this.#node.readAll()));
  }

  /** The same as `sum`, as a double. */
  sumApprox(_timeout: number, ..._options: O.Of<["confidence"]>): number {
    return this.#run(numbers.doubleSum(this.#node));
  }

  /** `sumApprox`, without blocking. */
  sumApproxAsync(_timeout: number, ...options: O.AsyncOf<["confidence"]>): Promise<number> {
    return this.#start(options, () => numbers.doubleSum(this.#node));
  }

  /** The same as `mean`. */
  meanApprox(_timeout: number, ..._options: O.Of<["confidence"]>): number {
    return this.#run(numbers.statistic(this.#node, "mean"));
  }

  /** `meanApprox`, without blocking. */
  meanApproxAsync(_timeout: number, ...options: O.AsyncOf<["confidence"]>): Promise<number> {
    return this.#start(options, () => numbers.statistic(this.#node, "mean"));
  }

  /** The exact number of different elements, which is within any error that is asked for. */
  countApproxDistinct(..._options: O.Of<["relativeSD"]>): number {
    return this.#run(collecting.countOf(combining.distinct(this.#node, {}).readAll()));
  }

  /** `countApproxDistinct`, without blocking. */
  countApproxDistinctAsync(...options: O.AsyncOf<["relativeSD"]>): Promise<number> {
    return this.#start(options, () =>
      collecting.countOf(combining.distinct(this.#node, {}).readAll()),
    );
  }

  /** How often each element occurs. */
  countByValue(): Map<T, number> {
    return this.#run(byKey.countByValue(this.#node));
  }

  /** `countByValue`, without blocking. */
  countByValueAsync(signal?: Cancellation): Promise<Map<T, number>> {
    return this.#start([signal], () => byKey.countByValue(this.#node));
  }

  /** How many pairs each key has. */
  countByKey<K = RowValue, V = RowValue>(this: PairRDD<K, V>): Map<K, number> {
    return this.#run(byKey.countByValue(narrow.map(pairsOf(this), keyOf)));
  }

  /** `countByKey`, without blocking. */
  countByKeyAsync<K = RowValue, V = RowValue>(
    this: PairRDD<K, V>,
    signal?: Cancellation,
  ): Promise<Map<K, number>> {
    return this.#start([signal], () => byKey.countByValue(narrow.map(pairsOf(this), keyOf)));
  }

  /** The last value of each key. */
  collectAsMap<K = RowValue, V = RowValue>(this: PairRDD<K, V>): Map<K, V> {
    return this.#run(byKey.collectAsMap(pairsOf(this)));
  }

  /** `collectAsMap`, without blocking. */
  collectAsMapAsync<K = RowValue, V = RowValue>(
    this: PairRDD<K, V>,
    signal?: Cancellation,
  ): Promise<Map<K, V>> {
    return this.#start([signal], () => byKey.collectAsMap(pairsOf(this)));
  }

  /** `reduceByKey`, as a Map. */
  reduceByKeyLocally<K = RowValue, V = RowValue>(this: PairRDD<K, V>, func: O.Fold<V>): Map<K, V> {
    return this.#run(byKey.reduceByKeyLocally(pairsOf(this), expectFold(func, "func")));
  }

  /** `reduceByKeyLocally`, without blocking. */
  reduceByKeyLocallyAsync<K = RowValue, V = RowValue>(
    this: PairRDD<K, V>,
    func: O.Fold<V>,
    signal?: Cancellation,
  ): Promise<Map<K, V>> {
    return this.#start([signal], () =>
      byKey.reduceByKeyLocally(pairsOf(this), expectFold(func, "func")),
    );
  }

  /** The values of one key. */
  lookup<K = RowValue, V = RowValue>(this: PairRDD<K, V>, key: NoInfer<K>): V[] {
    return this.#run(byKey.lookup(pairsOf(this), key));
  }

  /** `lookup`, without blocking. */
  lookupAsync<K = RowValue, V = RowValue>(
    this: PairRDD<K, V>,
    key: NoInfer<K>,
    signal?: Cancellation,
  ): Promise<V[]> {
    return this.#start([signal], () => byKey.lookup(pairsOf(this), key));
  }

  /** Writes a new folder with a file for each partition and a line for each element, all or nothing. */
  saveAsTextFile(path: string, ...options: O.Of<["compressionCodecClass"]>): void {
    this.#run(
      saveAsTextFile(
        this.#node,
        expectText(path, "path"),
        optionOf("saveAsTextFile", "compressionCodecClass", options),
      ),
    );
  }

  /** `saveAsTextFile`, without blocking. */
  saveAsTextFileAsync(
    path: string,
    ...options: O.AsyncOf<["compressionCodecClass"]>
  ): Promise<void> {
    return this.#start(options, (rest) =>
      saveAsTextFile(
        this.#node,
        expectText(path, "path"),
        optionOf("saveAsTextFile", "compressionCodecClass", rest),
      ),
    );
  }

  /** Keeps each partition from the next time that it is computed: in memory, or past the budget on disk. */
  cache(): this {
    return this.persist();
  }

  /** The same as `cache`, whatever the level. As in Spark, a level cannot be changed. */
  persist(storageLevel?: StorageLevel | { storageLevel?: StorageLevel } | null): this {
    const level = optionOf("persist", "storageLevel", [storageLevel]) ?? StorageLevel.MEMORY_ONLY;
    if (!(level instanceof StorageLevel)) throw wrongType("storageLevel", "a StorageLevel", level);
    if (this.#level && `${this.#level}` !== `${level}`)
      throw new UnsupportedOperationException("The RDD has another level. Call unpersist() first.");
    if (!level.useMemory && !level.useDisk) return this;
    this.#level = level;
    this.#node.keep();
    return this;
  }

  /** Frees what `cache` has kept. */
  unpersist(...options: O.Of<["blocking"]>): this {
    flagOf("unpersist", "blocking", options);
    this.#level = undefined;
    if (!this.#checkpoint) this.#node.forget();
    return this;
  }

  get is_cached(): boolean {
    return this.#level !== undefined;
  }

  getStorageLevel(): StorageLevel {
    return this.#level ?? StorageLevel.NONE;
  }

  /** Like `cache`, for as long as the RDD lives. No file is written. */
  checkpoint(): void {
    this.#checkpoint ??= "reliable";
    this.#node.keep();
  }

  /** The same as `checkpoint`. */
  localCheckpoint(): void {
    this.#checkpoint = "local";
    this.#node.keep();
  }

  /** Whether `checkpoint` has been called. */
  get is_checkpointed(): boolean {
    return this.#checkpoint === "reliable";
  }

  /** Whether an action has run since a checkpoint was asked for. */
  isCheckpointed(): boolean {
    return this.#checkpoint !== undefined && this.#node.hasKept();
  }

  /** Whether `localCheckpoint` has been called. */
  isLocallyCheckpointed(): boolean {
    return this.#checkpoint === "local";
  }

  /** `null`, wherever Spark would have written no file. */
  getCheckpointFile(): null {
    if (!this.is_checkpointed || !this.isCheckpointed()) return null;
    throw notImplemented("The file of a checkpoint", "The engine keeps the elements itself.");
  }

  /** A number that no other RDD has. */
  id(): number {
    return this.#id;
  }

  /** The name given to `setName`. */
  name(): string | null {
    return this.#name;
  }

  setName(name: string): this {
    this.#name = expectText(name, "name") || null;
    return this;
  }

  toString(): string {
    return `${this.#name ? `${this.#name} ` : ""}${this.#kind}[${this.#id}]`;
  }

  [INSPECT](): string {
    return String(this);
  }

  #derive<U>(node: Node<U>): RDD<U> {
    return new RDD(this.context, node);
  }

  #run<R>(task: Task<R>): R {
    return runBlocking(this.#node.runtime.job(task));
  }

  #start<R>(args: readonly unknown[], start: (rest: readonly unknown[]) => Task<R>): Promise<R> {
    return runTwin(args, (rest) => this.#node.runtime.job(start(rest)));
  }
}

function pairsOf<K, V>(rdd: PairRDD<K, V>): Node<[K, V]> {
  return nodeOf(rdd, "other");
}

declareNotImplemented(
  RDD,
  "barrier cleanShuffleDependencies getResourceProfile toDebugString withResources",
);
declareNotImplemented(
  RDD,
  "saveAsHadoopDataset saveAsHadoopFile saveAsNewAPIHadoopDataset saveAsNewAPIHadoopFile saveAsPickleFile saveAsSequenceFile",
  "Use saveAsTextFile, or toDF().write.",
);
