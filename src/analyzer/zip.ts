import { sparkError } from "../errors/conditions.ts";
import { keep, project, type Resolved, type ResolvedOf } from "../plan/resolved.ts";

/** The columns of two projections of the same rows, side by side. */
export function resolveZip(left: Resolved, right: Resolved): Resolved {
  const [first, second] = [projectionsOf(left), projectionsOf(right)];
  if (first.base !== second.base) {
    throw sparkError(
      "ZIP_PLANS_NOT_MERGEABLE",
      "zip needs two DataFrames that only select from the same one. Join them instead.",
    );
  }
  const all = [...first.steps, ...second.steps].reduce((rows, { columns }) => {
    const known = new Set(rows.output.map(({ id }) => id));
    return project(rows, [
      ...rows.output.map(keep),
      ...columns.filter(({ attribute }) => !known.has(attribute.id)),
    ]);
  }, first.base);
  return project(all, [...left.output, ...right.output].map(keep));
}

function projectionsOf(plan: Resolved): { base: Resolved; steps: ResolvedOf<"project">[] } {
  const steps = [];
  let base = plan;
  for (; base.kind === "project"; base = base.input) steps.push(base);
  return { base, steps: steps.reverse() };
}
