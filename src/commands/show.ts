import { isAbsolute } from "node:path";
import { analyze } from "../analyzer/analyze.ts";
import { aggregated } from "../analyzer/grouping.ts";
import { resolveName } from "../analyzer/scope.ts";
import { CATALOG_NAME, databaseName } from "../catalog/catalog.ts";
import type { Entry } from "../catalog/entries.ts";
import { redacted } from "../catalog/settings.ts";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import { explicitCast } from "../functions/cast-rules.ts";
import { FUNCTION_NAMES } from "../functions/names.ts";
import { joinName } from "../plan/names.ts";
import { partitionFolder } from "../plan/partition-folder.ts";
import { compute, type Resolved, referenceTo, schemaOf } from "../plan/resolved.ts";
import type { Path, StatementOf } from "../plan/statement.ts";
import type { Task } from "../plan/task.ts";
import { type Cell, rowsOf } from "../types/cell.ts";
import type { StructField, StructType } from "../types/data-type.ts";
import { quoteIfNeeded, sqlTypeName } from "../types/schema-text.ts";
import { STRING } from "../types/standard-types.ts";
import { answer, matching, textAnswer } from "./answers.ts";
import type { Session } from "./session.ts";
import { tableNamed } from "./tables.ts";
import { planNamed } from "./views.ts";

const DESCRIPTION = "col_name string not null, data_type string not null, comment string";

export function entriesIn(
  database: Path | undefined,
  pattern: string | undefined,
  { catalog }: Session,
): Entry[] {
  return matching(
    catalog.list(database ? databaseName(database) : catalog.currentDatabase),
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
      name.toLowerCase(),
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

/** The columns as they were declared, with their lengths. */
export function* schemaNamed(path: Path, session: Session): Task<StructType> {
  const entry = session.catalog.get(path);
  return entry.kind === "table" ? entry.schema : schemaOf(yield* planNamed(path, session));
}

export function commentOf({ metadata }: Pick<StructField, "metadata">): string | null {
  return typeof metadata.comment === "string" ? metadata.comment : null;
}

function described(field: StructField): Cell[] {
  return [field.name, field.dataType.simpleString(), commentOf(field)];
}

export function* describeTable(
  { name, column }: StatementOf<"describeTable">,
  session: Session,
): Task<Resolved> {
  if (column) {
    const {
      type,
      metadata = {},
      name: found = "",
    } = resolveName(
      joinName(column),
      yield* planNamed(name, session),
      session.settings.semantics(),
    );
    const rows = [
      ["col_name", found],
      ["data_type", type.simpleString()],
      ["comment", commentOf({ metadata }) ?? "NULL"],
    ];
    return textAnswer(["info_name", "info_value"], rows);
  }
  const entry = session.catalog.get(name);
  const rows = (yield* schemaNamed(name, session)).fields.map(described);
  const keys = entry.kind === "table" ? entry.partitionBy.length : 0;
  const heading = [
    ["# Partition Information", "", ""],
    ["# col_name", "data_type", "comment"],
  ];
  return answer(DESCRIPTION, keys > 0 ? [...rows, ...heading, ...rows.slice(-keys)] : rows);
}

export function* describeQuery(
  { plan }: StatementOf<"describeQuery">,
  session: Session,
): Task<Resolved> {
  return answer(DESCRIPTION, schemaOf(yield* analyze(plan, session, {})).fields.map(described));
}

export function showProperties(
  { name, key }: StatementOf<"showProperties">,
  { catalog }: Session,
): Resolved {
  const entry = catalog.get(name);
  const all = new Map(Object.entries(entry.properties).sort());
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

export function showCreateTable(
  { name: path }: StatementOf<"showCreateTable">,
  session: Session,
): Resolved {
  const table = session.catalog.get(path);
  if (table.kind === "view") throw notImplemented("SHOW CREATE TABLE of a view");
  const text = (value: string) => `'${value.replaceAll("'", "\\'")}'`;
  const list = (items: readonly string[]) => `(\n  ${items.join(",\n  ")})`;
  const pairs = (keyword: string, entries: object) =>
    Object.keys(entries).length > 0 &&
    `${keyword} ${list(
      Object.entries(entries)
        .sort()
        .map(([key, value]) => `${text(key)} = ${text(redacted(key, value))}`),
    )}`;
  const columns = table.schema.fields.map((field) => {
    const comment = commentOf(field);
    const type = sqlTypeName(field.dataType).replace(
      /\b(STRING|VARCHAR\(\d+\))(?![\w:])/g,
      "$& COLLATE UTF8_BINARY",
    );
    return `${quoteIfNeeded(field.name)} ${type}${comment === null ? "" : ` COMMENT ${text(comment)}`}`;
  });
  const { buckets, location } = table;
  const lines = [
    `CREATE TABLE ${CATALOG_NAME}.${table.database}.${table.name} ${list(columns)}`,
    `USING ${table.format}`,
    pairs("OPTIONS", table.options),
    table.partitionBy.length > 0 &&
      `PARTITIONED BY (${table.partitionBy.map(quoteIfNeeded).join(", ")})`,
    buckets && `CLUSTERED BY (${buckets.columns.map(quoteIfNeeded).join(", ")})`,
    buckets?.sortBy.length && `SORTED BY (${buckets.sortBy.map(quoteIfNeeded).join(", ")})`,
    buckets && `INTO ${buckets.count} BUCKETS`,
    table.comment !== undefined && `COMMENT ${text(table.comment)}`,
    !table.isManaged && `LOCATION ${text(isAbsolute(location) ? `file:${location}` : location)}`,
    pairs("TBLPROPERTIES", table.properties),
  ];
  return textAnswer(["createtab_stmt"], [[`${lines.filter(Boolean).join("\n")}\n`]]);
}
