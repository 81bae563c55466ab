import { attributesOf, type Resolved } from "../../plan/resolved.ts";
import type { TextsRequest } from "../../plan/source.ts";
import { type Task, waitFor } from "../../plan/task.ts";
import { rowsOf } from "../../types/cell.ts";
import { StructType } from "../../types/data-type.ts";
import type { Instance } from "./instance.ts";
import { runQuery } from "./query.ts";

/** Parses the strings of `input` into a table, a page at a time. To infer a schema takes a pass of its own. */
export function* parseTexts(
  request: TextsRequest,
  input: Resolved,
  instance: Instance,
): Task<Resolved> {
  const { worker, tables } = instance;
  const parser = yield* waitFor(worker.call("openParser", request));
  function* eachPage(use: (texts: (string | null)[]) => Task<unknown>): Task<void> {
    const result = yield* runQuery(input, instance, true);
    try {
      for (let page = yield* result.next(); page; page = yield* result.next())
        yield* use(rowsOf(page).map(([text]) => (typeof text === "string" ? text : null)));
    } finally {
      result.close();
    }
  }
  try {
    if (request.schema === undefined)
      yield* eachPage((texts) => waitFor(worker.call("observeTexts", { parser, texts })));
    const schema = yield* instance.loggingNotices(waitFor(worker.call("settleParser", parser)));
    const output = attributesOf(StructType.fromJson(schema));
    const parsed = { kind: "stored", table: {}, output } as const;
    yield* tables.fill(parsed, (append) =>
      eachPage(function* (texts) {
        const parsing = waitFor(worker.call("parseTexts", { parser, texts }));
        yield* append(yield* instance.loggingNotices(parsing));
      }),
    );
    return parsed;
  } finally {
    worker.notify("closeParser", parser);
  }
}
