import { IllegalArgumentException } from "../errors/exceptions.ts";
import type { PlanOf } from "../plan/plan.ts";
import { keep, project, type Resolved } from "../plan/resolved.ts";
import type { Context } from "./context.ts";
import { resolveExpression } from "./expression.ts";
import { deepScopeOf } from "./row-operands.ts";

/** The engine divides its work itself, so the rows stay as they are. */
export function resolveRepartition(
  { count, by }: PlanOf<"repartition">,
  input: Resolved,
  context: Context,
): Resolved {
  if (count !== undefined && count <= 0) {
    throw new IllegalArgumentException(
      `The number of partitions should be 1 or more, not ${count}.`,
    );
  }
  for (const key of by)
    resolveExpression(key.kind === "sortOrder" ? key.operand : key, deepScopeOf(context, input));
  return project(input, input.output.map(keep));
}
