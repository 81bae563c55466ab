import { present } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import type { DataType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { typeOfFirst, windowFunction } from "../../definition.ts";
import * as P from "../../parameters.ts";

const ONE = { type: T.INTEGER, cell: 1 };
const OFFSET = P.family('"INT"', T.isIntegral);
const IGNORES_NULLS = P.optional(P.constant(T.BOOLEAN));

/** Spark passes over the arguments of the rankings that it writes in capitals. */
const ranking = (name: string, returns: DataType) =>
  windowFunction({
    args: name === name.toUpperCase() ? [P.repeated(P.ANY)] : [],
    refine: () => [],
    returns,
    nullable: false,
    text: () => `${name}()`,
  });

const neighbour = windowFunction({
  args: [
    P.ANY,
    P.optional(P.constant(OFFSET), ONE),
    P.optional(P.ANY, { type: T.NULL, cell: null }),
    IGNORES_NULLS,
  ],
  refine: (args, site) =>
    P.applyParameters(
      [P.ANY, P.ANY, P.parameterOf(typeOfFirst(args)), P.optional(P.ANY)],
      args,
      site,
    ),
  returns: typeOfFirst,
  nullable: ([value, , fallback]) => Boolean(value?.nullable || fallback?.nullable),
  text: (args, name) => `${name}(${args.slice(0, 3).join(", ")})`,
  takesNullsClause: true,
});

const positiveAt = (position: number) => (args: readonly Typed[], site: P.CallSite) => {
  P.expectWithin(present(args[position]), [1, 2 ** 31 - 1], site);
  return args;
};

export const WINDOW = {
  row_number: ranking("row_number", T.INTEGER),
  rank: ranking("RANK", T.INTEGER),
  dense_rank: ranking("DENSE_RANK", T.INTEGER),
  percent_rank: ranking("PERCENT_RANK", T.DOUBLE),
  cume_dist: ranking("cume_dist", T.DOUBLE),
  ntile: windowFunction({
    args: [P.optional(P.constant(P.exactly(T.INTEGER)), ONE)],
    refine: positiveAt(0),
    returns: T.INTEGER,
    nullable: false,
  }),
  lag: neighbour,
  lead: neighbour,
  nth_value: windowFunction({
    args: [P.ANY, P.constant(T.INTEGER), IGNORES_NULLS],
    refine: positiveAt(1),
    returns: typeOfFirst,
    text: ([value, offset, flag], name, { ignoresNulls = flag === "true" }) =>
      `${name}(${value}, ${offset})${ignoresNulls ? " ignore nulls" : ""}`,
    takesNullsClause: true,
  }),
  counter_diff: windowFunction({
    args: [
      P.family("a number", T.isNumeric),
      P.optional(
        P.family("a timestamp", ({ kind }) => kind === "timestamp" || kind === "timestamp_ntz"),
      ),
    ],
    returns: typeOfFirst,
  }),
};
