import { readOptionals, runTwin } from "../../calls/optionals.ts";
import type { Result } from "../../engine/result.ts";
import { runBlocking } from "../../plan/drivers.ts";
import type { Task } from "../../plan/task.ts";
import type { Row } from "../../types/row.ts";
import { readRows } from "../../types/value.ts";
import type { Frame } from "../frame.ts";

function* open(frame: Frame, args: readonly unknown[]): Task<Result> {
  readOptionals("toLocalIterator", ["prefetchPartitions"], args);
  return yield* frame.stream();
}

/** The rows, a page at a time. The query starts with the first one, and leaving the loop ends it. */
export function* iterate(frame: Frame, args: readonly unknown[]): Generator<Row, void> {
  const result = runBlocking(open(frame, args));
  try {
    for (let page = runBlocking(result.next()); page; page = runBlocking(result.next())) {
      for (const batch of page) yield* readRows(result.schema, [batch]);
    }
  } finally {
    result.close();
  }
}

export async function* iterateAsync(
  frame: Frame,
  args: readonly unknown[],
): AsyncGenerator<Row, void> {
  const result = await runTwin(args, (rest) => open(frame, rest));
  const next = () => runTwin(args, () => result.next());
  try {
    for (let page = await next(); page; page = await next()) {
      for (const batch of page) yield* readRows(result.schema, [batch]);
    }
  } finally {
    result.close();
  }
}
