import { sparkError } from "../errors/conditions.ts";
import { PySparkException } from "../errors/exceptions.ts";
import { beginAction, drawProgress, endAction } from "./progress-bar.ts";
import type { Task } from "./task.ts";

/** The tasks that `runBlocking` is in the middle of, with the innermost last. */
const blocking: { task: Task<unknown>; action: ReturnType<typeof beginAction> }[] = [];

/** Runs `task` to its end on the calling thread. */
export function runBlocking<T>(task: Task<T>): T {
  const action = beginAction({ isAsync: false });
  blocking.push({ task, action });
  try {
    let step = task.next();
    while (!step.done) {
      drawProgress();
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
  } finally {
    blocking.pop();
    endAction(action);
  }
}

/**
 * For a caller whose script was broken off by Ctrl-C, which skips every `finally`. This lets the
 * tasks that were left waiting tidy up, and tells whether there were any.
 */
export function unwindBrokenTasks(): boolean {
  const broken = blocking.splice(0).reverse();
  for (const { task, action } of broken) {
    endAction(action);
    try {
      task.throw(cancellation());
    } catch {
      // The task passes the error on, and nobody is left to hear it.
    }
  }
  return broken.length > 0;
}

/** Runs `task` on the event loop, until it ends or `signal` aborts. */
export async function runAsync<T>(task: Task<T>, signal: AbortSignal | undefined): Promise<T> {
  const origin = { stack: "" };
  Error.captureStackTrace(origin, runAsync);
  const action = beginAction({ isAsync: true });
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
  } finally {
    endAction(action);
  }
}

export function cancellation(cause?: unknown): Error {
  return sparkError("OPERATION_CANCELED", "The query was cancelled.", { cause });
}
