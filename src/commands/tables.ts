import { analyze, contextOf } from "../analyzer/analyze.ts";
import { expectDistinctNames, unresolvedColumn } from "../analyzer/names.ts";
import { resolveRead } from "../analyzer/read.ts";
import { planOfEntry } from "../analyzer/table.ts";
import type { Entry, Table } from "../catalog/entries.ts";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import { isSameName } from "../functions/coercion.ts";
import { attributesOf, keep, partsOf, project, type Resolved, schemaOf } from "../plan/resolved.ts";
import type { Path, StatementOf } from "../plan/statement.ts";
import type { Task } from "../plan/task.ts";
import {
  asNullable,
  type DataType,
  StructField,
  StructType,
  VarcharType,
} from "../types/data-type.ts";
import { STRING } from "../types/standard-types.ts";
import { hasLengths } from "../types/text-lengths.ts";
import type { Session } from "./session.ts";

const FORMATS = ["csv", "json", "orc", "parquet", "text"];

export function* createTable(statement: StatementOf<"createTable">, session: Session): Task<void> {
  const { catalog, settings } = session;
  const { database, name } = catalog.placeOf(statement.name);
  if (database.entries.has(name)) {
    if (statement.mayExist) return;
    throw alreadyExists(name);
  }
  const model = statement.like && catalog.get(statement.like);
  const like = model?.kind === "table" ? model : undefined;
  const {
    comment,
    properties,
    format = like?.format ?? settings.get("spark.sql.sources.default") ?? "parquet",
  } = statement;
  if (!FORMATS.includes(format.toLowerCase()))
    throw notImplemented(`A table of the format ${format}`, "Use parquet.");
  const { path = statement.location, ...options } = Object.fromEntries(
    Object.entries(statement.options).map(([key, value]) => [key.toLowerCase(), value]),
  );
  const partitionBy = like?.partitionBy ?? statement.partitionBy;
  const common = {
    kind: "table",
    name,
    database: database.name,
    isTemporary: false,
    comment,
    properties,
    format,
    options,
    partitionBy,
  } as const;
  if (path !== undefined) {
    if (statement.query || partitionBy.length > 0)
      throw notImplemented("Writing or partitioning a table that has a LOCATION");
    const plan = yield* resolveRead(
      { kind: "read", format, paths: [path], options, schema: statement.schema },
      session,
    );
    return catalog.put({ ...common, schema: schemaOf(plan), plan });
  }

  const query = statement.query && (yield* analyze(statement.query, session, {}));
  const source = query ?? (model && (yield* planOfEntry(model, contextOf(session, {}))));
  const given = like?.schema ?? (source ? schemaOf(source) : statement.schema);
  if (!given)
    throw sparkError(
      "UNABLE_TO_INFER_SCHEMA",
      `The table \`${name}\` needs columns, a query or a LOCATION.`,
    );
  const order = orderOf(given, partitionBy, session);
  const schema = new StructType(
    order
      .map((at) => given.get(at))
      .map(
        (field) => new StructField(field.name, asNullable(field.dataType), true, field.metadata),
      ),
  );
  const output = attributesOf(schema).map((column) => ({
    ...column,
    type: storedType(column.type),
  }));
  const table = {};
  if (query)
    yield* session.store(
      project(query, order.flatMap((at) => query.output[at] ?? []).map(keep)),
      table,
      "overwrite",
    );
  catalog.put({ ...common, schema, plan: { kind: "stored", table, output } });
}

/** The positions of the columns, with those that partition the table last. */
function orderOf(
  schema: StructType,
  partitionBy: readonly string[],
  { settings }: Session,
): number[] {
  const semantics = settings.semantics();
  expectDistinctNames(schema.fields, semantics);
  const last = partitionBy.map((name) => {
    const at = schema.names.findIndex((own) => isSameName(own, name, semantics));
    if (at < 0) throw unresolvedColumn(name, attributesOf(schema));
    return at;
  });
  return [...[...schema.fields.keys()].filter((at) => !last.includes(at)), ...last];
}

/** A varchar is a string whose length is checked as it is stored. A char would be padded too, even in comparisons. */
function storedType(type: DataType): DataType {
  if (type instanceof VarcharType) return STRING;
  if (hasLengths(type))
    throw notImplemented(`A column of the type ${type.simpleString()}`, "Use string or varchar.");
  return type;
}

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

/** The rows of a table that can be changed. */
export function storageOf({ name, plan }: Table) {
  if (plan.kind === "stored") return plan.table;
  throw notImplemented(`Changing the files of the table \`${name}\``);
}

export function truncate({ name }: StatementOf<"truncate">, session: Session): void {
  const table = tableNamed(name, session);
  session.clear(storageOf(table));
  refreshReaders(table.plan, session);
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

/** DataFrames that read a table keep its rows until they are gone themselves. */
export function discard(entry: Entry, { catalog, cache }: Session): void {
  cache.remove(entry.kind === "table" ? entry.plan : entry.analysis.plan);
  catalog.remove(entry);
}

/** What is cached of a table must follow its changes. */
export function refreshReaders(changed: Resolved, { cache }: Session): void {
  for (const plan of cache.plans()) if (partsOf(plan).has(changed)) cache.refresh(plan);
}
