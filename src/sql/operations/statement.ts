import { expectEntries, expectText } from "../../calls/arguments.ts";
import { splitName } from "../../plan/names.ts";
import type { Plan } from "../../plan/plan.ts";
import { isPlainObject } from "../../types/value-guards.ts";
import { columnOrValue } from "../contents.ts";
import { fillPlaceholders } from "./placeholders.ts";

/** The plan of `spark.sql`. Values travel beside the text, and are never written into it. */
export function statement(sqlQuery: unknown, [given, more]: readonly unknown[]): Plan {
  const written = expectText(sqlQuery, "sqlQuery");
  const { args = given ?? [], ...placeholders } = isPlainObject(more) ? more : {};
  const { text, frames } =
    Object.keys(placeholders).length > 0
      ? fillPlaceholders(written, placeholders)
      : { text: written, frames: [] };
  if (Array.isArray(args))
    return { kind: "sql", text, frames, named: [], positional: args.map(columnOrValue) };
  const named = expectEntries(args, "args").map(
    ([name, value]) => [expectText(name, "args"), columnOrValue(value)] as const,
  );
  return { kind: "sql", text, frames, named, positional: [] };
}

export function table(tableName: unknown): Plan {
  return { kind: "table", name: splitName(expectText(tableName, "tableName").trim()) };
}
