import { expectSchema, expectText } from "../../calls/arguments.ts";
import { readOptionals } from "../../calls/optionals.ts";
import { sparkError } from "../../errors/conditions.ts";
import type { Expression } from "../../plan/expression.ts";
import { asSortOrder, callOf } from "../../plan/expression.ts";
import type { Plan } from "../../plan/plan.ts";
import type { Task } from "../../plan/task.ts";
import { rowsOf } from "../../types/cell.ts";
import { columnOrName } from "../contents.ts";
import type { Frame } from "../frame.ts";

export function unpivot(
  input: Plan,
  ids: unknown,
  values: unknown,
  variableName: unknown,
  valueName: unknown,
): Plan {
  const columnsOf = (given: unknown, parameter: string) =>
    [given].flat().map((col) => columnOrName(col, parameter));
  return {
    kind: "unpivot",
    input,
    ids: columnsOf(ids, "ids"),
    values:
      values == null
        ? undefined
        : columnsOf(values, "values").map((column) => ({ columns: [column] })),
    variableName: expectText(variableName, "variableColumnName"),
    valueNames: [expectText(valueName, "valueColumnName")],
    keepsNulls: true,
  };
}

export function transpose(input: Plan, args: readonly unknown[]): Plan {
  const { indexColumn } = readOptionals("transpose", ["indexColumn"], args);
  return {
    kind: "transpose",
    input,
    index: indexColumn === undefined ? undefined : columnOrName(indexColumn, "indexColumn"),
  };
}

export function toSchema(input: Plan, schema: unknown): Plan {
  return { kind: "toSchema", input, schema: expectSchema(schema, "schema") };
}

export function zipWithIndex(input: Plan, args: readonly unknown[]): Plan {
  const { indexColName = "index" } = readOptionals("zipWithIndex", ["indexColName"], args);
  const index: Expression = {
    kind: "alias",
    operand: callOf("distributed_sequence_id", []),
    names: [expectText(indexColName, "indexColName")],
  };
  return { kind: "project", input, columns: [{ kind: "star" }, index] };
}

/** The different values of the column `by`, in order, which a pivot makes its columns of. */
export function* pivotValues(frame: Frame, by: Expression): Task<Expression[]> {
  const most = Number(yield* frame.core.engine.configuration.get("spark.sql.pivotMaxValues"));
  const column: Plan = {
    kind: "project",
    input: frame.plan,
    columns: [{ kind: "alias", operand: by, names: ["value"] }],
  };
  const some: Plan = {
    kind: "limit",
    input: { kind: "deduplicate", input: column, names: undefined },
    count: most + 1,
  };
  const result = yield* frame.run({
    kind: "sort",
    input: some,
    keys: [asSortOrder(columnOrName("value"))],
  });
  const rows = rowsOf(yield* result.all());
  const type = result.schema.get(0).dataType;
  if (rows.length <= most) return rows.map(([cell = null]) => ({ kind: "literal", type, cell }));
  const message = `The column of the pivot has more than ${most} values. List those that you want, or raise spark.sql.pivotMaxValues.`;
  throw sparkError("UNSUPPORTED_FEATURE.PIVOT_TYPE", message);
}
