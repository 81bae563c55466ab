import { notImplemented, sparkError } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import { ArrayType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { isFoldable, literal } from "../../constants.ts";
import { aggregate, typeOfFirst } from "../../definition.ts";
import * as P from "../../parameters.ts";
import { badOrder, expectNotDistinct, orderedValue, withinGroupText } from "./within-group.ts";

const MOST_TOP_VALUES = 100_000;

/** `first(value, ignoreNulls)` and its like. The flag is not shown in the column's name. */
const pick = (...aliases: string[]) =>
  aggregate({
    args: [P.ANY, P.optional(P.constant(T.BOOLEAN))],
    returns: typeOfFirst,
    // With IGNORE NULLS or RESPECT NULLS, Spark forgets the alias.
    text: ([value], name, { ignoresNulls }) =>
      `${ignoresNulls === undefined ? name : name.replace(/(?<=st)_value/, "")}(${value})`,
    takesNullsClause: true,
    aliases,
  });

const extremeBy = aggregate({
  args: [P.ANY, P.ORDERABLE, P.optional(P.constant(T.INTEGER))],
  refine(args, site) {
    if (args[2]) P.expectWithin(args[2], [1, MOST_TOP_VALUES], site);
    return args;
  },
  returns: (args) => (args.length > 2 ? new ArrayType(typeOfFirst(args)) : typeOfFirst(args)),
});

/** The value, and whether ties are settled by its order. */
function modeArguments([value, flag]: readonly Typed[], site: P.CallSite): Typed[] {
  const settling = (cell: boolean) => literal({ type: T.BOOLEAN, cell });
  if (!value) return [orderedValue(site), settling(true)];
  expectNotDistinct(site);
  if (site.clauses.order)
    throw badOrder(site, "WRONG_NUM_ORDERINGS", "takes an argument or WITHIN GROUP, but not both");
  if (flag && (flag.type.kind !== "boolean" || !isFoldable(flag))) {
    const message = `The second argument of \`mode\` should be true or false, not "${flag.text}".`;
    throw sparkError("NON_FOLDABLE_ARGUMENT", message);
  }
  const isSettled = flag !== undefined && site.evaluate(flag) === true;
  if (isSettled && !T.isOrderable(value.type))
    throw notImplemented(
      "The lowest mode of values that cannot be sorted",
      "Leave out the second argument.",
    );
  return [value, settling(isSettled)];
}

/** The aggregates that give the value of one of the rows. */
export const SELECTING = {
  min: aggregate({ args: [P.ORDERABLE], returns: typeOfFirst }),
  max: aggregate({ args: [P.ORDERABLE], returns: typeOfFirst }),
  min_by: extremeBy,
  max_by: extremeBy,
  first: pick("first_value", "any_value"),
  last: pick("last_value"),
  mode: aggregate({
    args: [P.optional(P.ANY), P.optional(P.ANY)],
    refine: modeArguments,
    returns: typeOfFirst,
    // Spark writes the direction the wrong way round.
    text: ([value, flag], _, { order: [key] = [] }) =>
      key || flag === "true"
        ? `mode() ${withinGroupText(key?.value.text ?? value, !key?.isDescending)}`
        : `mode(${value})`,
    takesOrder: true,
  }),
};
