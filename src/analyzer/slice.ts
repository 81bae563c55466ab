import { sparkError } from "../errors/conditions.ts";
import { isFoldable, literal } from "../functions/constants.ts";
import { callerOf } from "../functions/registry.ts";
import type { Expression } from "../plan/expression.ts";
import type { PlanOf } from "../plan/plan.ts";
import { compute, ONE_ROW, type Resolved } from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import { rowsOf } from "../types/cell.ts";
import { INTEGER } from "../types/standard-types.ts";
import type { Context } from "./context.ts";
import { resolveExpression } from "./expression.ts";
import { aggregated } from "./grouping.ts";
import { scopeOf } from "./scope.ts";

type Clause = "limit" | "offset";

export function resolveSlice({ kind, count }: PlanOf<Clause>, input: Resolved): Resolved {
  return kind === "limit"
    ? slice(input, 0, checked(kind, count))
    : slice(input, checked(kind, count), undefined);
}

/** LIMIT and OFFSET, which take any constant. */
export function resolveComputedSlice(
  { limit, offset }: PlanOf<"slice">,
  input: Resolved,
  context: Context,
): Resolved {
  const count = (clause: Clause, expression: Expression) => {
    const value = resolveExpression(expression, scopeOf(context, ONE_ROW));
    if (!isFoldable(value)) throw invalid("IS_UNFOLDABLE", clause, "a constant", value.text);
    if (value.type.kind !== "integer")
      throw invalid("DATA_TYPE", clause, "an int", `a ${value.type.simpleString()}`);
    const cell = context.evaluate(value);
    if (cell === null) throw invalid("IS_NULL", clause, "a number", "null");
    return checked(clause, Number(cell));
  };
  return slice(input, offset ? count("offset", offset) : 0, limit && count("limit", limit));
}

/** The rows are counted first, as this is the plan of an action. */
export function* resolveTail(
  { count }: PlanOf<"tail">,
  input: Resolved,
  { environment, semantics }: Context,
): Task<Resolved> {
  const tally = compute(callerOf(semantics)("count", literal({ type: INTEGER, cell: 1 })));
  const [row] = rowsOf(yield* environment.execute(aggregated(input, [], [tally])));
  return slice(input, Math.max(Number(row?.[0]) - checked("limit", count), 0), count);
}

export function slice(rows: Resolved, offset: number, limit: number | undefined): Resolved {
  const input = limit === undefined ? rows : stoppingAfter(rows, offset + limit);
  return { kind: "slice", input, offset, limit, output: input.output };
}

/** As in Spark, a limit straight above a recursion ends it, so that it need not end by itself. */
function stoppingAfter(plan: Resolved, most: number): Resolved {
  const above: Extract<Resolved, { kind: "project" }>[] = [];
  let beneath = plan;
  for (; beneath.kind === "project"; beneath = beneath.input) above.push(beneath);
  if (beneath.kind !== "recursive") return plan;
  return above.reduceRight<Resolved>((input, step) => ({ ...step, input }), { ...beneath, most });
}

function checked(clause: Clause, count: number): number {
  if (count >= 0) return count;
  throw invalid("IS_NEGATIVE", clause, "0 or more", String(count));
}

function invalid(problem: string, clause: Clause, expected: string, given: string): Error {
  return sparkError(
    `INVALID_LIMIT_LIKE_EXPRESSION.${problem}`,
    `The ${clause} should be ${expected}, not ${given}.`,
  );
}
