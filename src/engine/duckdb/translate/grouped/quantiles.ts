import { present } from "../../../../errors/conditions.ts";
import { constantOf } from "../../../../functions/constants.ts";
import { DOUBLES } from "../../../../functions/parameters.ts";
import type { Call, Typed } from "../../../../plan/typed.ts";
import { ArrayType } from "../../../../types/data-type.ts";
import {
  DOUBLE,
  fitsDouble,
  innerTypes,
  isAnsiInterval,
  LONG,
} from "../../../../types/standard-types.ts";
import { bind, choose, join, type Operand, type Sql, sql, typed } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { mapped } from "../../sql/lists.ts";
import { isPresent, onlyIf } from "../../sql/templates.ts";
import { printLiteral, stored } from "../../sql/values.ts";
import type { AggregateTranslation, Group } from "../translation.ts";

function numbersIn(argument: Typed | undefined): number[] {
  return [constantOf(present(argument))].flat().map(Number);
}

/** A list with a quantile for each percentage, or the only one asked for. No percentages give null. */
function asCalled(found: Sql, { type, callee }: Call): Sql {
  // An interval that was computed as a double loses its fraction.
  const isCut = callee !== "percentile_approx" && isAnsiInterval(innerTypes(type)[0] ?? type);
  const quantiles = isCut ? mapped(found, (quantile) => sql`trunc(${quantile})`) : found;
  return type.kind === "array"
    ? bind(quantiles, (list) => onlyIf(sql`len(${list}) > 0`, list))
    : sql`list_extract(${quantiles}, 1)`;
}

function interpolated(group: Group, value: Sql, percentages: readonly number[]): Sql {
  const list = join(percentages.map((cell) => printLiteral({ type: DOUBLE, cell })));
  return group.apply("quantile_cont", [stored(value, DOUBLE), sql`[${list}]`]);
}

/** The values at the ranks that Spark's sketch picks. */
function sketched(
  group: Group,
  value: Operand,
  probabilities: readonly number[],
  relativeError: number,
): Sql {
  const config = { probabilities, relativeError };
  // Selecting is quicker than sorting, but a kernel's states for many groups could not spill.
  if (group.isOnlyOne && fitsDouble(value.type)) {
    const args = [typed(stored(value, DOUBLE), DOUBLE)];
    return group.host({ name: "quantiles", config, args, returns: DOUBLES }, isPresent(value));
  }
  const ranks = (count: Sql) =>
    hostCall("quantileRanks", config, [typed(count, LONG)], new ArrayType(LONG));
  const hasValues = sql`${group.apply("count", [value])} > 0`;
  return choose([[hasValues, group.atRanks(value, probabilities.length, ranks)]]);
}

/** The value at `place`, which lies between the places of `low` and `high`. */
function blend(low: Sql, high: Sql, place: Sql): Sql {
  const weighed = sql`(ceil(${place}) - ${place}) * ${low} + (${place} - floor(${place})) * ${high}`;
  return choose([[sql`${low} = ${high}`, low]], weighed);
}

/** A percentile of WITHIN GROUP, from the values on either side of its place, which counts from 0. */
function ordered(placeOf: (count: Sql, percentage: Sql) => Sql): AggregateTranslation {
  return (group, call, value) => {
    const places = (count: Sql) =>
      numbersIn(call.args[1]).map((cell) => placeOf(count, printLiteral({ type: DOUBLE, cell })));
    const ranks = (count: Sql) => {
      const sides = places(count).flatMap((place) => [sql`floor(${place})`, sql`ceil(${place})`]);
      const rankOf = (side: Sql) =>
        call.order?.[0]?.isDescending ? sql`${count} - ${side}` : sql`${side} + 1`;
      return stored(sql`[${join(sides.map(rankOf))}]`, new ArrayType(LONG));
    };
    const count = group.apply("count", [value]);
    const own = places(count);
    const quantiles = bind(group.atRanks(stored(value, DOUBLE), 2 * own.length, ranks), (sides) => {
      const blended = own.map((place, at) =>
        blend(sql`${sides}[${2 * at + 1}]`, sql`${sides}[${2 * at + 2}]`, place),
      );
      return sql`[${join(blended)}]`;
    });
    return asCalled(onlyIf(sql`${count} > 0`, quantiles), call);
  };
}

export const QUANTILES = {
  percentile_cont: ordered((count, percentage) => sql`((${count} - 1) * ${percentage})`),
  percentile_disc: ordered(
    (count, percentage) => sql`greatest(ceil(${count} * ${percentage}) - 1, 0)`,
  ),
  median: (group, call, value) => asCalled(interpolated(group, value, [0.5]), call),
  percentile(group, call, value, _percentages, frequency) {
    const [, shares, times] = call.args;
    const percentages = numbersIn(shares);
    const once = times?.kind === "cast" ? times.operand : times;
    if (!once || (once.kind === "literal" && Number(once.cell) === 1)) {
      return asCalled(interpolated(group, value, percentages), call);
    }
    const aggregate = {
      config: { percentages },
      args: [typed(stored(value, DOUBLE), DOUBLE), frequency],
      returns: DOUBLES,
    };
    return asCalled(group.host({ name: "weightedPercentiles", ...aggregate }), call);
  },
  percentile_approx(group, call, value) {
    const [, percentages, accuracy] = call.args;
    const relativeError = 1 / (accuracy ? Number(constantOf(accuracy)) : 10_000);
    return asCalled(sketched(group, value, numbersIn(percentages), relativeError), call);
  },
  $quantiles: (group, { args }, value) =>
    sketched(group, value, numbersIn(args[1]), Number(numbersIn(args[2]))),
} satisfies Record<string, AggregateTranslation>;
