import { present } from "../../../../errors/conditions.ts";
import { constantOf } from "../../../../functions/constants.ts";
import { DOUBLES } from "../../../../functions/parameters.ts";
import type { Call, Typed } from "../../../../plan/typed.ts";
import { ArrayType } from "../../../../types/data-type.ts";
import { DOUBLE, LONG } from "../../../../types/standard-types.ts";
import { bind, choose, join, type Sql, sql, typed } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { onlyIf } from "../../sql/templates.ts";
import { printLiteral } from "../../sql/values.ts";
import type { AggregateTranslation, Group } from "../translation.ts";

function numbersIn(argument: Typed | undefined): number[] {
  return [constantOf(present(argument))].flat().map(Number);
}

/** A list with a quantile for each percentage, or the only one asked for. No percentages give null. */
function asCalled(quantiles: Sql, { type }: Call): Sql {
  return type.kind === "array"
    ? bind(quantiles, (list) => onlyIf(sql`len(${list}) > 0`, list))
    : sql`list_extract(${quantiles}, 1)`;
}

function interpolated(group: Group, value: Sql, percentages: readonly number[]): Sql {
  const list = join(percentages.map((cell) => printLiteral({ type: DOUBLE, cell })));
  return group.apply("quantile_cont", [value, sql`[${list}]`]);
}

/** The values at the ranks that Spark's sketch picks. */
function sketched(
  group: Group,
  value: Sql,
  probabilities: readonly number[],
  relativeError: number,
): Sql {
  const ranks = (count: Sql) =>
    hostCall(
      "quantileRanks",
      { probabilities, relativeError },
      [typed(count, LONG)],
      new ArrayType(LONG),
    );
  const hasValues = sql`${group.apply("count", [value])} > 0`;
  return choose([[hasValues, group.atRanks(value, probabilities.length, ranks)]]);
}

export const QUANTILES = {
  median: (group, call, value) => asCalled(interpolated(group, value, [0.5]), call),
  percentile(group, call, value, _percentages, frequency) {
    const [, shares, times] = call.args;
    const percentages = numbersIn(shares);
    const once = times?.kind === "cast" ? times.operand : times;
    if (!once || (once.kind === "literal" && Number(once.cell) === 1)) {
      return asCalled(interpolated(group, value, percentages), call);
    }
    const aggregate = { config: { percentages }, args: [value, frequency], returns: DOUBLES };
    return asCalled(group.host({ name: "weightedPercentiles", ...aggregate }), call);
  },
  percentile_approx(group, call, value) {
    const [, percentages, accuracy] = call.args;
    const relativeError = 1 / (accuracy ? Number(constantOf(accuracy)) : 10_000);
    return asCalled(sketched(group, value, numbersIn(percentages), relativeError), call);
  },
  $quantiles: (group, { args }, value) =>
    sketched(group, value, numbersIn(args[1]), Number(numbersIn(args[2]))),
  $frequent_items(group, { args, type }, value) {
    const config = { counters: Number(numbersIn(args[1])) };
    return group.host({ name: "frequentItems", config, args: [value], returns: type });
  },
} satisfies Record<string, AggregateTranslation>;
