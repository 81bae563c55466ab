import { analyze } from "../analyzer/analyze.ts";
import type { Table } from "../catalog/entries.ts";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import { AnalysisException, IllegalArgumentException } from "../errors/exceptions.ts";
import { formatNamed } from "../plan/formats.ts";
import { isSameName, splitName } from "../plan/names.ts";
import type { Plan } from "../plan/plan.ts";
import type { StatementOf } from "../plan/statement.ts";
import type { Task } from "../plan/task.ts";
import type { SaveRequest, WriteRequest, WriteToRequest } from "../plan/write.ts";
import { createTable } from "./create-table.ts";
import { inLowerCase, isDynamic, writeFiles } from "./files.ts";
import { insert } from "./insert.ts";
import type { Session } from "./session.ts";
import { refreshPath } from "./table-files.ts";
import { tableNamed } from "./tables.ts";

/** Carries out a call of `df.write` or `df.writeTo`. */
export function* write(request: WriteRequest, session: Session): Task<void> {
  if (request.kind === "writeTo") return yield* writeTo(request, session);
  checkDivision(request);
  const { target } = request;
  switch (target.kind) {
    case "path":
      return yield* save(request, target.path, session);
    case "table":
      return yield* saveAsTable(request, target.name, session);
    case "insertion":
      return yield* insertInto(request, target.name, session);
  }
}

function* save(request: SaveRequest, given: string | undefined, session: Session): Task<void> {
  const { mode, partitionBy } = request;
  const { path: option, ...options } = inLowerCase(request.options);
  if (given !== undefined && option !== undefined)
    throw new AnalysisException("Give the path as an argument or as an option, not as both.");
  if (request.buckets) throw new AnalysisException("Only a table has buckets. Use saveAsTable().");
  if (request.format?.toLowerCase() === "noop") return yield* discard(request, session);
  const [format, path] = [formatOf(request, session), given ?? option];
  if (path === undefined) throw new IllegalArgumentException("Give a path to save to.");
  const isPartial =
    mode === "overwrite" && isDynamic(options, session.settings) && partitionBy.length > 0;
  yield* writeFiles(
    yield* analyze(request.input, session),
    { format, options, partitionBy, buckets: undefined, parts: partsAskedFor(request.input) },
    { path, mode: isPartial ? "overwritePartitions" : mode },
    session,
  );
  yield* refreshPath(path, session);
}

/** The format `noop` computes every value and keeps none, which is how a query is timed. */
function* discard({ input, mode, partitionBy }: SaveRequest, session: Session): Task<void> {
  if (mode !== "append" && mode !== "overwrite") {
    const message = 'The format noop needs mode("append") or mode("overwrite").';
    throw sparkError("UNSUPPORTED_DATA_SOURCE_SAVE_MODE", message);
  }
  if (partitionBy.length > 0)
    throw new IllegalArgumentException("The format noop has no partitions.");
  yield* session.drain(yield* analyze(input, session));
}

function* saveAsTable(request: SaveRequest, table: string, session: Session): Task<void> {
  const { mode, partitionBy, sortBy, input: query } = request;
  const buckets = request.buckets && { ...request.buckets, sortBy };
  const statement = {
    ...creation(request, table),
    partitionBy,
    buckets,
    mayExist: mode === "ignore",
  };
  const { database, name } = session.catalog.placeOf(statement.name);
  if (mode !== "append" || !database.entries.has(name))
    return yield* createTable(statement, session, mode === "overwrite");
  // With its database, the name cannot mean a temporary view.
  const path = [database.name, name];
  const existing = tableNamed(path, session);
  checkAppend(statement, existing, session);
  const { length } = (yield* analyze(query, session)).output;
  if (length !== existing.schema.length)
    throw new AnalysisException(
      `\`${name}\` has ${existing.schema.length} columns, and the rows have ${length}.`,
    );
  yield* insert(
    { kind: "insert", name: path, query, overwrites: false, partition: [], columns: "byName" },
    session,
  );
}

