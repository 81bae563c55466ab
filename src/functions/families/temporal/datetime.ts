import * as T from "../../../types/standard-types.ts";
import { scalar } from "../../definition.ts";
import { ANY, applyParameters, isFoldable, type Parameter, parameterOf } from "../../parameters.ts";

const DAYS: Parameter = {
  expected: 'a number of days as an "INT"',
  target: ({ kind }) =>
    ["void", "byte", "short", "integer"].includes(kind) ? T.INTEGER : undefined,
};

/** Text counts as days in ANSI mode, and otherwise only if it is a constant. */
const shift = scalar({
  args: [T.DATE, ANY],
  refine(args, site) {
    const [, days] = args;
    const isSpelt = days?.type.kind === "string" && (site.semantics.ansi || isFoldable(days));
    return applyParameters([ANY, isSpelt ? parameterOf(T.INTEGER) : DAYS], args, site);
  },
  returns: T.DATE,
});
const part = scalar({ args: [T.DATE], returns: T.INTEGER });

export const DATETIME = {
  date_add: shift,
  date_sub: shift,
  year: part,
  month: part,
  dayofmonth: scalar({ ...part, aliases: ["day"] }),
};
