import type { Entry, Table } from "../catalog/entries.ts";
import { sparkError } from "../errors/conditions.ts";
import { partsOf, type Resolved } from "../plan/resolved.ts";
import type { Path, StatementOf } from "../plan/statement.ts";
import type { Task } from "../plan/task.ts";
import type { Session } from "./session.ts";
import { refreshTable } from "./table-files.ts";

export function alreadyExists(name: string): Error {
  return sparkError(
    "TABLE_OR_VIEW_ALREADY_EXISTS",
    `There is a table or view \`${name}\` already. Drop it, or add IF NOT EXISTS.`,
  );
}

export function tableNamed(path: Path, { catalog }: Session): Table {
  const entry = catalog.get(path);
  if (entry.kind === "table") return entry;
  throw sparkError(
    "EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE",
    `\`${entry.name}\` is a view, and this needs a table.`,
  );
}

/** Spark refuses to replace the rows of a table by a query that reads them. */
export function expectUnread({ name, plan }: Table, query: Resolved): void {
  if (!partsOf(query).has(plan)) return;
  const message = `The table \`${name}\` cannot be overwritten from itself. Call checkpoint() on the rows first.`;
  throw sparkError("UNSUPPORTED_OVERWRITE.TABLE", message);
}

export function* truncate({ name }: StatementOf<"truncate">, session: Session): Task<void> {
  const table = tableNamed(name, session);
  if (!table.isManaged) {
    const message = `The files of \`${table.name}\` are not the warehouse's, as it has a location of its own.`;
    throw sparkError("CANNOT_TRUNCATE_EXTERNAL_TABLE", message);
  }
  session.folders.empty(table.location);
  yield* refreshTable(table, session);
}

export function* recoverPartitions(
  { name }: StatementOf<"recoverPartitions">,
  session: Session,
): Task<void> {
  const table = tableNamed(name, session);
  if (table.partitionBy.length === 0)
    throw sparkError(
      "NOT_A_PARTITIONED_TABLE",
      `The table \`${table.name}\` has no partitions to recover.`,
    );
  yield* refreshTable(table, session);
}

export function drop({ name, expected, mayBeAbsent }: StatementOf<"drop">, session: Session): void {
  if (mayBeAbsent && !session.catalog.find(name)) return;
  const entry = session.catalog.get(name);
  if (expected === "view" && entry.kind === "table") {
    throw sparkError(
      "WRONG_COMMAND_FOR_OBJECT_TYPE",
      `\`${entry.name}\` is a table. Use DROP TABLE.`,
    );
  }
  discard(entry, session);
}

/** The files of a managed table go with it. */
export function discard(entry: Entry, { catalog, cache, folders }: Session): void {
  if (entry.kind === "view") cache.remove(entry.analysis.plan);
  else {
    if (entry.isManaged) folders.remove(entry.location);
    for (const plan of cache.plans()) if (partsOf(plan).has(entry.plan)) cache.remove(plan);
  }
  catalog.remove(entry);
}
