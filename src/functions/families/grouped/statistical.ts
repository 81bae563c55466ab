import { notImplemented } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import { ArrayType, type DataType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { constantOf } from "../../constants.ts";
import { aggregate, typeOfFirst } from "../../definition.ts";
import * as P from "../../parameters.ts";
import { AMOUNT } from "../numeric/math.ts";
import { averageType, betweenType } from "./aggregate.ts";
import { orderedValue, withinGroupText } from "./within-group.ts";

const ofOne = (...aliases: string[]) => aggregate({ args: [T.DOUBLE], returns: T.DOUBLE, aliases });
const ofPair = aggregate({ args: [T.DOUBLE, T.DOUBLE], returns: T.DOUBLE });
const averageOf = (index: number) =>
  aggregate({
    args: [P.NUMBER, P.NUMBER],
    returns: (args) => averageType(typeOfFirst(args.slice(index))),
  });

const PERCENTAGES = P.constant(P.oneOf(T.DOUBLE, P.DOUBLES));
const COUNT: P.Parameter = {
  expected: "an integer",
  target: (type) => (T.isIntegral(type) || type.kind === "void" ? T.LONG : undefined),
};
export const NUMBER_OR_TIME = P.family(
  "a number, a date or an interval",
  (t) => T.isNumeric(t) || T.isDatetime(t) || t.kind === "time" || T.isAnsiInterval(t),
  T.DOUBLE,
);

/** What an exact percentile is taken of. Spark takes a time of day too. */
const RANKED: P.Parameter = {
  ...AMOUNT,
  target(type) {
    if (type.kind === "time")
      throw notImplemented("An exact percentile of times", "Use approx_percentile.");
    return AMOUNT.target(type);
  },
};

function checkPercentages(args: readonly Typed[], site: P.CallSite): readonly Typed[] {
  for (const percentage of args.slice(1, 2).flatMap(constantOf)) {
    if (percentage === null) throw P.mismatch(site, "UNEXPECTED_NULL", "the percentage is null.");
    if (!(Number(percentage) >= 0 && Number(percentage) <= 1)) {
      const reason = `a percentage should be between 0 and 1, not ${percentage}.`;
      throw P.mismatch(site, "VALUE_OUT_OF_RANGE", reason);
    }
  }
  return args;
}

function checkAccuracy(args: readonly Typed[], site: P.CallSite): readonly Typed[] {
  const [accuracy = 1] = args.slice(2).map((arg) => Number(constantOf(arg)));
  if (accuracy >= 1 && accuracy < 2 ** 31) return checkPercentages(args, site);
  throw P.mismatch(
    site,
    "VALUE_OUT_OF_RANGE",
    `the accuracy should be a positive int, not ${accuracy}.`,
  );
}

/** One `type`, or an array of them for an array of percentages. */
function perPercentage(type: DataType, [, percentages]: readonly Typed[]): DataType {
  return percentages?.type.kind === "array" ? new ArrayType(type, false) : type;
}

function percentileType(args: readonly Typed[]): DataType {
  return perPercentage(betweenType(typeOfFirst(args)), args);
}

/** A percentile of the key of WITHIN GROUP, which becomes its first argument. */
const ofOrdered = aggregate({
  args: [PERCENTAGES],
  refine: (args, site) =>
    checkPercentages([...P.applyParameters([AMOUNT], [orderedValue(site)], site), ...args], site),
  returns: percentileType,
  text: (args, name, { order: [key] = [] }) =>
    `${name}(${args}) ${withinGroupText(key?.value.text, key?.isDescending)}`,
  takesOrder: true,
});

export const STATISTICAL = {
  var_samp: ofOne("variance"),
  var_pop: ofOne(),
  stddev_samp: ofOne("stddev", "std"),
  stddev_pop: ofOne(),
  skewness: ofOne(),
  kurtosis: ofOne(),
  covar_samp: ofPair,
  covar_pop: ofPair,
  corr: ofPair,
  regr_count: aggregate({ args: [P.NUMBER, P.NUMBER], returns: T.LONG, nullable: false }),
  regr_avgy: averageOf(0),
  regr_avgx: averageOf(1),
  regr_slope: ofPair,
  regr_intercept: ofPair,
  regr_r2: ofPair,
  regr_sxx: ofPair,
  regr_sxy: ofPair,
  regr_syy: ofPair,
  median: aggregate({ args: [RANKED], returns: (args) => betweenType(typeOfFirst(args)) }),
  percentile_cont: ofOrdered,
  percentile_disc: ofOrdered,
  percentile: aggregate({
    args: [RANKED, PERCENTAGES, P.optional(COUNT)],
    refine: checkPercentages,
    returns: percentileType,
    text: ([value, percentages, frequency = "1"]) =>
      `percentile(${value}, ${percentages}, ${frequency})`,
  }),
  percentile_approx: aggregate({
    args: [NUMBER_OR_TIME, PERCENTAGES, P.optional(P.constant(COUNT))],
    refine: checkAccuracy,
    returns: (args) => perPercentage(typeOfFirst(args), args),
    text: ([value, percentages, accuracy = "10000"], name) =>
      `${name}(${value}, ${percentages}, ${accuracy})`,
    aliases: ["approx_percentile"],
  }),
  /** The quantiles of `DataFrame.approxQuantile`, given the probabilities and the relative error. */
  $quantiles: aggregate({ args: [T.DOUBLE, P.DOUBLES, T.DOUBLE], returns: P.DOUBLES }),
};
