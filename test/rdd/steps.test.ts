import { PythonException } from "iskra/errors";
import { expect, test } from "vitest";
import { conditionOf, failureOf, rejectionOf } from "../support/failure.ts";
import { add, contextWith, upTo } from "../support/rdds.ts";

const sc = contextWith();
const same = (item) => item;

test("a range is sliced evenly, and a list by whole batches, as in PySpark", () => {
  const sizes = (items) =>
    sc
      .parallelize(items, 4)
      .glom()
      .map(({ length }) => length)
      .collect();
  expect([sizes(upTo(10)), sizes([..."abcdefghij"])]).toEqual([
    [2, 3, 2, 3],
    [2, 2, 2, 4],
  ]);
});

test("a function gets the element alone", () => {
  expect(sc.parallelize(["10", "10", "10"], 1).map(Number.parseInt).collect()).toEqual([
    10, 10, 10,
  ]);
});

test("take computes only what it needs, even of an endless generator", () => {
  const seen = [];
  const endless = sc.range(5).flatMap(function* (n) {
    for (seen.push(n); ; ) yield n;
  });
  expect([endless.mapPartitions((items) => items).take(3), seen]).toEqual([[0, 0, 0], [0]]);
});

test("flatMap keeps the order of short arrays, long ones and other iterables", () => {
  const items = [[1], upTo(3000), "a😀", [], new Set([2]), [3]];
  expect(sc.parallelize(items, 1).flatMap(same).collect()).toEqual(
    items.flatMap((item) => [...item]),
  );
});

test("a loop that breaks leaves the rest of a partition", () => {
  const body = sc.range(0, 3000, 1, 1).mapPartitions((numbers) => {
    for (const _ of numbers) break;
    return numbers;
  });
  expect(body.collect()).toEqual(upTo(3000).slice(1));
});

test("changing elements in place changes no later action", () => {
  const double = (record) => Object.assign(record, { n: 2 * record.n });
  const source = () => sc.parallelize([{ n: 1 }], 1);
  for (const rdd of [
    source(),
    source()
      .map(({ n }) => ({ n }))
      .cache(),
  ]) {
    const doubled = rdd.map(double);
    expect([doubled.first().n, doubled.first().n, rdd.first().n]).toEqual([2, 2, 1]);
  }
});

test("each key and each action gets a zero value of its own", () => {
  class Tally {
    #count = 0;
    add(count) {
      this.#count += count;
      return this;
    }
    get count() {
      return this.#count;
    }
  }
  const pairs = sc.range(0, 8, 1, 2).map((n) => [n % 2, n]);
  const push = (list, ...items) => (list.push(...items) ? list : list);
  const lists = pairs.aggregateByKey([], push, (a, b) => push(a, ...b));
  const tallies = pairs
    .combineByKey(
      () => new Tally().add(1),
      (tally) => tally.add(1),
      (a, b) => a.add(b.count),
    )
    .mapValues(({ count }) => count);
  for (const _ of [1, 2])
    expect([lists.lookup(1), tallies.lookup(0)]).toEqual([[[1, 3, 5, 7]], [4]]);
});

test("a cache and a shuffle are computed once, and a failed one is not kept", () => {
  const calls = sc.accumulator(0);
  let isBroken = true;
  const pairs = sc.range(0, 2000, 1, 1).map((n) => {
    if (isBroken && n === 1500) throw new Error("broken");
    calls.add(1);
    return [0, n];
  });
  const [cached, summed] = [pairs.values().cache(), pairs.reduceByKey(add)];
  for (const rdd of [cached, summed]) failureOf(() => rdd.count());
  [isBroken, calls.value] = [false, 0];
  for (const _ of [1, 2]) expect([cached.count(), summed.first()]).toEqual([2000, [0, 1_999_000]]);
  expect(calls.value).toBe(4000);
});

test("a loop goes on after its RDD is unpersisted", () => {
  const cached = sc.range(0, 20_000, 1, 1).cache();
  let total = 0;
  for (const n of cached.toLocalIterator()) total += cached.unpersist() && n;
  expect(total).toBe((20_000 * 19_999) / 2);
});

