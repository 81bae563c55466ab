import { present, sparkError } from "../errors/conditions.ts";
import { coerce, explicitCast } from "../functions/cast-rules.ts";
import { commonType, isAtomic, isTextMixed } from "../functions/coercion.ts";
import { callerOf } from "../functions/registry.ts";
import type { PlanOf } from "../plan/plan.ts";
import {
  compute,
  filter,
  localRows,
  project,
  type Resolved,
  referenceTo,
  sort,
} from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import { rowsOf } from "../types/cell.ts";
import { StructType } from "../types/data-type.ts";
import { STRING } from "../types/standard-types.ts";
import type { Context } from "./context.ts";
import { resolveExpression } from "./expression.ts";
import { scopeOf } from "./scope.ts";
import { slice } from "./slice.ts";

/** The rows become columns, named by the index and in its order, so they are read during analysis. */
export function* resolveTranspose(
  node: PlanOf<"transpose">,
  input: Resolved,
  context: Context,
): Task<Resolved> {
  const { semantics, environment } = context;
  const index = node.index
    ? resolveExpression(node.index, scopeOf(context, input))
    : referenceTo(present(input.output[0], "A column"));
  if (!isAtomic(index.type))
    throw sparkError(
      "TRANSPOSE_INVALID_INDEX_COLUMN",
      `"${index.text}" is nested, so it cannot name columns.`,
    );
  const others = input.output.filter(({ id }) => index.kind !== "reference" || id !== index.id);
  const types = others.map(({ type }) => type);
  const type = others.length === 0 ? STRING : !isTextMixed(types) && commonType(types, semantics);
  if (!type)
    throw sparkError(
      "TRANSPOSE_NO_LEAST_COMMON_TYPE",
      "The columns to transpose have no type in common. Cast them first.",
    );

  const most = Number(environment.settings.get("spark.sql.transposeMaxValues"));
  const named = filter(input, callerOf(semantics)("isnotnull", index));
  const sorted = sort(named, [{ value: index, isDescending: false, nullsFirst: true }]);
  const values = [
    explicitCast(index, STRING, false, semantics),
    ...others.map((column) => coerce(referenceTo(column), type, semantics)),
  ];
  const rows = rowsOf(
    yield* environment.execute(
      slice(
        project(
          sorted,
          values.map((value) => compute(value)),
        ),
        0,
        most + 1,
      ),
    ),
  );
  if (rows.length > most) {
    throw sparkError(
      "TRANSPOSE_EXCEED_ROW_LIMIT",
      `There are more than ${most} rows. Aggregate them, or raise spark.sql.transposeMaxValues.`,
    );
  }
  const schema = new StructType().add("key", STRING, false);
  for (const [name] of rows) schema.add(String(name), type);
  const turned = others.map(({ name }, at) => [name, ...rows.map((row) => row[at + 1] ?? null)]);
  return localRows(schema, turned);
}
