import { sparkError } from "../errors/conditions.ts";
import type { PlanOf } from "../plan/plan.ts";
import type { Resolved } from "../plan/resolved.ts";
import { filter } from "../plan/resolved.ts";
import { findWithin, type Typed } from "../plan/typed.ts";
import { sqlTypeName } from "../types/schema-text.ts";
import type { Context } from "./context.ts";
import { conceal } from "./dropped-columns.ts";
import { resolveExpression } from "./expression.ts";
import { findAggregate } from "./grouping.ts";
import { deepScopeOf, supply } from "./row-operands.ts";

export function resolveFilter(node: PlanOf<"filter">, input: Resolved, context: Context): Resolved {
  const written = expectRowwise(
    expectCondition(resolveExpression(node.condition, deepScopeOf(context, input))),
  );
  const [supplier, [condition = written]] = supply(input, [written]);
  if (findAggregate(condition)) {
    const message = `The filter "${written.text}" holds an aggregate. Compute it with agg first.`;
    throw sparkError("INVALID_WHERE_CONDITION", message);
  }
  return conceal(filter(supplier, condition), input.output);
}

export function expectCondition(value: Typed): Typed {
  if (value.type.kind === "boolean") return value;
  throw sparkError(
    "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN",
    `A filter needs a condition, but "${value.text}" is "${sqlTypeName(value.type)}". ` +
      "Compare it with something, as in .gt(0) or .isNotNull().",
  );
}

export function expectRowwise(condition: Typed): Typed {
  if (!findWithin(condition, ({ kind }) => kind === "window")) return condition;
  const message =
    "A filter cannot hold a window. Add it with withColumn, and filter on that column.";
  throw sparkError("WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE", message);
}
