import { present } from "../../../errors/conditions.ts";
import type { Resolved, ResolvedOf } from "../../../plan/resolved.ts";
import type { Task } from "../../../plan/task.ts";
import { column, freshName, raw, type Sql, sql, TRUE } from "../sql/fragment.ts";
import { normalised, orderBy } from "../sql/ordering.ts";
import { stored } from "../sql/values.ts";
import type { Lowering } from "./context.ts";
import { columnOf, type From, printSelect, type Relation, relationOf } from "./relation.ts";
import { stage } from "./stage.ts";

/** DuckDB's time to plan a union grows with the square of its sides, so more than these are stored in parts. */
const MOST_SIDES = 100;

export function* lowerSetOperation(
  plan: ResolvedOf<"setOperation">,
  lowering: Lowering,
): Task<Relation> {
  const { operator, keepsDuplicates, output } = plan;
  const names = output.map(() => freshName("c"));
  // Only a plain union can do without some columns, and only it keeps its sides in order.
  const appends = operator === "union" && keepsDuplicates;
  const sides: [Resolved, Relation][] = [];
  for (const side of sidesOf(plan, lowering)) sides.push([side, yield* lowering.lower(side)]);
  const from: From = (needed) => {
    const selects = sides.map(([side, relation]) => {
      const items = side.output.flatMap((attribute, at) => {
        const name = present(names[at]);
        const value = stored(columnOf(relation, attribute), attribute.type);
        if (!appends) return sql`${normalised(value, attribute.type)} AS ${raw(name)}`;
        return needed.has(name) ? sql`${value} AS ${raw(name)}` : [];
      });
      return sql`(${printSelect(relation, items.length > 0 ? items : [TRUE], orderBy(appends ? relation.order : []))})`;
    });
    const keyword = raw(`${operator.toUpperCase()}${keepsDuplicates ? " ALL" : ""}`);
    if (selects.length <= MOST_SIDES || !lowering.canStage) return balanced(selects, keyword);
    const stages = Array.from({ length: Math.ceil(selects.length / MOST_SIDES) }, (_, at) => {
      const some = selects.slice(at * MOST_SIDES, (at + 1) * MOST_SIDES);
      return sql`(FROM ${stage(needed, () => balanced(some, keyword))})`;
    });
    return balanced(stages, keyword);
  };
  return relationOf(from, output, names.map(column));
}

/** The operands of `plan`, with those of the unions of the same kind among them. */
function sidesOf(plan: ResolvedOf<"setOperation">, lowering: Lowering): Resolved[] {
  const sides: Resolved[] = [];
  const pending = [plan.right, plan.left];
  for (let side = pending.pop(); side; side = pending.pop()) {
    const isPart =
      side.kind === "setOperation" &&
      plan.operator === "union" &&
      side.operator === "union" &&
      side.keepsDuplicates === plan.keepsDuplicates;
    if (side.kind === "setOperation" && isPart && !lowering.isCached(side))
      pending.push(side.right, side.left);
    else sides.push(side);
  }
  return sides;
}

/** DuckDB recurses through a list of unions, so they are halved. */
function balanced(selects: readonly Sql[], keyword: Sql): Sql {
  if (selects.length === 1) return present(selects[0]);
  const half = Math.ceil(selects.length / 2);
  return sql`(${balanced(selects.slice(0, half), keyword)} ${keyword} ${balanced(selects.slice(half), keyword)})`;
}
