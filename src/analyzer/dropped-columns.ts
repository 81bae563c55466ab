// Spark lets an operator name some columns that its input does not show: any operator, the keys
// of a join by name; a filter or a sort, also those that an earlier projection left out.

import { type Attribute, keep, project, type Resolved } from "../plan/resolved.ts";
import { referencedIds, type Typed } from "../plan/typed.ts";
import { columnsOf } from "./columns.ts";

/** The input that `plan` could pass more columns from, having a row of it for each of its own. */
function transparentInput(plan: Resolved): Resolved | undefined {
  if (plan.kind === "aggregate" || (plan.kind === "project" && plan.isOpaque)) return undefined;
  return "input" in plan ? plan.input : undefined;
}

/** The join keys that `plan` hides. */
export function hiddenColumns(plan: Resolved): Attribute[] {
  return [...reachablePlans(plan)].flatMap((step) => {
    if (step.kind !== "join") return (step.kind === "project" && step.hidden) || [];
    const isFilter = step.type === "semi" || step.type === "anti";
    const sides = isFilter ? [step.left] : [step.left, step.right];
    const isOuter = step.type === "left" || step.type === "right" || step.type === "full";
    return sides.flatMap(hiddenColumns).map((a) => ({ ...a, nullable: a.nullable || isOuter }));
  });
}

/** `plan` and the operators beneath it whose columns could still be had, nearest first. */
export function* reachablePlans(plan: Resolved): Iterable<Resolved> {
  for (let at: Resolved | undefined = plan; at; at = transparentInput(at)) yield at;
}

/** `plan`, passing up whichever of the columns that `values` read it has left out. */
export function expose(plan: Resolved, values: readonly Typed[]): Resolved {
  return exposeIds(plan, new Set(referencedIds(values)));
}

/** Like `expose`, for one side of a join: it may have dropped the very column that the other shows. */
export function exposeHidden(side: Resolved, wanted: ReadonlySet<number>): Resolved {
  const ids = hiddenColumns(side).map(({ id }) => id);
  return exposeIds(side, new Set(ids.filter((id) => wanted.has(id))));
}

function exposeIds(plan: Resolved, wanted: ReadonlySet<number>): Resolved {
  const lacking: [Resolved, ReadonlySet<number>][] = [];
  let [deepest, missing] = [plan, wanted];
  for (const step of reachablePlans(plan)) {
    const columns = columnsOf(step);
    [deepest, missing] = [step, new Set([...missing].filter((id) => !columns.withId(id)))];
    if (missing.size === 0 || !transparentInput(step)) break;
    lacking.push([step, missing]);
  }
  const gained = (input: Resolved, ids: ReadonlySet<number>) =>
    input.output.filter(({ id }) => ids.has(id));
  if (deepest.kind === "join" && missing.size > 0) {
    const [left, right] = [
      exposeHidden(deepest.left, missing),
      exposeHidden(deepest.right, missing),
    ];
    deepest = {
      ...deepest,
      left,
      right,
      output: [...deepest.output, ...gained(left, missing), ...gained(right, missing)],
    };
  }
  return lacking.reduceRight((input, [step, ids]) => {
    if (step.kind === "project")
      return { ...step, ...project(input, [...step.columns, ...gained(input, ids).map(keep)]) };
    return { ...step, input, output: [...step.output, ...gained(input, ids)] };
  }, deepest);
}

/** `plan` showing just `output`, after `expose` made its input show more. */
export function conceal(plan: Resolved, output: readonly Attribute[]): Resolved {
  return plan.output.length === output.length ? plan : project(plan, output.map(keep));
}
