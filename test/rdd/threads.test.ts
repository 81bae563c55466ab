// Functions that need only their arguments may run on other threads, and nobody must be able to tell.
import { availableParallelism } from "node:os";
import { PythonException } from "iskra/errors";
import { afterAll, beforeEach, describe, expect, test, vi } from "vitest";
import { WorkerClient } from "../../src/engine/channel/client.ts";
import { runBlocking } from "../../src/plan/drivers.ts";
import { combinerOf } from "../../src/rdd/threads/job.ts";
import { textOf } from "../../src/rdd/threads/source-text.ts";
import { failureOf } from "../support/failure.ts";
import { fileOf } from "../support/files.ts";
import { add, contextWith, upTo } from "../support/rdds.ts";

const LARGE = upTo(1700)
  .map((n) => `${n} ${"x".repeat(10_000)}\n`)
  .join("");

describe("a job for another thread", () => {
  function outcomeOf(text, budget = 2 ** 20) {
    const steps = [
      { kind: "flatMap", text: "(line) => line.split(' ')" },
      { kind: "map", text },
    ];
    const combine = combinerOf({ steps, create: "(v) => v", merge: textOf(add), budget });
    const file = { path: fileOf("a b\nb\n"), size: 6 };
    return runBlocking(combine({ file, start: 0, end: 6 }));
  }

  test("combines a split", () => {
    expect(outcomeOf("(word) => [[word, undefined], 1n] // the end")).toEqual({
      keys: [
        ["a", undefined],
        ["b", undefined],
      ],
      values: [1n, 2n],
    });
  });

  test.each([
    ["a variable", "(word) => [word, weight]"],
    ["a global, which a variable may hide", "(word) => [word, Number(1)]"],
    ["whether there is a variable", "(word) => [word, typeof weight]"],
    ["a variable, and catches the error", "(word) => { try { weight } catch {} return [word, 1] }"],
    ["to set a variable", "(word) => { seen = word; return [word, 1] }"],
  ])("gives up if a function asks for %s", (_, text) => {
    expect(() => outcomeOf(text)).toThrow(/out of reach|cannot go on/);
  });

  test.each(["new (class {})()", "{ get n() { return 1 } }", "/(?<n>.)/.exec(word)"])(
    "gives up on %s, which a message would change",
    (value) => {
      const text = `(word) => [word, word === "a" ? ${value} : 1]`;
      expect(() => outcomeOf(text)).toThrow("cannot be used");
    },
  );

  test("gives up past the budget", () => {
    expect(() => outcomeOf("(word) => [word, 1]", 10)).toThrow("cannot go on");
  });

  test("is not made of a function that may keep state", () => {
    function counting() {
      return counting.calls++;
    }
    const holder = {
      make() {
        return () => this.weight;
      },
    };
    expect([counting, holder.make()].map(textOf)).toEqual([undefined, undefined]);
  });
});

describe.skipIf(availableParallelism() < 2)("a large file", () => {
  const sc = contextWith();
  const calls = vi.spyOn(WorkerClient.prototype, "call");
  const splitsAskedFor = () => calls.mock.calls.filter(([name]) => name === "finish").length;
  beforeEach(() => void calls.mockClear());
  afterAll(() => calls.mockRestore());

  const numbers = () =>
    sc
      .textFile(fileOf(LARGE), 4)
      .flatMap((line) => line.split(" ", 1))
      .filter((text) => text !== "5")
      .map((text) => +text);
  const sumsOf = (rdd, pairOf = (n) => [`k${n % 7}`, 1 / (n + 1)]) =>
    rdd.map(pairOf).reduceByKey(add).glom();
  const local = () => sumsOf(numbers().mapPartitions((all) => all)).collect();

  test("is combined on threads, to the same digits, order and partitions", async () => {
    expect(await sumsOf(numbers()).collectAsync()).toEqual(local());
    expect(splitsAskedFor()).toBe(4);
  });

  test("goes on at home from the split in which a function needs a variable", () => {
    const seen = [];
    const pairOf = (n) => (n === 1000 && seen.push(n) && false) || [`k${n % 7}`, 1 / (n + 1)];
    expect(sumsOf(numbers(), pairOf).collect()).toEqual(local());
    expect([seen, splitsAskedFor()]).toEqual([[1000], 3]);
  });

  test("raises a function's error with its own stack", () => {
    const error = failureOf(() => sumsOf(numbers(), (n) => [n.no.key, 1]).collect());
    expect(error).toBeInstanceOf(PythonException);
    expect(error.cause.stack).toContain("threads.test.ts");
  });

  test("fills a cache on the way", () => {
    expect(sumsOf(numbers().cache()).collect()).toEqual(local());
    expect(splitsAskedFor()).toBe(0);
  });

  test("can be cancelled", async () => {
    const slow = (n) => {
      let sum = 0;
      for (let at = 0; at < 1e6; at++) sum += n;
      return [0, sum];
    };
    const signal = AbortSignal.timeout(50);
    const error = await sumsOf(numbers(), slow)
      .collectAsync({ signal })
      .catch((error) => error);
    expect(error.getCondition()).toBe("OPERATION_CANCELED");
  });
});
