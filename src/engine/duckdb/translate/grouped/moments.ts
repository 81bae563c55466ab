// DuckDB's own variance fails on NaN, and its skewness loses every digit far from zero. These sum
// the deviations from the mean instead, and correct for the rounding of that mean.

import type { Call } from "../../../../plan/typed.ts";
import { DOUBLE, fitsInteger, isIntegral, LONG } from "../../../../types/standard-types.ts";
import { choose, lambda, NULL, type Operand, type Sql, sql, typed } from "../../sql/fragment.ts";
import { isPresent } from "../../sql/templates.ts";
import { stored } from "../../sql/values.ts";
import type { AggregateTranslation, Group } from "../translation.ts";
import { average } from "./aggregate.ts";

const INFINITY = sql`'Infinity'::DOUBLE`;

function countOf(group: Group, x: Sql): Sql {
  return sql`CAST(${group.apply("count", [x])} AS DOUBLE)`;
}

/** The sum of (x - mean of x)(y - mean of y), where x and y are null together. */
function coMoment(group: Group, x: Operand, y: Operand): Sql {
  if (isIntegral(x.type)) return exactCoMoment(group, x, y);
  const [dx, dy, n] = [group.centred(x), group.centred(y), countOf(group, x)];
  if (!dx || !dy) {
    // This is zero, unless an infinity among the values makes it NaN, as centring would.
    const taint = group.apply("sum", [sql`(${x} - ${x}) + (${y} - ${y})`]);
    return sql`(${group.apply("covar_pop", [x, y])} * ${n} + ${taint})`;
  }
  const sum = (term: Sql) => group.apply("fsum", [term]);
  const corrected = sql`(${sum(sql`${dx} * ${dy}`)} - ${sum(dx)} * (${sum(dy)} / ${n}))`;
  if (x !== y) return corrected;
  // Squares of finite values can overflow, which compensation would turn into NaN.
  const overflows = sql`isfinite(${sum(dx)}) AND NOT isfinite(${sum(sql`${dx} * ${dx}`)})`;
  return choose(
    [
      [overflows, INFINITY],
      [sql`${corrected} < 0`, sql`0`],
    ],
    corrected,
  );
}

/** Sums of products of 32-bit integers are exact in DuckDB's 128 bits, and need no mean beforehand. */
function exactCoMoment(group: Group, x: Sql, y: Sql): Sql {
  const sum = (term: Sql) => group.apply("sum", [term]);
  const products = sum(sql`${stored(x, LONG)} * ${y}`);
  const scaled = sql`${group.apply("count", [x])} * ${products} - ${sum(x)} * ${sum(y)}`;
  return sql`(${stored(scaled, DOUBLE)} / ${countOf(group, x)})`;
}

/** `call` on the integers that its arguments were cast from, if second moments are all that it needs. */
export function withWholeArguments(call: Call): Call {
  if (!/^(var_|stddev_|covar_|corr$)/.test(call.callee)) return call;
  const args = call.args.map((arg) => (arg.kind === "cast" ? arg.operand : arg));
  return args.every(({ type }) => fitsInteger(type)) ? { ...call, args } : call;
}

/** The sum of (x - mean of x) to the third or fourth power. */
function higherMoment(group: Group, x: Sql, power: 3 | 4): Sql {
  const raised = (base: Sql, exponent: number): Sql =>
    exponent === 1 ? base : sql`${base} * ${raised(base, exponent - 1)}`;
  const dx = group.centred(x);
  if (!dx) {
    const mean = group.apply("favg", [x]);
    const terms = lambda((item) => sql`pow(${item} - ${mean}, ${power})`);
    return sql`list_sum(list_transform(${group.apply("list", [x])}, ${terms}))`;
  }
  const sum = (exponent: number) => group.apply("fsum", [raised(dx, exponent)]);
  const e = sql`(${sum(1)} / ${countOf(group, x)})`;
  return power === 3
    ? sql`(${sum(3)} - 3 * ${e} * ${sum(2)} + 2 * ${e} * ${e} * ${sum(1)})`
    : sql`(${sum(4)} - 4 * ${e} * ${sum(3)} + 6 * ${e} * ${e} * ${sum(2)} - 3 * pow(${e}, 3) * ${sum(1)})`;
}

