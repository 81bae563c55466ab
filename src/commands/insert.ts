import { analyze, contextOf } from "../analyzer/analyze.ts";
import { resolveExpression } from "../analyzer/expression.ts";
import { expectDistinctNames, matchName, unresolvedColumn } from "../analyzer/names.ts";
import { scopeOf } from "../analyzer/scope.ts";
import { resolveSetOperation } from "../analyzer/set-operation.ts";
import type { Table } from "../catalog/entries.ts";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import { canStore } from "../functions/assignment.ts";
import { coerce } from "../functions/cast-rules.ts";
import { literal } from "../functions/constants.ts";
import { callerOf } from "../functions/registry.ts";
import {
  type Attribute,
  compute,
  filter,
  ONE_ROW,
  project,
  type Resolved,
  referenceTo,
} from "../plan/resolved.ts";
import type { StatementOf } from "../plan/statement.ts";
import type { Task } from "../plan/task.ts";
import type { Semantics, Typed } from "../plan/typed.ts";
import { type DataType, VarcharType } from "../types/data-type.ts";
import { BOOLEAN, INTEGER } from "../types/standard-types.ts";
import type { Session } from "./session.ts";
import { refreshReaders, storageOf, tableNamed } from "./tables.ts";

export function* insert(statement: StatementOf<"insert">, session: Session): Task<void> {
  const table = tableNamed(statement.name, session);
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
    return compute(assigned(value, column, table.schema.get(at).dataType, semantics));
  });
  const rows = project(query, values);
  if (!statement.overwrites) yield* session.store(rows, storageOf(table), "append");
  else yield* session.store(withKept(rows, table, fixed, session), storageOf(table), "overwrite");
  refreshReaders(table.plan, session);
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
  const converted = coerce(value, type, semantics);
  if (!(declared instanceof VarcharType)) return converted;
  return callerOf(semantics)(
    "$at_most",
    converted,
    literal({ type: INTEGER, cell: declared.length }),
  );
}

/** `rows`, after those of the partitions that the statement does not name. */
function withKept(
  rows: Resolved,
  table: Table,
  fixed: ReadonlyMap<Attribute, Typed>,
  { settings }: Session,
): Resolved {
  const isDynamic =
    settings.get("spark.sql.sources.partitionOverwriteMode")?.toLowerCase() === "dynamic";
  if (isDynamic && fixed.size < table.partitionBy.length)
    throw notImplemented("Overwriting just the partitions that have new rows");
  if (fixed.size === 0) return rows;
  const semantics = settings.semantics();
  const call = callerOf(semantics);
  const isNamed = [...fixed].reduce<Typed>(
    (all, [column, value]) => call("and", all, call("<=>", referenceTo(column), value)),
    literal({ type: BOOLEAN, cell: true }),
  );
  return resolveSetOperation(
    { operator: "union", keepsDuplicates: true },
    filter(table.plan, call("not", isNamed)),
    rows,
    semantics,
  );
}
