// Actions that hand elements to the program.
import { runTwin } from "../../calls/optionals.ts";
import { sparkError } from "../../errors/conditions.ts";
import { runBlocking } from "../../plan/drivers.ts";
import type { Task } from "../../plan/task.ts";
import { isIterable } from "../../types/value-guards.ts";
import { CHUNK_SIZE, chunksOf, consume, type Flow, gather, pull, withIterator } from "../flow.ts";
import type { Node } from "../node.ts";

export function* countOf(flow: Flow<unknown>): Task<number> {
  let count = 0;
  yield* consume(flow, ({ length }) => {
    count += length;
  });
  return count;
}

/** Elements are computed one by one, so that no function runs on more of them than it must. */
export function* take<T>(node: Node<T>, wanted: number): Task<T[]> {
  const taken: T[] = [];
  const flow = node.readAll(1);
  try {
    while (taken.length < wanted) {
      const chunk = yield* pull(flow);
      if (!chunk) break;
      taken.push(...chunk);
    }
    return taken;
  } finally {
    flow.return();
  }
}

export function* first<T>(node: Node<T>): Task<T> {
  for (const element of yield* take(node, 1)) return element;
  throw noElements("first");
}

export function* isEmpty(node: Node<unknown>): Task<boolean> {
  return (yield* take(node, 1)).length === 0;
}

export function noElements(method: string): Error {
  return sparkError("CANNOT_BE_EMPTY", `The RDD is empty, and ${method} needs an element.`);
}

export function foreach<T>(node: Node<T>, f: (element: T) => unknown): Task<void> {
  return consume(node.readAll(), (chunk) => {
    for (const element of chunk) f(element);
  });
}

/** A generator function does its work only as it is read, so what `f` gives is read to its end. */
export function* foreachPartition<T>(
  node: Node<T>,
  f: (elements: IterableIterator<T>) => unknown,
): Task<void> {
  const run = (elements: IterableIterator<T>) => {
    const result = f(elements);
    return chunksOf(isIterable(result) ? result : [], CHUNK_SIZE);
  };
  yield* countOf(node.derive((flow) => withIterator(flow, run)).readAll());
}

export function* collectPartitions<T>(node: Node<T>, indices: readonly number[]): Task<T[]> {
  const count = yield* node.count();
  const absent = indices.find((index) => index < 0 || index >= count);
  if (absent !== undefined)
    throw sparkError("INDEX_OUT_OF_RANGE", `An RDD of ${count} has no partition ${absent}.`);
  function* chosen(): Flow<T> {
    for (const index of indices) yield* node.read(index);
  }
  return yield* gather(chosen());
}

export function* iterate<T>(node: Node<T>): Generator<T, void> {
  const flow = node.readAll();
  const next = () => runBlocking(node.runtime.job(pull(flow)));
  try {
    for (let chunk = next(); chunk; chunk = next()) yield* chunk;
  } finally {
    flow.return();
  }
}

export async function* iterateAsync<T>(
  node: Node<T>,
  args: readonly unknown[],
): AsyncGenerator<T, void> {
  const flow = node.readAll();
  const next = () => runTwin(args, () => node.runtime.job(pull(flow)));
  try {
    for (let chunk = await next(); chunk; chunk = await next()) yield* chunk;
  } finally {
    flow.return();
  }
}
