// With a small budget, every shuffle goes through DuckDB, and must give what it gives in memory.
import { Row } from "iskra";
import { afterAll, expect, test, vi } from "vitest";
import { TableSpill } from "../../src/engine/duckdb/spill.ts";
import { conditionOf, failureOf } from "../support/failure.ts";
import { startNode } from "../support/programs.ts";
import { add, contextWith, upTo } from "../support/rdds.ts";
import { newSession } from "../support/session.ts";

const COUNT = 4000;
const appends = vi.spyOn(TableSpill.prototype, "append");
afterAll(() => {
  appends.mockRestore();
  newSession();
});

const pairsIn = (sc) => sc.range(0, COUNT, 1, 2).map((n) => [[`k${(n * 7) % 1500}`, n % 2], n]);
const inAnyOrder = (rdd) =>
  rdd
    .glom()
    .collect()
    .map((part) => part.map((item) => JSON.stringify(item)).sort());

function bothWays(run) {
  appends.mockClear();
  const expected = run(pairsIn(contextWith()));
  expect(appends).not.toHaveBeenCalled();
  const found = run(pairsIn(contextWith("48k")));
  expect(appends).toHaveBeenCalled();
  expect(found).toEqual(expected);
  return found;
}

test.each([
  ["reduceByKey", (pairs) => pairs.reduceByKey(add, 3), 1500],
  ["groupByKey", (pairs) => pairs.groupByKey(1), 1500],
  ["distinct", (pairs) => pairs.distinct(), COUNT],
  [
    "join",
    (pairs) =>
      pairs.leftOuterJoin(
        pairs.filter(([, n]) => n < 10),
        2,
      ),
    COUNT,
  ],
])("%s puts the same elements in each partition", (_, shuffle, count) => {
  expect(bothWays((pairs) => inAnyOrder(shuffle(pairs))).flat()).toHaveLength(count);
});

test.each([
  ["an ascending sort", (pairs) => pairs.sortByKey(true, 1)],
  ["a descending sort with ties", (pairs) => pairs.sortBy(([, n]) => (n % 90) - 45.5, false, 2)],
  ["repartition", (pairs) => pairs.repartition(3)],
  [
    "a cache",
    (pairs) => pairs.map(([key, n]) => new Row({ key, n: BigInt(n), at: "\0é" })).cache(),
  ],
])("%s keeps the very order", (_, step) => {
  expect(bothWays((pairs) => step(pairs).glom().collect()).flat()).toHaveLength(COUNT);
});

test("a spilled sort refuses keys of two kinds", () => {
  const mixed = contextWith("48k")
    .range(0, COUNT, 1, 1)
    .sortBy((n) => (n < 3000 ? n : "a"), true, 1);
  expect(failureOf(() => mixed.count()).message).toContain("There is no order between");
});

test("a function that reads a whole partition reads a spilled one, also without blocking", async () => {
  const moved = contextWith("4k").range(0, COUNT, 1, 1).repartition(1);
  expect(await moved.mapPartitions((items) => [[...items]]).collectAsync()).toEqual([upTo(COUNT)]);
});

test("the budget must be a size", () => {
  expect(conditionOf(() => contextWith("lots"))).toBe("INVALID_CONF_VALUE.TYPE_MISMATCH");
});

test("a program ends cleanly while its spills are being dropped", async () => {
  const program = `
    import { SparkConf, SparkContext } from "iskra";
    const sc = new SparkContext({ conf: new SparkConf().set("spark.python.worker.memory", "1k") });
    const cached = sc.range(0, 30, 1, 30).map((n) => String(n).padEnd(600_000)).cache();
    console.log(cached.count());
    cached.unpersist();
    for (const end = performance.now() + 5; performance.now() < end; );`;
  const { status, stdout } = await startNode(["--input-type=module", "-e", program]).ended;
  expect([status, stdout]).toEqual([0, "30\n"]);
});
