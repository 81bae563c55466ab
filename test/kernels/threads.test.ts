import { expect, test, vi } from "vitest";
import { featuresOf } from "../../src/kernels/features.ts";
import { Pearson } from "../../src/kernels/pearson.ts";
import { Spearman } from "../../src/kernels/spearman.ts";
import {
  allowThreads,
  Helper,
  idleHelper,
  startHelpers,
} from "../../src/kernels/threads/helpers.ts";

function batchOf(width, number) {
  const blocks = Array.from({ length: width }, (_, slot) => ({
    kind: "numeric",
    // The origin drifts, so that every batch is measured in a new frame.
    values: Float64Array.from(
      { length: 2047 },
      (_, row) => 1e6 + number + Math.sin(row * slot + number),
    ),
  }));
  return featuresOf(2047, blocks);
}

function correlations(Kernel, width, count) {
  const kernel = new Kernel();
  for (let number = 0; number < count; number++) kernel.add(batchOf(width, number));
  return kernel.result().values;
}

test("a helper thread shares the work of correlations, and changes no answer", async () => {
  const run = () => [...correlations(Pearson, 50, 6), ...correlations(Spearman, 4, 66)];
  allowThreads(1);
  const alone = run();
  allowThreads(2);
  startHelpers();
  await vi.waitUntil(idleHelper, { timeout: 20_000 });
  const orders = vi.spyOn(Helper.prototype, "tell");
  const together = run();
  expect(orders.mock.calls.map(([job]) => job)).toEqual(
    expect.arrayContaining(["addToShare", "rankInPlace"]),
  );
  orders.mockRestore();
  expect(Math.max(...alone.map((value, at) => Math.abs(value - together[at])))).toBeLessThan(1e-13);
});

test("a helper's failure reaches each query that shares it, and it takes no more work", async () => {
  const helper = new Helper();
  await vi.waitUntil(() => helper.isIdle, { timeout: 20_000 });
  const frames = { scales: new Float64Array(2).fill(1), origins: new Float64Array(2) };
  helper.tell("addToShare", 1, batchOf(2, 0), frames);
  helper.tell("addToShare", 1, null, frames);
  expect(() => helper.ask("takeShare", 2, frames)).toThrow("A kernel's thread failed");
  expect(() => helper.ask("takeShare", 1, frames)).toThrow("A kernel's thread failed");
  expect(helper.isIdle).toBe(false);
});
