import type { Typed } from "../../../plan/typed.ts";
import * as T from "../../../types/standard-types.ts";
import { timeZoneOf } from "../../../types/time-zone.ts";
import { constantOf, isFoldable, literal } from "../../constants.ts";
import { scalar } from "../../definition.ts";
import {
  ANY,
  applyParameters,
  type CallSite,
  constant,
  mismatch,
  optional,
  type Parameter,
  parameterOf,
} from "../../parameters.ts";
import { ANY_TIMESTAMP, isTime, ONLY_TIMESTAMP, only } from "./parameters.ts";

const DAYS: Parameter = {
  expected: 'a number of days as an "INT"',
  target: ({ kind }) =>
    ["void", "byte", "short", "integer"].includes(kind) ? T.INTEGER : undefined,
};

const DAY: Parameter = {
  ...parameterOf(T.DATE),
  target: (given) => (isTime(given) ? undefined : parameterOf(T.DATE).target(given)),
};

/** Text counts as days in ANSI mode, and otherwise only if it is a constant. */
const byDays = scalar({
  args: [DAY, ANY],
  refine(args, site) {
    const [, days] = args;
    const isSpelt = days?.type.kind === "string" && (site.semantics.ansi || isFoldable(days));
    return applyParameters([ANY, isSpelt ? parameterOf(T.INTEGER) : DAYS], args, site);
  },
  returns: T.DATE,
});

const typeOfLast = (args: readonly Typed[]) => args.at(-1)?.type ?? T.NULL;

function bucketArguments(args: readonly Typed[], site: CallSite): Typed[] {
  const [size] = args.slice(0, 1).map(constantOf);
  if (size !== null && Number(size) <= 0) {
    throw mismatch(site, "VALUE_OUT_OF_RANGE", "the size of a bucket should be more than zero.");
  }
  const type = args[1]?.type ?? T.TIMESTAMP;
  const origin = only("a timestamp of the same kind", ({ kind }) => kind === type.kind, type);
  return applyParameters([ANY, ANY, origin], args, site);
}

/** Functions that move along the calendar, or measure along it. */
export const MOVES = {
  date_add: scalar({
    ...byDays,
    text: (args) => `date_add(${args.join(", ")})`,
    aliases: ["dateadd"],
  }),
  date_sub: byDays,
  add_months: scalar({ args: [T.DATE, T.INTEGER], returns: T.DATE }),
  last_day: scalar({ args: [T.DATE], returns: T.DATE }),
  next_day: scalar({ args: [T.DATE, T.STRING], returns: T.DATE, nullable: true }),
  datediff: scalar({ args: [T.DATE, T.DATE], returns: T.INTEGER, aliases: ["date_diff"] }),
  months_between: scalar({
    args: [T.TIMESTAMP, T.TIMESTAMP, optional(T.BOOLEAN, { type: T.BOOLEAN, cell: true })],
    returns: T.DOUBLE,
  }),
  timestampadd: scalar({ args: [constant(T.STRING), T.LONG, ANY_TIMESTAMP], returns: typeOfLast }),
  timestampdiff: scalar({ args: [constant(T.STRING), T.TIMESTAMP, T.TIMESTAMP], returns: T.LONG }),
  trunc: scalar({ args: [T.DATE, T.STRING], returns: T.DATE, nullable: true }),
  date_trunc: scalar({ args: [T.STRING, T.TIMESTAMP], returns: T.TIMESTAMP, nullable: true }),
  time_bucket: scalar({
    args: [
      constant(only("an interval of one kind of unit", T.isAnsiInterval, T.DAY_TIME)),
      ONLY_TIMESTAMP,
      constant(ANY),
    ],
    standsFor(args, { timeZone }) {
      if (args.length !== 2) return undefined;
      const origin =
        typeOfLast(args).kind === "timestamp_ntz"
          ? { type: T.TIMESTAMP_NTZ, cell: 0n }
          : { type: T.TIMESTAMP, cell: timeZoneOf(timeZone).toInstant(0n) };
      return { name: "time_bucket", args: [...args, literal(origin, timeZone)] };
    },
    refine: bucketArguments,
    returns: typeOfLast,
  }),
};
