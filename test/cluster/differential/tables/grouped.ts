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
  ["F.try_sum({@modest}){over}"],
  ["F.try_avg({@modest}){over}"],
  ["F.product({@key}){over}"],
  ...["count_if", "bool_and", "every", "bool_or", "some"].map((name) => [
    `F.${name}({flag}){over}`,
  ]),
  ...["bit_and", "bit_or", "bit_xor"].map((name) => [`F.${name}({integral}){over}`]),
  ["F.bitmap_count(F.bitmap_construct_agg({@key}){over})"],
  ["F.bitmap_count(F.bitmap_or_agg({bytes}){over})"],
  ["F.bitmap_count(F.bitmap_and_agg({bytes}){over})"],
  ['F.vector_sum(F.array({@key}, {@sure}).cast("array<float>")){over}'],
  ["F.mode({@tieless}, true){over}"],
  ['F.max_by({any}, F.struct({@tieless}, "id")){over}'],
  ['F.min_by({any}, "id"){over}'],
  ['F.max_by({any}, "id", 2){over}'],
  ["F.sort_array(F.array_agg({@tieless}){over})"],
  ["F.sort_array(F.collect_union({array}){over})"],
  ["F.approx_count_distinct({@orderable}){over}"],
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
  ["F.length(F.listagg_distinct({string}))"],
  ["F.length(F.string_agg_distinct({string}, {replacement}))"],
];

/** These depend on the order of rows, which only a window with a total order promises. */
export const ORDERED_AGGREGATES = [
  ["F.first({any}, {bool}){over}"],
  ["F.last({any}, {bool}){over}"],
  ["F.collect_list({any}){over}"],
  ...["first_value", "last_value", "any_value"].map((name) => [`F.${name}({any}, {bool}){over}`]),
  ["F.nth_value({any}, 2, {bool}){over}"],
  ["F.listagg({string}, {replacement}){over}"],
  ["F.string_agg({bytes}){over}"],
  ["F.histogram_numeric({@modest}, F.lit(2)){over}"],
  ['F.vector_avg(F.array({@real}, {@sure}).cast("array<float>")){over}'],
];

/** These give rows that tie the same value. */
export const RANKINGS = ["rank", "dense_rank", "percent_rank", "cume_dist"].map((name) => [
  `F.${name}(){over}`,
]);

/** These need a total order, and take no frame. */
export const POSITIONALS = [
  ["F.row_number(){over}"],
  ["F.ntile(3){over}"],
  ["F.counter_diff({@key}){over}"],
  ["F.lag({any}, {small}){over}"],
  ["F.lead({any}){over}"],
  ["F.lead({T}, {small}, {T}){over}", outermost, { each: "any" }],
];
