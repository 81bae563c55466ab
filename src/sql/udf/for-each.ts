import { PySparkException } from "../../errors/exceptions.ts";
import { userCodeFailure } from "../../errors/user-code.ts";
import type { Task } from "../../plan/task.ts";
import { readRows } from "../../types/value.ts";
import type { Frame } from "../frame.ts";
import { iterate } from "../operations/iteration.ts";
import { expectFunction } from "./closures.ts";

export function* forEachRow(frame: Frame, given: unknown): Task<void> {
  const f = expectFunction(given, "f");
  const result = yield* frame.stream();
  try {
    for (let page = yield* result.next(); page; page = yield* result.next()) {
      const rows = readRows(result.schema, page);
      try {
        for (const row of rows) f(row);
      } catch (error) {
        throw userCodeFailure("The function of foreach", error);
      }
    }
  } finally {
    result.close();
  }
}

/** All the rows are one partition. An error of the query, which reaches `f` as it iterates, stays what it is. */
export function forEachPartition(frame: Frame, given: unknown): void {
  const [f, rows] = [expectFunction(given, "f"), iterate(frame, [])];
  try {
    f(rows);
  } catch (error) {
    throw error instanceof PySparkException
      ? error
      : userCodeFailure("The function of foreachPartition", error);
  } finally {
    rows.return();
  }
}