test("zip pairs elements whose chunks differ, and refuses a surplus on either side", () => {
  const [all, evens] = [
    sc.range(0, 2500, 1, 1),
    sc.range(0, 5000, 1, 1).filter((n) => n % 2 === 0),
  ];
  expect(all.zip(evens).collect()).toEqual(upTo(2500).map((n) => [n, 2 * n]));
  const fewer = all.filter((n) => n > 0);
  for (const zipped of [all.zip(fewer), fewer.zip(all)])
    expect(failureOf(() => zipped.count()).message).toContain("same number of elements");
});

test("top and takeOrdered keep ties in order among many elements", () => {
  const numbers = sc.range(0, 20_000, 1, 3);
  const key = (n) => n % 1000;
  expect([numbers.top(2, key), numbers.takeOrdered(2, { key })]).toEqual([
    [999, 1999],
    [0, 1000],
  ]);
});

test("a function's error reaches the caller as the cause", async () => {
  const original = new RangeError("no");
  const fail = () => {
    throw original;
  };
  const errors = [
    failureOf(() => sc.range(3).map(fail).distinct().count()),
    failureOf(() => [...sc.range(3).mapPartitions(fail).toLocalIterator()]),
    await rejectionOf(sc.range(0, 2, 1, 2).reduceAsync(fail)),
  ];
  for (const error of errors) {
    expect(error).toBeInstanceOf(PythonException);
    expect(error.cause).toBe(original);
  }
});

test.each([
  [
    () => sc.range(2).reduceByKey(add).count(),
    "takes pairs such as [key, value], and got the number 0",
  ],
  [
    () =>
      sc
        .range(2)
        .flatMap(() => null)
        .count(),
    "For no elements, give []",
  ],
  [
    () =>
      sc
        .parallelize([1, "a"], 1)
        .sortBy((x) => x)
        .count(),
    "There is no order between",
  ],
  [() => sc.parallelize(["1"]).sum(), 'not the string "1"'],
  [
    () =>
      sc
        .parallelize([[1, 1]])
        .partitionBy(2, () => 0.5)
        .count(),
    "should give a whole number",
  ],
  [() => sc.range(2).foreach(async () => {}), "`f` is async"],
  [() => sc.range(2).map("f"), "`f` should be a function"],
  [() => sc.range(2).union([1]), "`other` should be an RDD"],
  [() => sc.range(2).repartition(0), "`numPartitions` should be 1 or more"],
  [() => sc.range(2).pipe("sort '"), "a quote that is never closed"],
  [() => sc.range(2).pipe("./no-such-program").count(), "did not start"],
])("a mistake is named: %#", (action, message) => {
  expect(failureOf(action).message).toContain(message);
});

test("an Async action lets timers run, and stops on a signal", async () => {
  const controller = new AbortController();
  const endless = sc.range(Number.MAX_SAFE_INTEGER).map((n) => [n % 3, 1]);
  const counting = rejectionOf(endless.reduceByKey(add).countAsync(controller.signal));
  setTimeout(() => controller.abort(), 20);
  expect((await counting).getCondition()).toBe("OPERATION_CANCELED");
});

test("Async actions that overlap on one cache and one shuffle agree", async () => {
  const sums = sc
    .range(0, 200_000, 1, 2)
    .map((n) => [n % 5, 1])
    .cache()
    .reduceByKey(add)
    .values();
  const seen = [];
  const loop = async () => {
    for await (const sum of sums.toLocalIteratorAsync()) seen.push(sum);
    return seen;
  };
  const expected = Array(5).fill(40_000);
  expect(await Promise.all([sums.collectAsync(), loop()])).toEqual([expected, expected]);
});

test("pipe works without blocking too", async () => {
  expect(await sc.parallelize(["b", "a\n"], 1).pipe("sort").collectAsync()).toEqual(["a", "b"]);
});

test("a second context is refused, and getOrCreate gives the first", async () => {
  const { SparkContext } = await import("iskra");
  expect(conditionOf(() => new SparkContext("local"))).toBe("SESSION_ALREADY_EXIST");
  expect(SparkContext.getOrCreate()).toBe(sc);
});
