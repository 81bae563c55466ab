import { sparkError } from "../errors/conditions.ts";
import { PySparkException } from "../errors/exceptions.ts";
import type { Task } from "./task.ts";

/** Runs `task` to its end on the calling thread. */
export function runBlocking<T>(task: Task<T>): T {
  try {
    let step = task.next();
    while (!step.done) {
      let resume: () => typeof step;
      try {
        const outcome = step.value.block();
        resume = () => task.next(outcome);
      } catch (error) {
        resume = () => task.throw(error);
      }
      step = resume();
    }
    return step.value;
  } catch (error) {
    // The analyzer's frames would push the user's line off the end of the stack.
    if (error instanceof PySparkException) Error.captureStackTrace(error, runBlocking);
    throw error;
  }
}

/** Runs `task` on the event loop, until it ends or `signal` aborts. */
export async function runAsync<T>(task: Task<T>, signal: AbortSignal | undefined): Promise<T> {
  const origin = { stack: "" };
  Error.captureStackTrace(origin, runAsync);
  try {
    if (signal?.aborted) throw cancellation(signal.reason);
    let step = task.next();
    while (!step.done) {
      step = await step.value.start(signal).then(
        (outcome) => task.next(outcome),
        (error) => task.throw(error),
      );
    }
    return step.value;
  } catch (error) {
    if (error instanceof PySparkException)
      error.stack = origin.stack.replace(/.*/, () => `${error}`);
    throw error;
  }
}

export function cancellation(cause?: unknown): Error {
  return sparkError("OPERATION_CANCELED", "The query was cancelled.", { cause });
}