/** A co-moment over the count less `lost` degrees of freedom. With none left it is null. */
function covariance(group: Group, x: Operand, y: Operand, lost: 0 | 1): Sql {
  const n = countOf(group, x);
  return choose([[sql`${n} > ${lost}`, sql`${coMoment(group, x, y)} / (${n} - ${lost})`]]);
}

/** `formula` of the count and the second moment, which is null for a constant. */
function shape(formula: (moment: Sql, n: Sql, m2: Sql) => Sql, power: 3 | 4): AggregateTranslation {
  return (group, _, x) =>
    formula(
      higherMoment(group, x, power),
      countOf(group, x),
      sql`nullif(${coMoment(group, x, x)}, 0)`,
    );
}

/** For aggregates of two columns, which leave out a row where either is null. */
function paired(
  formula: (group: Group, y: Operand, x: Operand, call: Call) => Sql,
): AggregateTranslation {
  return (group, call, y, x) => {
    const beside = (value: Operand, other: Sql) =>
      typed(group.computed(choose([[isPresent(other), value]])), value.type);
    return formula(
      group,
      call.args[1]?.nullable ? beside(y, x) : y,
      call.args[0]?.nullable ? beside(x, y) : x,
      call,
    );
  };
}

function slope(group: Group, y: Operand, x: Operand): Sql {
  return sql`(${coMoment(group, x, y)} / nullif(${coMoment(group, x, x)}, 0))`;
}

/** Rounding could take a perfect correlation just past one. */
function withinOne(r: Sql): Sql {
  return choose([[sql`abs(${r}) > 1 AND isfinite(${r})`, sql`sign(${r})`]], r);
}

export const MOMENTS = {
  var_samp: (group, _, x) => covariance(group, x, x, 1),
  var_pop: (group, _, x) => covariance(group, x, x, 0),
  stddev_samp: (group, _, x) => sql`sqrt(${covariance(group, x, x, 1)})`,
  stddev_pop: (group, _, x) => sql`sqrt(${covariance(group, x, x, 0)})`,
  skewness: shape((m3, n, m2) => sql`sqrt(${n}) * ${m3} / (${m2} * sqrt(${m2}))`, 3),
  kurtosis: shape((m4, n, m2) => sql`${n} * ${m4} / (${m2} * ${m2}) - 3`, 4),
  covar_samp: paired((group, y, x) => covariance(group, x, y, 1)),
  covar_pop: paired((group, y, x) => covariance(group, x, y, 0)),
  corr: paired((group, y, x) => {
    const spread = sql`sqrt(nullif(${coMoment(group, x, x)}, 0) * nullif(${coMoment(group, y, y)}, 0))`;
    const r = sql`(${coMoment(group, x, y)} / nullif(${spread}, 0))`;
    return choose([[sql`${countOf(group, x)} > 1`, withinOne(r)]]);
  }),
  regr_count: paired((group, y) => group.apply("count", [y])),
  regr_avgx: paired((group, _y, x, call) => average(group, call, x)),
  regr_avgy: paired((group, y, _x, call) => average(group, call, y)),
  regr_sxx: paired((group, _y, x) => coMoment(group, x, x)),
  regr_syy: paired((group, y) => coMoment(group, y, y)),
  regr_sxy: paired((group, y, x) => coMoment(group, x, y)),
  regr_slope: paired(slope),
  regr_intercept: paired(
    (group, y, x, call) =>
      sql`${average(group, call, y)} - ${slope(group, y, x)} * ${average(group, call, x)}`,
  ),
  regr_r2: paired((group, y, x) => {
    const [xx, yy, xy] = [coMoment(group, x, x), coMoment(group, y, y), coMoment(group, x, y)];
    return choose(
      [
        [sql`${xx} = 0`, NULL],
        [sql`${yy} = 0`, sql`1`],
      ],
      withinOne(sql`(${xy} * ${xy} / (${xx} * ${yy}))`),
    );
  }),
} satisfies Record<string, AggregateTranslation>;
