import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, ifGiven, invoke, orConstant } from "../invoke.ts";

/** A share from 0 to 1, or several, which give an array. */
type Percentage = Column | Numeric | readonly Numeric[];
type Accuracy = Optionals<{ accuracy?: Column | Numeric }, ["accuracy"]>;

/** The sample variance, which divides by n - 1. Null for fewer than two values. */
export function var_samp(col: ColumnOrName): Column {
  return invoke("var_samp", col);
}

/** Another name for `var_samp`. */
export function variance(col: ColumnOrName): Column {
  return invoke("variance", col);
}

/** The population variance, which divides by n. */
export function var_pop(col: ColumnOrName): Column {
  return invoke("var_pop", col);
}

/** The sample standard deviation. Null for fewer than two values. */
export function stddev_samp(col: ColumnOrName): Column {
  return invoke("stddev_samp", col);
}

/** Another name for `stddev_samp`. */
export function stddev(col: ColumnOrName): Column {
  return invoke("stddev", col);
}

/** Another name for `stddev_samp`. */
export function std(col: ColumnOrName): Column {
  return invoke("std", col);
}

/** The population standard deviation. */
export function stddev_pop(col: ColumnOrName): Column {
  return invoke("stddev_pop", col);
}

/** The population skewness. Null for a constant. */
export function skewness(col: ColumnOrName): Column {
  return invoke("skewness", col);
}

/** The population kurtosis less 3, so that a normal distribution has 0. Null for a constant. */
export function kurtosis(col: ColumnOrName): Column {
  return invoke("kurtosis", col);
}

/** The sample covariance of the rows in which neither is null. */
export function covar_samp(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("covar_samp", col1, col2);
}

/** The population covariance of the rows in which neither is null. */
export function covar_pop(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("covar_pop", col1, col2);
}

/** Pearson's correlation of the rows in which neither is null. Null if one is constant. */
export function corr(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("corr", col1, col2);
}

/** The number of rows in which neither is null. The other `regr_` functions use just those. */
export function regr_count(y: ColumnOrName, x: ColumnOrName): Column {
  return invoke("regr_count", y, x);
}

/** The mean of `x`. */
export function regr_avgx(y: ColumnOrName, x: ColumnOrName): Column {
  return invoke("regr_avgx", y, x);
}

/** The mean of `y`. */
export function regr_avgy(y: ColumnOrName, x: ColumnOrName): Column {
  return invoke("regr_avgy", y, x);
}

/** The slope of the least-squares line of `y` on `x`. */
export function regr_slope(y: ColumnOrName, x: ColumnOrName): Column {
  return invoke("regr_slope", y, x);
}

/** The value of the least-squares line of `y` on `x` where `x` is 0. */
export function regr_intercept(y: ColumnOrName, x: ColumnOrName): Column {
  return invoke("regr_intercept", y, x);
}

/** The share of the variance of `y` that the least-squares line explains. */
export function regr_r2(y: ColumnOrName, x: ColumnOrName): Column {
  return invoke("regr_r2", y, x);
}

/** The sum of the squared deviations of `x` from its mean. */
export function regr_sxx(y: ColumnOrName, x: ColumnOrName): Column {
  return invoke("regr_sxx", y, x);
}

/** The sum of the squared deviations of `y` from its mean. */
export function regr_syy(y: ColumnOrName, x: ColumnOrName): Column {
  return invoke("regr_syy", y, x);
}

/** The sum of the products of the deviations of `x` and `y` from their means. */
export function regr_sxy(y: ColumnOrName, x: ColumnOrName): Column {
  return invoke("regr_sxy", y, x);
}

/** The middle value, or the mean of the middle two, as a double. */
export function median(col: ColumnOrName): Column {
  return invoke("median", col);
}

/** The exact percentile, interpolated between the two nearest values. Each row counts `frequency` times. */
export function percentile(
  col: ColumnOrName,
  percentage: Percentage,
  ...options: Optionals<{ frequency?: Column | Numeric }, ["frequency"]>
): Column {
  const { frequency = 1 } = readOptionals("percentile", ["frequency"], options);
  return invoke("percentile", col, constant(percentage), constant(frequency));
}

/** A value of the column whose rank lies within `1 / accuracy` of the percentile. */
export function percentile_approx(
  col: ColumnOrName,
  percentage: Percentage,
  ...options: Accuracy
): Column {
  return approximate("percentile_approx", col, percentage, options);
}

/** Another name for `percentile_approx`. */
export function approx_percentile(
  col: ColumnOrName,
  percentage: Percentage,
  ...options: Accuracy
): Column {
  return approximate("approx_percentile", col, percentage, options);
}

function approximate(
  name: string,
  col: ColumnOrName,
  percentage: Percentage,
  options: Accuracy,
): Column {
  const { accuracy = 10_000 } = readOptionals(name, ["accuracy"], options);
  return invoke(name, col, constant(percentage), constant(accuracy));
}

/** An estimate of the number of different values, with a relative standard deviation of `rsd`, or 0.05. */
export function approx_count_distinct(
  col: ColumnOrName,
  ...options: Optionals<{ rsd?: Numeric }, ["rsd"]>
): Column {
  const { rsd } = readOptionals("approx_count_distinct", ["rsd"], options);
  return invoke("approx_count_distinct", col, ...ifGiven(rsd, constant));
}

/** The older name of `approx_count_distinct`. */
export const approxCountDistinct = approx_count_distinct;

/** An approximate histogram: an array of at most `nBins` structs, each a centre `x` and a height `y`. */
export function histogram_numeric(col: ColumnOrName, nBins: ColumnOrName | Numeric): Column {
  return invoke("histogram_numeric", col, orConstant(nBins));
}
