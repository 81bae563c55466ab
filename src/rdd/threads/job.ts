import type { Task } from "../../plan/task.ts";
import { CHUNK_SIZE, consume, type Flow, sliced } from "../flow.ts";
import { STEPS, type StepKind } from "../operations/steps.ts";
import { linesOfSplit, type Split } from "../sources/splits.ts";
import { KeyTable } from "../values/key-table.ts";
import type { Pair } from "../values/pairs.ts";
import { watchSize } from "../values/size.ts";
import { EmptyScope } from "./source-text.ts";

/** How the lines of a text file become pairs, and those are combined. Each function is its text. */
export interface Job {
  readonly steps: readonly { readonly kind: StepKind; readonly text: string }[];
  readonly create: string;
  readonly merge: string;
  readonly budget: number;
}

export interface Combined {
  readonly keys: readonly unknown[];
  readonly values: readonly unknown[];
}

/**
 * Sets up `job` for one split after another. It throws wherever the outcome might not be that of the
 * program's own functions, or could not reach its thread unchanged.
 */
export function combinerOf(job: Job): (split: Split) => Task<Combined> {
  const scope = new EmptyScope();
  const steps = job.steps.map(({ kind, text }) => STEPS[kind](scope.functionOf(text)));
  const [create, merge] = [scope.functionOf<never>(job.create), scope.functionOf<never>(job.merge)];
  return function* (split) {
    let flow: Flow<unknown> = sliced(linesOfSplit(split), CHUNK_SIZE);
    for (const step of steps) flow = sliced(step(flow, CHUNK_SIZE), CHUNK_SIZE);
    const table = new KeyTable(create, merge);
    const isFull = watchSize(job.budget, () => table.size());
    // The table checks that they are pairs.
    yield* consume(flow as Flow<Pair<unknown, unknown>>, (chunk) => {
      table.addAll(chunk);
      if (scope.wasAsked || isFull(chunk.length)) throw new Error("The job cannot go on here.");
    });
    const { keys, values } = table;
    if (scope.wasAsked || !isPlain(keys) || !isPlain(values))
      throw new Error("The outcome cannot be used.");
    return { keys, values };
  };
}

/** A message would turn an instance into a plain object, and a getter into its value. */
function isPlain(value: unknown): boolean {
  if (!Array.isArray(value))
    return value === null || !["object", "function"].includes(typeof value);
  return value.constructor === Array && !("groups" in value) && value.every(isPlain);
}