/** The table's own format and options count, and the writer's do not. */
function* insertInto(request: SaveRequest, table: string, session: Session): Task<void> {
  if (request.buckets) throw new AnalysisException("insertInto() uses the table's own buckets.");
  if (request.partitionBy.length > 0) {
    const message = "insertInto() uses the table's own partition columns. Leave out partitionBy().";
    throw sparkError("PARTITION_BY_NOT_ALLOWED_WITH_INSERT_INTO", message);
  }
  const [name, query, overwrites] = [splitName(table), request.input, request.mode === "overwrite"];
  yield* insert(
    { kind: "insert", name, query, overwrites, partition: [], columns: undefined },
    session,
  );
}

/** Spark's own catalog has only tables of the first interface, which `writeTo` can do no more than create. */
function* writeTo(request: WriteToRequest, session: Session): Task<void> {
  const { action, name, properties } = request;
  if (action === "replace" || action === "createOrReplace") {
    const message = `The table \`${name}\` cannot be replaced by writeTo(). Use write.mode("overwrite").saveAsTable().`;
    throw sparkError("UNSUPPORTED_FEATURE.TABLE_OPERATION", message);
  }
  if (action !== "create") {
    tableNamed(splitName(name), session);
    throw new AnalysisException(
      `writeTo() cannot change the table \`${name}\`. Use write.insertInto().`,
    );
  }
  const partitionBy = request.partitionBy.map((column) => {
    if (column.kind === "column") return splitName(column.name).join(".");
    throw notImplemented("Partitioning a table by an expression");
  });
  yield* createTable({ ...creation(request, name), partitionBy, properties }, session);
}

function creation(request: WriteRequest, name: string): StatementOf<"createTable"> {
  if (request.clusterBy.length > 0) throw notImplemented("A table with clustering columns");
  return {
    kind: "createTable",
    name: splitName(name),
    query: request.input,
    format: request.format,
    options: request.options,
    mayExist: false,
    partitionBy: [],
    properties: {},
    schema: undefined,
    like: undefined,
    location: undefined,
    comment: undefined,
  };
}

/** The engine has no partitions, but `repartition(n)` just before a write is how one asks for n files. */
function partsAskedFor(plan: Plan): number | undefined {
  return plan.kind === "repartition" && plan.shuffles && plan.by.length === 0
    ? plan.count
    : undefined;
}

function formatOf({ format }: { format: string | undefined }, { settings }: Session): string {
  return formatNamed(format ?? settings.get("spark.sql.sources.default") ?? "", "Writing");
}

function checkDivision({ partitionBy, buckets, sortBy, clusterBy }: SaveRequest): void {
  if (sortBy.length > 0 && !buckets)
    throw sparkError("SORT_BY_WITHOUT_BUCKETING", "sortBy() orders buckets. Call bucketBy() too.");
  if (clusterBy.length > 0 && (buckets || partitionBy.length > 0)) {
    throw sparkError(
      `SPECIFY_CLUSTER_BY_WITH_${partitionBy.length > 0 ? "PARTITIONED_BY" : "BUCKETING"}_IS_NOT_ALLOWED`,
      "clusterBy() cannot go with partitionBy() or bucketBy().",
    );
  }
}

/** An append has to say again how the table is laid out. */
function checkAppend(given: StatementOf<"createTable">, table: Table, session: Session): void {
  const describe = ({ format, partitionBy, buckets }: typeof given | Table) => {
    const divided = buckets
      ? `${buckets.count} buckets by (${buckets.columns}) sorted by (${buckets.sortBy})`
      : "no buckets";
    return `${formatOf({ format }, session)} with partitions by (${partitionBy}) and ${divided}`;
  };
  const [own, asked] = [describe(table), describe(given)];
  if (isSameName(own, asked, session.settings.semantics())) return;
  throw new AnalysisException(`The table \`${table.name}\` is ${own}, and this write is ${asked}.`);
}
