import { analyze, contextOf } from "../analyzer/analyze.ts";
import { resolveExpression } from "../analyzer/expression.ts";
import { expectDistinctNames, matchName, unresolvedColumn } from "../analyzer/names.ts";
import { scopeOf } from "../analyzer/scope.ts";
import type { Table } from "../catalog/entries.ts";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { canStore } from "../functions/assignment.ts";
import { isUpCast } from "../functions/cast-legality.ts";
import { coerce, explicitCast } from "../functions/cast-rules.ts";
import { fitted } from "../functions/char-columns.ts";
import { literal } from "../functions/constants.ts";
import { callerOf } from "../functions/registry.ts";
import { partitionFolder } from "../plan/partition-folder.ts";
import {
  type Attribute,
  compute,
  ONE_ROW,
  project,
  type Resolved,
  type ResolvedOf,
  referenceTo,
} from "../plan/resolved.ts";
import type { StatementOf } from "../plan/statement.ts";
import type { Task } from "../plan/task.ts";
import type { Semantics, Typed } from "../plan/typed.ts";
import { MARKS_SUCCESS } from "../plan/write.ts";
import { rowsOf } from "../types/cell.ts";
import type { DataType } from "../types/data-type.ts";
import { isNumeric, STRING } from "../types/standard-types.ts";
import { isDynamic, writeFiles } from "./files.ts";
import type { Session } from "./session.ts";
import { refreshPath, refreshTable } from "./table-files.ts";
import { expectUnread, tableNamed } from "./tables.ts";

export function* insert(statement: StatementOf<"insert">, session: Session): Task<void> {
  const table = tableNamed(statement.name, session);
  if (table.awaitsRecovery)
    throw notImplemented(
      "Inserting beside partitions that are not recovered",
      "Run MSCK REPAIR TABLE first.",
    );
  const query = yield* analyze(statement.query, session, {});
  // Spark stores by ANSI's rules in either mode.
  const semantics = { ...session.settings.semantics(), ansi: true };
  const { output } = table.plan;
  const fixed = new Map(
    statement.partition.map(([name, expression]) => {
      const column = columnNamed(
        name,
        output.slice(output.length - table.partitionBy.length),
        semantics,
      );
      const value = resolveExpression(expression, scopeOf(contextOf(session, {}), ONE_ROW));
      return [column, coerce(value, column.type, semantics)] as const;
    }),
  );
  const targets = targetsOf(statement, table, query, semantics).filter(
    (column) => statement.columns || !fixed.has(column),
  );
  if (targets.length !== query.output.length) {
    const problem = targets.length < query.output.length ? "TOO_MANY" : "NOT_ENOUGH";
    const message = `\`${table.name}\` takes ${targets.length} columns here, and the query has ${query.output.length}.`;
    throw sparkError(`INSERT_COLUMN_ARITY_MISMATCH.${problem}_DATA_COLUMNS`, message);
  }
  const values = output.map((column, at) => {
    const source = query.output[targets.indexOf(column)];
    const value =
      fixed.get(column) ??
      (source ? referenceTo(source) : literal({ type: column.type, cell: null }));
    const stored = assigned(value, column, table.schema.get(at).dataType, semantics);
    return compute({ ...stored, metadata: column.metadata }, column.name);
  });
  const rows = project(query, values);
  const keys = output.slice(output.length - table.partitionBy.length);
  const isPartial = fixed.size < keys.length && isDynamic(table.options, session.settings);
  if (!statement.overwrites || isPartial) {
    const mode = statement.overwrites ? "overwritePartitions" : "append";
    yield* writeFiles(rows, table, { path: table.location, mode }, session);
  } else {
    expectUnread(table, query);
    if (keys.slice(0, fixed.size).some((key) => !fixed.has(key)))
      throw new AnalysisException(
        "The partition columns that have a value must be the table's first ones.",
      );
    yield* overwrite(table, rows, fixed.size, session);
  }
  yield* refreshTable(table, session);
  yield* refreshPath(table.location, session);
}

/** Replaces the folder that the first `depth` partition columns name. Their values in `rows` are constants. */
function* overwrite(
  table: Table,
  rows: ResolvedOf<"project">,
  depth: number,
  session: Session,
): Task<void> {
  const { location, partitionBy, options } = table;
  if (depth === 0)
    return yield* writeFiles(rows, table, { path: location, mode: "overwrite" }, session);
  const fixed = rows.columns.slice(-partitionBy.length).slice(0, depth);
  const semantics = session.settings.semantics();
  const texts = fixed.map(({ value }) => compute(explicitCast(value, STRING, false, semantics)));
  const [values = []] = rowsOf(yield* session.execute(project(ONE_ROW, texts)));
  yield* writeFiles(
    project(
      rows.input,
      rows.columns.filter((column) => !fixed.includes(column)),
    ),
    {
      ...table,
      partitionBy: partitionBy.slice(depth),
      options: { ...options, [MARKS_SUCCESS]: "false" },
    },
    {
      path: `${location}/${partitionFolder(partitionBy.slice(0, depth), values)}`,
      mode: "overwrite",
    },
    session,
  );
}

function targetsOf(
  { columns }: StatementOf<"insert">,
  { plan }: Table,
  query: Resolved,
  semantics: Semantics,
): readonly Attribute[] {
  if (!columns) return plan.output;
  const names = columns === "byName" ? query.output.map(({ name }) => name) : columns;
  const targets = names.map((name) => columnNamed(name, plan.output, semantics));
  expectDistinctNames(targets, semantics);
  return targets;
}

function columnNamed(name: string, columns: readonly Attribute[], semantics: Semantics): Attribute {
  const match = matchName([name], columns, semantics);
  if (match) return match.attribute;
  throw unresolvedColumn(name, columns);
}

function assigned(
  value: Typed,
  { name, type }: Attribute,
  declared: DataType,
  semantics: Semantics,
): Typed {
  if (!canStore(value.type, type)) {
    const message = `\`${name}\` is ${type.simpleString()}, and cannot take a ${value.type.simpleString()}. Convert it with cast().`;
    throw sparkError("INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST", message);
  }
  if (isNumeric(value.type) && isNumeric(type) && !isUpCast(value.type, type))
    return callerOf(semantics)("$stored_number", explicitCast(value, type, true, semantics), value);
  return fitted(coerce(value, type, semantics), declared, semantics);
}
