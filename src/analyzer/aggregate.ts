import type { Expression } from "../plan/expression.ts";
import type { PlanOf } from "../plan/plan.ts";
import { compute, type Resolved } from "../plan/resolved.ts";
import type { Context } from "./context.ts";
import { resolveExpression } from "./expression.ts";
import { groupKeysOf, optionalIds } from "./grouping-sets.ts";
import { scopeOf } from "./scope.ts";
import { SelectList } from "./select-list.ts";

export function resolveAggregate(
  node: PlanOf<"aggregate">,
  input: Resolved,
  context: Context,
): Resolved {
  const resolve = (key: Expression) => resolveExpression(key, scopeOf(context, input));
  const sets = node.sets?.map((set) => set.map(resolve));
  const optional =
    sets &&
    optionalIds(
      groupKeysOf(
        node.keys.map((key) => compute(resolve(key))),
        sets,
      ),
    );
  const list = new SelectList(input, context, optional);
  const keys = node.keys.flatMap((key) => list.add(key));
  const groups = groupKeysOf(keys, sets);
  for (const column of node.columns) list.add(column);
  return list.build(groups);
}
