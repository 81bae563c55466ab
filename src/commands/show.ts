import { aggregated } from "../analyzer/grouping.ts";
import { CATALOG_NAME } from "../catalog/catalog.ts";
import type { Entry } from "../catalog/entries.ts";
import { redacted } from "../catalog/redaction.ts";
import { sparkError } from "../errors/conditions.ts";
import { explicitCast } from "../functions/cast-rules.ts";
import { FUNCTION_NAMES } from "../functions/names.ts";
import { partitionFolder } from "../plan/partition-folder.ts";
import { compute, type Resolved, referenceTo } from "../plan/resolved.ts";
import type { Path, Properties, StatementOf } from "../plan/statement.ts";
import type { Task } from "../plan/task.ts";
import { rowsOf } from "../types/cell.ts";
import { STRING } from "../types/standard-types.ts";
import { answer, matching, textAnswer } from "./answers.ts";
import type { Session } from "./session.ts";
import { tableNamed } from "./tables.ts";

export function entriesIn(
  database: Path | undefined,
  pattern: string | undefined,
  { catalog }: Session,
): Entry[] {
  return matching(
    catalog.list(database ? catalog.databaseName(database) : catalog.currentDatabase),
    pattern,
  );
}

export function showTables(
  { viewsOnly, database, pattern }: StatementOf<"showTables">,
  session: Session,
): Resolved {
  const entries = entriesIn(database, pattern, session).filter(
    ({ kind }) => !viewsOnly || kind === "view",
  );
  return answer(
    `namespace string not null, ${viewsOnly ? "view" : "table"}Name string not null, isTemporary boolean not null`,
    entries.map(({ database = "", name, isTemporary }) => [
      database,
      session.catalog.keyOf(name),
      isTemporary,
    ]),
  );
}

export function databasesLike(pattern: string | undefined, { catalog }: Session) {
  return matching([...catalog.warehouse.databases.values()], pattern).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
}

/** The names of the built-in functions and the program's own, or of the latter alone. */
export function functionsLike(
  pattern: string | undefined,
  { catalog }: Session,
  isUsers = false,
): string[] {
  const names = new Set([...(isUsers ? [] : FUNCTION_NAMES), ...catalog.functions.keys()]);
  return matching(
    [...names].sort().map((name) => ({ name })),
    pattern,
  ).map(({ name }) => name);
}

/** In order of key, and without secrets. */
export function shownProperties(properties: Properties): [key: string, value: string][] {
  return Object.entries(properties)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, value]) => [key, redacted(key, value)]);
}

export function showProperties(
  { name, key }: StatementOf<"showProperties">,
  { catalog }: Session,
): Resolved {
  const entry = catalog.get(name);
  const options = Object.entries(entry.kind === "table" ? entry.options : {});
  const prefixed = Object.fromEntries(options.map(([name, value]) => [`option.${name}`, value]));
  const all = new Map(shownProperties({ ...prefixed, ...entry.properties }));
  const absent = `Table ${CATALOG_NAME}.${entry.database}.${entry.name} does not have property: ${key}`;
  return textAnswer(
    ["key", "value"],
    key === undefined ? [...all] : [[key, all.get(key) ?? absent]],
  );
}

export function* showPartitions(
  { name }: StatementOf<"showPartitions">,
  session: Session,
): Task<Resolved> {
  const { plan, partitionBy, name: table } = tableNamed(name, session);
  if (partitionBy.length === 0) {
    throw sparkError(
      "INVALID_PARTITION_OPERATION.PARTITION_SCHEMA_IS_EMPTY",
      `The table \`${table}\` is not partitioned.`,
    );
  }
  const columns = plan.output.slice(-partitionBy.length);
  const keys = columns.map((column) =>
    compute(explicitCast(referenceTo(column), STRING, false, session.settings.semantics())),
  );
  const names = columns.map((column) => column.name);
  const folders = rowsOf(yield* session.execute(aggregated(plan, keys, keys))).map((row) =>
    partitionFolder(names, row),
  );
  return textAnswer(
    ["partition"],
    folders.sort().map((folder) => [folder]),
  );
}
