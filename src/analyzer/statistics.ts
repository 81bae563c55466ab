import { IllegalArgumentException } from "../errors/exceptions.ts";
import { coerce } from "../functions/cast-rules.ts";
import { literal } from "../functions/constants.ts";
import { DOUBLES } from "../functions/parameters.ts";
import { callerOf } from "../functions/registry.ts";
import type { PlanOf } from "../plan/plan.ts";
import { compute, filter, type Resolved } from "../plan/resolved.ts";
import type { Semantics, Typed } from "../plan/typed.ts";
import { DOUBLE, fitsInteger, INTEGER, isFloating, isNumeric } from "../types/standard-types.ts";
import type { Context } from "./context.ts";
import { resolveExpression } from "./expression.ts";
import { aggregated } from "./grouping.ts";
import { withDraw } from "./sample.ts";
import { resolveName, scopeOf } from "./scope.ts";

const double = (cell: number) => literal({ type: DOUBLE, cell });

/** Unlike the aggregates, `stat.cov` and `stat.corr` count a null as zero, and never give null. */
export function resolvePairStatistic(
  { statistic, names }: PlanOf<"pairStatistic">,
  input: Resolved,
  { semantics }: Context,
): Resolved {
  const call = callerOf(semantics);
  const zero = literal({ type: INTEGER, cell: 0 });
  const pair = names.map((name) => {
    const column = numericColumn(name, statistic, input, semantics);
    // Integers stay so for as long as they can, as their moments are then exact.
    return call(
      "coalesce",
      fitsInteger(column.type) ? column : coerce(column, DOUBLE, semantics),
      zero,
    );
  });
  const value =
    statistic === "cov"
      ? call("coalesce", call("covar_samp", ...pair), double(0))
      : call("coalesce", call("corr", ...pair), double(Number.NaN));
  return aggregated(input, [], [compute(value, statistic)]);
}

export function resolveApproxQuantile(
  node: PlanOf<"approxQuantile">,
  input: Resolved,
  { semantics }: Context,
): Resolved {
  const call = callerOf(semantics);
  const probabilities = literal({ type: DOUBLES, cell: node.probabilities });
  const columns = node.names.map((name) => {
    const column = numericColumn(name, "approxQuantile", input, semantics);
    const value = coerce(column, DOUBLE, semantics);
    const known = isFloating(column.type)
      ? call("nanvl", value, literal({ type: DOUBLE, cell: null }))
      : value;
    return call("$quantiles", known, probabilities, double(node.relativeError));
  });
  return aggregated(input, [], [compute(call("array", ...columns))]);
}

export function resolveFreqItems(
  { names, support }: PlanOf<"freqItems">,
  input: Resolved,
  { semantics }: Context,
): Resolved {
  if (!(support >= 1e-4 && support <= 1)) {
    throw new IllegalArgumentException(
      `\`support\` should be between 0.0001 and 1, not ${support}.`,
    );
  }
  const counters = literal({ type: INTEGER, cell: Math.floor(1 / support) });
  const columns = names.map((name) => {
    const items = callerOf(semantics)(
      "$frequent_items",
      resolveName(name, input, semantics),
      counters,
    );
    return compute(items, `${name}_freqItems`);
  });
  return aggregated(input, [], columns);
}

export function resolveSampleBy(
  { column, fractions, seed }: PlanOf<"sampleBy">,
  input: Resolved,
  context: Context,
): Resolved {
  const { semantics } = context;
  const call = callerOf(semantics);
  const stratum = resolveExpression(column, scopeOf(context, input));
  const branches = fractions.flatMap(([key, fraction]) => {
    if (fraction >= 0 && fraction <= 1)
      return [call("<=>", stratum, literal(key)), double(fraction)];
    throw new IllegalArgumentException(`A fraction should be between 0 and 1, not ${fraction}.`);
  });
  const share = branches.length > 0 ? call("when", ...branches, double(0)) : double(0);
  return withDraw(input, seed, semantics, (rows, draw) => filter(rows, call("<", draw, share)));
}

function numericColumn(name: string, method: string, input: Resolved, semantics: Semantics): Typed {
  const column = resolveName(name, input, semantics);
  if (isNumeric(column.type)) return column;
  throw new IllegalArgumentException(
    `${method} needs numbers, but \`${name}\` is ${column.type.simpleString()}. Convert it with ` +
      'cast("double"), or read the file with inferSchema.',
  );
}
