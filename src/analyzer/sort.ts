import { present, sparkError } from "../errors/conditions.ts";
import type { SortOrder } from "../plan/expression.ts";
import type { PlanOf } from "../plan/plan.ts";
import { type Resolved, referenceTo, sort } from "../plan/resolved.ts";
import type { SortKey } from "../plan/typed.ts";
import type { Context } from "./context.ts";
import { conceal } from "./dropped-columns.ts";
import { resolveSortOrder, sortKey } from "./expression.ts";
import { findAggregate } from "./grouping.ts";
import { deepScopeOf, supply } from "./row-operands.ts";
import { isAll } from "./select-list.ts";
import { WindowStack } from "./window.ts";

export function resolveSort(node: PlanOf<"sort">, input: Resolved, context: Context): Resolved {
  const scope = deepScopeOf(context, input);
  const [only, other] = node.keys;
  const written =
    only && !other && isAll(only.operand, scope)
      ? input.output.map((column) => sortKey(referenceTo(column), only))
      : node.keys.map((key) => byPosition(key, input) ?? resolveSortOrder(key, scope));
  const [supplier, values] = supply(
    input,
    written.map((key) => key.value),
  );
  const aggregate = values.find(findAggregate);
  if (aggregate) {
    const message = `Cannot sort by the aggregate "${aggregate.text}". Compute it with agg first.`;
    throw sparkError("UNSUPPORTED_EXPR_FOR_OPERATOR", message);
  }
  const windows = new WindowStack(supplier);
  const keys = written.map((key, at) => ({ ...key, value: windows.lift(present(values[at])) }));
  return conceal(sort(windows.plan, keys), input.output);
}

/** Spark takes an int literal for the position of a column, counted from 1. */
function byPosition(
  { operand, isDescending, nullsFirst }: SortOrder,
  { output }: Resolved,
): SortKey | undefined {
  if (operand.kind !== "literal" || operand.type.kind !== "integer") return undefined;
  const column = output[Number(operand.cell) - 1];
  if (column) return sortKey(referenceTo(column), { isDescending, nullsFirst });
  const message = `Cannot sort by column ${operand.cell}, as there are ${output.length}. Positions start at 1.`;
  throw sparkError("ORDER_BY_POS_OUT_OF_RANGE", message);
}
