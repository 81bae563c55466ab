import { sparkError } from "../errors/conditions.ts";
import { literal } from "../functions/constants.ts";
import { callerOf, resolveCall } from "../functions/registry.ts";
import type { PlanOf } from "../plan/plan.ts";
import { compute, filter, keep, project, type Resolved, referenceTo } from "../plan/resolved.ts";
import { INTEGER } from "../types/standard-types.ts";
import type { Context } from "./context.ts";
import { resolveExpression, sortKey } from "./expression.ts";
import { join } from "./join.ts";
import { scopeOf } from "./scope.ts";
import { separateFrom } from "./self-join.ts";
import { WindowStack, windowValue } from "./window.ts";

const MOST_RESULTS = 100_000;

/** Each row on the left with the `count` rows on the right that rank best beside it. The search is exact in either mode. */
export function resolveNearestJoin(
  node: PlanOf<"nearestJoin">,
  left: Resolved,
  other: Resolved,
  context: Context,
): Resolved {
  const { semantics } = context;
  const call = callerOf(semantics);
  if (node.count < 1 || node.count > MOST_RESULTS) {
    throw sparkError(
      "NEAREST_BY_JOIN.NUM_RESULTS_OUT_OF_RANGE",
      `numResults should be from 1 to ${MOST_RESULTS}, not ${node.count}.`,
    );
  }
  const right = separateFrom(left, other);
  const identity = compute(resolveCall("monotonically_increasing_id", [], semantics));
  const pairs = join(
    project(left, [...left.output.map(keep), identity]),
    right,
    node.type,
    undefined,
  );
  const key = sortKey(resolveExpression(node.ranking, scopeOf(context, left, right)), {
    isDescending: node.direction === "similarity",
    nullsFirst: false,
  });
  const windows = new WindowStack(pairs);
  const rank = windows.lift(
    windowValue(call("row_number"), [referenceTo(identity.attribute)], [key], undefined),
  );
  const isNear = call(
    "and",
    call("<=", rank, literal({ type: INTEGER, cell: node.count })),
    call("isnotnull", key.value),
  );
  const isFirst = call("=", rank, literal({ type: INTEGER, cell: 1 }));
  // A row on the left whose best partner has no rank has none.
  const partner = right.output.map((column) => ({
    attribute: { ...column, nullable: true },
    value: call("when", isNear, referenceTo(column)),
  }));
  const own = left.output.map((column) => keep({ ...column, nullable: true }));
  return project(
    filter(windows.plan, node.type === "left" ? call("or", isNear, isFirst) : isNear),
    [...own, ...partner],
  );
}
