import { analyze, contextOf } from "../analyzer/analyze.ts";
import { expectDistinctNames } from "../analyzer/names.ts";
import { planOfEntry } from "../analyzer/table.ts";
import type { Table } from "../catalog/entries.ts";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { formatNamed } from "../plan/formats.ts";
import { isSameName } from "../plan/names.ts";
import { attributesOf, partsOf, type Resolved, schemaOf } from "../plan/resolved.ts";
import type { StatementOf } from "../plan/statement.ts";
import type { Task } from "../plan/task.ts";
import type { Semantics } from "../plan/typed.ts";
import { asNullable, StructField, StructType } from "../types/data-type.ts";
import { innerTypes } from "../types/standard-types.ts";
import { hasLengths, withLengthsDeclared } from "../types/text-lengths.ts";
import { inLowerCase, isDynamic, partitionColumns, writeFiles } from "./files.ts";
import type { Session } from "./session.ts";
import { expectVacant, hasFiles, patternOf, placeOf, refreshPath, scanOf } from "./table-files.ts";
import { alreadyExists, discard, expectUnread } from "./tables.ts";

type Definition = Omit<Table, "schema" | "plan" | "awaitsRecovery">;

const MOST_BUCKETS = 100_000;

/** With `replaces`, a table of the same name gives way once the new one's files are in place. */
export function* createTable(
  statement: StatementOf<"createTable">,
  session: Session,
  replaces = false,
): Task<void> {
  const { catalog, settings } = session;
  const { database, name } = catalog.placeOf(statement.name);
  const old = database.entries.get(name);
  if (old && statement.mayExist) return;
  if (old && !(replaces && old.kind === "table")) throw alreadyExists(name);
  const model = statement.like && catalog.get(statement.like);
  const like = model?.kind === "table" ? model : undefined;
  const { path = statement.location, ...options } = inLowerCase(statement.options);
  const definition: Definition = {
    kind: "table",
    name,
    database: database.name,
    isTemporary: false,
    comment: statement.comment,
    properties: statement.properties,
    format: statement.format ?? like?.format ?? settings.get("spark.sql.sources.default") ?? "",
    options: { ...like?.options, ...options },
    partitionBy: like?.partitionBy ?? statement.partitionBy,
    buckets: like?.buckets ?? statement.buckets,
    ...placeOf(database, name, path),
  };
  formatNamed(definition.format, "Writing");
  const query = statement.query && (yield* analyze(statement.query, session, {}));
  const source = query ?? (model && (yield* planOfEntry(model, contextOf(session, {}))));
  const given = source ? withLengthsDeclared(schemaOf(source)) : statement.schema;
  if (!given) return catalog.put(yield* inferred(definition, session));

  const schema = checkedSchema(given, definition, settings.semantics());
  const table = {
    ...definition,
    schema,
    partitionBy: schema.names.slice(schema.length - definition.partitionBy.length),
  };
  const former = old?.kind === "table" ? old : undefined;
  if (query && former) expectUnread(former, query);
  const isKept = table.isManaged ? former?.location === table.location : replaces || !query;
  if (!isKept) yield* expectVacant(table, session);
  const destination = { path: table.location, mode: modeOf(table, replaces, session) } as const;
  if (query) yield* writeFiles(query, table, destination, session);
  // Spark knows of the partitions that were there before only once it is told to look.
  const awaitsRecovery =
    !query && table.partitionBy.length > 0 && (yield* hasFiles(table, table, session));
  const plan = yield* scanOf(
    table,
    schema,
    awaitsRecovery ? [] : [patternOf(table, session)],
    session,
  );
  if (table.isManaged) session.folders.make(table.location);
  if (former)
    discard(
      { ...former, isManaged: former.isManaged && former.location !== table.location },
      session,
    );
  catalog.put({ ...table, plan, awaitsRecovery });
  if (query) yield* refreshPath(table.location, session);
}

/** Only a table that replaces may delete what is at its location, where there can be hidden files. */
function modeOf(
  { isManaged, options, partitionBy }: Definition,
  replaces: boolean,
  { settings }: Session,
) {
  if (!replaces) return "append";
  const isPartial = !isManaged && partitionBy.length > 0 && isDynamic(options, settings);
  return isPartial ? "overwritePartitions" : "overwrite";
}

/** A table whose columns are those of the files at its location. */
function* inferred(table: Definition, session: Session): Task<Table> {
  if (table.isManaged || table.partitionBy.length > 0 || table.buckets) {
    const message = `The table \`${table.name}\` needs columns or a query, or else just a LOCATION.`;
    throw sparkError("UNABLE_TO_INFER_SCHEMA", message);
  }
  const found = yield* scanOf(table, undefined, [patternOf(table, session)], session);
  const schema = schemaOf(found);
  const partitionBy = partitionNamesOf(found);
  const awaitsRecovery = partitionBy.length > 0;
  const plan = awaitsRecovery ? yield* scanOf(table, schema, [], session) : found;
  return { ...table, schema, partitionBy, plan, awaitsRecovery };
}

function partitionNamesOf(plan: Resolved): string[] {
  return [...partsOf(plan)].flatMap((part) =>
    part.kind === "scan" ? StructType.fromJson(part.source.partitionColumns).names : [],
  );
}

/** Every column is nullable, and those that partition the table come last. */
function checkedSchema(
  given: StructType,
  { name, partitionBy, buckets }: Definition,
  semantics: Semantics,
): StructType {
  const columns = attributesOf(given);
  expectDistinctNames(columns, semantics);
  const has = (names: readonly string[], wanted: string) =>
    names.some((own) => isSameName(own, wanted, semantics));
  const bucketed = buckets ? [...buckets.columns, ...buckets.sortBy] : [];
  const missing = [...partitionBy, ...bucketed].find((wanted) => !has(given.names, wanted));
  if (missing !== undefined) {
    const message = `The table \`${name}\` has no column \`${missing}\`. It has ${given.names.join(", ")}.`;
    throw sparkError("COLUMN_NOT_DEFINED_IN_TABLE", message);
  }
  if (bucketed.some((wanted) => has(partitionBy, wanted)))
    throw new AnalysisException("A partition column cannot also divide or order buckets.");
  if (buckets && !(buckets.count > 0 && buckets.count <= MOST_BUCKETS)) {
    const message = `A table has from 1 to ${MOST_BUCKETS} buckets, not ${buckets.count}.`;
    throw sparkError("INVALID_BUCKET_COUNT", message);
  }
  const nested = columns.find(({ type }) => innerTypes(type).some(hasLengths));
  if (nested)
    throw notImplemented(
      `A column of the type ${nested.type.simpleString()}`,
      "Use string inside it.",
    );
  const keys = partitionColumns(columns, partitionBy, semantics);
  return new StructType(
    [...columns.filter((column) => !keys.includes(column)), ...keys].map(
      (column) => new StructField(column.name, asNullable(column.type), true, column.metadata),
    ),
  );
}
