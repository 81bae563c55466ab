import { outermost } from "./notes.ts";

// `{over}` is where a window goes, if there is one.

/** Moments are summed more accurately than Spark's. Adding 10 keeps a true zero from being noise. */
const moment = (call) => [`F.${call}{over}.plus(10)`];

export const AGGREGATES = [
  ['F.count("*"){over}'],
  ["F.count({any}){over}"],
  ["F.sum({@modest}){over}"],
  ["F.sum({@i32}){over}"],
  ["F.sum({@endless}){over}"],
  ["F.avg({@modest}){over}"],
  ["F.avg({@endless}){over}"],
  moment("variance({@endless})"),
  ["F.mean({@tiny}){over}"],
  ["F.min({@tieless}){over}"],
  ["F.max({@tieless}){over}"],
  ["F.max({f64}){over}.plus(0)"],
  ["F.sort_array(F.collect_list({@tieless}){over})"],
  ["F.sort_array(F.collect_set({@tieless}){over})"],
  ["F.median({@modest}){over}"],
  ["F.percentile({@modest}, {share}){over}"],
  ["F.percentile({@modest}, {share}, {count}){over}"],
  ["F.percentile_approx({@modest}, {share}){over}"],
  ["F.approx_percentile({@moment}, {share}, 100){over}"],
  ...["var_samp", "variance", "var_pop", "stddev_samp", "stddev", "std", "stddev_pop"]
    .concat("skewness", "kurtosis")
    .map((name) => moment(`${name}({@modest})`)),
  ...["covar_samp", "covar_pop", "corr", "regr_count", "regr_avgx", "regr_avgy", "regr_slope"]
    .concat("regr_intercept", "regr_r2", "regr_sxx", "regr_syy", "regr_sxy")
    .map((name) => moment(`${name}({@modest}, {@modest})`)),
];

/** These take no window. */
export const DISTINCT_AGGREGATES = [
  ["F.count_distinct({orderable})"],
  ["F.count_distinct({orderable}, {orderable})"],
  ["F.sum_distinct({@modest})"],
];

/** These depend on the order of rows, which only a window with a total order promises. */
export const ORDERED_AGGREGATES = [
  ["F.first({any}, {bool}){over}"],
  ["F.last({any}, {bool}){over}"],
  ["F.collect_list({any}){over}"],
];

/** These give rows that tie the same value. */
export const RANKINGS = [["F.rank(){over}"], ["F.dense_rank(){over}"]];

/** These need a total order, and take no frame. */
export const POSITIONALS = [
  ["F.row_number(){over}"],
  ["F.lag({any}, {small}){over}"],
  ["F.lead({any}){over}"],
  ["F.lead({T}, {small}, {T}){over}", outermost, { each: "any" }],
];
