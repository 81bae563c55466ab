import { setImmediate } from "node:timers/promises";
import { cancellation, runBlocking } from "../plan/drivers.ts";
import type { Task, Wait } from "../plan/task.ts";
import { stepFailure } from "./failures.ts";

/** Elements travel in chunks, so that each step is a tight loop and none holds a whole partition. */
export type Chunk<T> = readonly T[];

/** A partition as it is computed: a task that hands out chunks between its waits. */
export type Flow<T, Result = void> = Generator<Chunk<T> | Wait<unknown>, Result, unknown>;

export const CHUNK_SIZE = 1024;
const SLICE_MILLISECONDS = 10;

let sliceEnd = 0;

/** Users' functions run on the calling thread, so an `Async` action has to step aside now and then. */
const TURN: Wait<void> = {
  block() {},
  async start(signal) {
    await setImmediate();
    if (signal?.aborted) throw cancellation(signal.reason);
  },
};

function isChunk<T>(step: Chunk<T> | Wait<unknown>): step is Chunk<T> {
  return Array.isArray(step);
}

/** The next chunk of `flow`, or `undefined` at its end. */
export function* pull<T>(flow: Flow<T>): Task<Chunk<T> | undefined> {
  if (performance.now() > sliceEnd) {
    yield TURN;
    sliceEnd = performance.now() + SLICE_MILLISECONDS;
  }
  let step = flow.next();
  while (!step.done) {
    if (isChunk(step.value)) return step.value;
    let outcome: unknown;
    try {
      outcome = yield step.value;
    } catch (error) {
      step = flow.throw(error);
      continue;
    }
    step = flow.next(outcome);
  }
  return undefined;
}

/** Runs `visit` on each chunk. The result is a task or a flow, as `visit` is. */
export function* each<T, Yielded>(
  flow: Flow<T>,
  visit: (chunk: Chunk<T>) => Generator<Yielded, void, unknown>,
): Generator<Yielded | Wait<unknown>, void, unknown> {
  try {
    for (let chunk = yield* pull(flow); chunk; chunk = yield* pull(flow)) yield* visit(chunk);
  } catch (error) {
    throw stepFailure(error);
  } finally {
    flow.return();
  }
}

export function consume<T>(flow: Flow<T>, visit: (chunk: Chunk<T>) => void): Task<void> {
  return each(flow, function* (chunk): Task<void> {
    visit(chunk);
  });
}

export function* gather<T>(flow: Flow<T>): Task<T[]> {
  const all: T[] = [];
  yield* consume(flow, (chunk) => {
    for (const element of chunk) all.push(element);
  });
  return all;
}

export function mapChunks<T, U>(flow: Flow<T>, convert: (chunk: Chunk<T>) => Chunk<U>): Flow<U> {
  return each(flow, function* (chunk) {
    yield convert(chunk);
  });
}

/** `flow` in chunks of at most `size`. */
export function sliced<T>(flow: Flow<T>, size: number): Flow<T> {
  return each(flow, function* (chunk) {
    if (chunk.length <= size) yield chunk;
    else for (let at = 0; at < chunk.length; at += size) yield chunk.slice(at, at + size);
  });
}

export function* chunksOf<T>(elements: Iterable<T>, size: number): Generator<T[], void> {
  let chunk: T[] = [];
  for (const element of elements) {
    if (chunk.push(element) < size) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length > 0) yield chunk;
}

/**
 * Hands `flow` to a function that wants a plain iterator, which can only wait by blocking. So the
 * first chunk is fetched beforehand, and with it the shuffles and queries that the flow rests on.
 */
export function* withIterator<T, U>(
  flow: Flow<T>,
  use: (elements: IterableIterator<T>) => Flow<U>,
): Flow<U> {
  try {
    let chunk = yield* pull(flow);
    let at = 0;
    // It has no `return`, so that a loop which breaks leaves the rest for the next, as in Python.
    const elements: IterableIterator<T> = {
      [Symbol.iterator]: () => elements,
      next() {
        for (; chunk && at === chunk.length; at = 0) chunk = runBlocking(pull(flow));
        return chunk ? { done: false, value: chunk[at++] as T } : { done: true, value: undefined };
      },
    };
    yield* use(elements);
  } finally {
    flow.return();
  }
}
