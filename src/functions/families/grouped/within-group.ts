import { sparkError } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import type { CallSite } from "../../parameters.ts";

export function badOrder({ name }: CallSite, subCondition: string, reason: string): Error {
  return sparkError(`INVALID_WITHIN_GROUP_EXPRESSION.${subCondition}`, `\`${name}\` ${reason}.`);
}

export function expectNotDistinct(site: CallSite): void {
  if (site.clauses.isDistinct)
    throw badOrder(site, "DISTINCT_UNSUPPORTED", "does not take DISTINCT");
}

/** The one key of WITHIN GROUP, for an aggregate that takes its values from there. */
export function orderedValue(site: CallSite): Typed {
  expectNotDistinct(site);
  const [key, second] = site.clauses.order ?? [];
  if (!key) throw badOrder(site, "WITHIN_GROUP_MISSING", "needs WITHIN GROUP (ORDER BY value)");
  if (second) throw badOrder(site, "WRONG_NUM_ORDERINGS", "takes one key in WITHIN GROUP");
  return key.value;
}

export function withinGroupText(
  value: string | undefined,
  isDescending: boolean | undefined,
): string {
  return `WITHIN GROUP (ORDER BY ${value}${isDescending ? " DESC" : ""})`;
}
