// A filter or a sort may use more than its input shows: columns that an earlier projection left
// out and, straight after `agg`, further aggregates of the same groups.

import { inputsOf, type Resolved, type ResolvedOf } from "../plan/resolved.ts";
import { referencedIds, type Typed } from "../plan/typed.ts";
import type { Context } from "./context.ts";
import { expose, reachablePlans } from "./dropped-columns.ts";
import { findAggregate, Grouping } from "./grouping.ts";
import { type Scope, scopeOf } from "./scope.ts";

/** What `groupsOf` has found, so that a chain of filters is walked once. */
const GROUPS = new WeakMap<Resolved, ResolvedOf<"aggregate"> | undefined>();

export function deepScopeOf(context: Context, input: Resolved): Scope {
  const groups = groupsOf(input);
  function* fallbacks() {
    for (const plan of reachablePlans(input)) {
      yield plan.kind === "aggregate" ? plan.keys.map((key) => key.attribute) : plan.output;
    }
    // A key that is an expression may be written out again.
    const inKeys = referencedIds(groups?.keys.map((key) => key.written ?? key.value) ?? []);
    yield groups?.input.output.filter(({ id }) => inKeys.includes(id)) ?? [];
  }
  // For grouping sets, the rows were repeated with copies of the keys, which no name means.
  const rows = groups?.keys.some((key) => key.written) ? inputsOf(groups.input)[0] : groups?.input;
  const grouped = rows && scopeOf(context, rows);
  return { ...scopeOf(context, input), fallbacks, grouped };
}

/** `input` with all that `values`, from its deep scope, need, and `values` in terms of that. */
export function supply(input: Resolved, values: readonly Typed[]): [Resolved, Typed[]] {
  const groups = groupsOf(input);
  const reachable = groups ? reachableIds(input) : new Set<number>();
  const isPlain =
    !values.some(findAggregate) && referencedIds(values).every((id) => reachable.has(id));
  if (!groups || isPlain) return [expose(input, values), [...values]];
  const grouping = new Grouping(groups.input, groups.keys, groups.aggregates);
  const rewritten = values.map((value) => grouping.rewrite(value, reachable));
  return [expose(regrouped(input, grouping.operator()), rewritten), rewritten];
}

/** The aggregate beneath `plan`, where only filters, projections and windows lie between. */
function groupsOf(plan: Resolved): ResolvedOf<"aggregate"> | undefined {
  let beneath = plan;
  while (
    !GROUPS.has(beneath) &&
    isAboveGroups(beneath) &&
    !(beneath.kind === "project" && beneath.isOpaque)
  )
    beneath = beneath.input;
  const groups = beneath.kind === "aggregate" ? beneath : GROUPS.get(beneath);
  GROUPS.set(plan, groups);
  return groups;
}

function isAboveGroups(plan: Resolved): plan is ResolvedOf<"project" | "filter" | "window"> {
  return plan.kind === "project" || plan.kind === "filter" || plan.kind === "window";
}

function regrouped(plan: Resolved, groups: Resolved): Resolved {
  if (!isAboveGroups(plan)) return groups;
  return { ...plan, input: regrouped(plan.input, groups) };
}

function reachableIds(plan: Resolved): Set<number> {
  return new Set([...reachablePlans(plan)].flatMap(({ output }) => output.map(({ id }) => id)));
}
