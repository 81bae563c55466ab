import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";
import { ifGiven } from "../text/arguments.ts";

/** A KLL sketch of how the bigints of a group are spread. Needs a cluster. */
export function kll_sketch_agg_bigint(
  col: ColumnOrName,
  ...options: Optionals<{ k?: Column | Numeric }, ["k"]>
): Column {
  const { k } = readOptionals("kll_sketch_agg_bigint", ["k"], options);
  return invoke("kll_sketch_agg_bigint", col, ...ifGiven(k, constant));
}

/** The KLL sketches of bigints in a group, as one. Needs a cluster. */
export function kll_merge_agg_bigint(
  col: ColumnOrName,
  ...options: Optionals<{ k?: Column | Numeric }, ["k"]>
): Column {
  const { k } = readOptionals("kll_merge_agg_bigint", ["k"], options);
  return invoke("kll_merge_agg_bigint", col, ...ifGiven(k, constant));
}

/** Two KLL sketches of bigints, as one. Needs a cluster. */
export function kll_sketch_merge_bigint(left: ColumnOrName, right: ColumnOrName): Column {
  return invoke("kll_sketch_merge_bigint", left, right);
}

/** How many bigints a KLL sketch has seen. Needs a cluster. */
export function kll_sketch_get_n_bigint(col: ColumnOrName): Column {
  return invoke("kll_sketch_get_n_bigint", col);
}

/** About which bigint has a rank, from 0 to 1, in a KLL sketch. Needs a cluster. */
export function kll_sketch_get_quantile_bigint(sketch: ColumnOrName, rank: ColumnOrName): Column {
  return invoke("kll_sketch_get_quantile_bigint", sketch, rank);
}

/** About which rank, from 0 to 1, a bigint has in a KLL sketch. Needs a cluster. */
export function kll_sketch_get_rank_bigint(sketch: ColumnOrName, quantile: ColumnOrName): Column {
  return invoke("kll_sketch_get_rank_bigint", sketch, quantile);
}

/** A KLL sketch of bigints, described in text. Needs a cluster. */
export function kll_sketch_to_string_bigint(col: ColumnOrName): Column {
  return invoke("kll_sketch_to_string_bigint", col);
}

/** A KLL sketch of how the floats of a group are spread. Needs a cluster. */
export function kll_sketch_agg_float(
  col: ColumnOrName,
  ...options: Optionals<{ k?: Column | Numeric }, ["k"]>
): Column {
  const { k } = readOptionals("kll_sketch_agg_float", ["k"], options);
  return invoke("kll_sketch_agg_float", col, ...ifGiven(k, constant));
}

/** The KLL sketches of floats in a group, as one. Needs a cluster. */
export function kll_merge_agg_float(
  col: ColumnOrName,
  ...options: Optionals<{ k?: Column | Numeric }, ["k"]>
): Column {
  const { k } = readOptionals("kll_merge_agg_float", ["k"], options);
  return invoke("kll_merge_agg_float", col, ...ifGiven(k, constant));
}

/** Two KLL sketches of floats, as one. Needs a cluster. */
export function kll_sketch_merge_float(left: ColumnOrName, right: ColumnOrName): Column {
  return invoke("kll_sketch_merge_float", left, right);
}

/** How many floats a KLL sketch has seen. Needs a cluster. */
export function kll_sketch_get_n_float(col: ColumnOrName): Column {
  return invoke("kll_sketch_get_n_float", col);
}

/** About which float has a rank, from 0 to 1, in a KLL sketch. Needs a cluster. */
export function kll_sketch_get_quantile_float(sketch: ColumnOrName, rank: ColumnOrName): Column {
  return invoke("kll_sketch_get_quantile_float", sketch, rank);
}

/** About which rank, from 0 to 1, a float has in a KLL sketch. Needs a cluster. */
export function kll_sketch_get_rank_float(sketch: ColumnOrName, quantile: ColumnOrName): Column {
  return invoke("kll_sketch_get_rank_float", sketch, quantile);
}

/** A KLL sketch of floats, described in text. Needs a cluster. */
export function kll_sketch_to_string_float(col: ColumnOrName): Column {
  return invoke("kll_sketch_to_string_float", col);
}

/** A KLL sketch of how the doubles of a group are spread. Needs a cluster. */
export function kll_sketch_agg_double(
  col: ColumnOrName,
  ...options: Optionals<{ k?: Column | Numeric }, ["k"]>
): Column {
  const { k } = readOptionals("kll_sketch_agg_double", ["k"], options);
  return invoke("kll_sketch_agg_double", col, ...ifGiven(k, constant));
}

/** The KLL sketches of doubles in a group, as one. Needs a cluster. */
export function kll_merge_agg_double(
  col: ColumnOrName,
  ...options: Optionals<{ k?: Column | Numeric }, ["k"]>
): Column {
  const { k } = readOptionals("kll_merge_agg_double", ["k"], options);
  return invoke("kll_merge_agg_double", col, ...ifGiven(k, constant));
}

/** Two KLL sketches of doubles, as one. Needs a cluster. */
export function kll_sketch_merge_double(left: ColumnOrName, right: ColumnOrName): Column {
  return invoke("kll_sketch_merge_double", left, right);
}

/** How many doubles a KLL sketch has seen. Needs a cluster. */
export function kll_sketch_get_n_double(col: ColumnOrName): Column {
  return invoke("kll_sketch_get_n_double", col);
}

/** About which double has a rank, from 0 to 1, in a KLL sketch. Needs a cluster. */
export function kll_sketch_get_quantile_double(sketch: ColumnOrName, rank: ColumnOrName): Column {
  return invoke("kll_sketch_get_quantile_double", sketch, rank);
}

/** About which rank, from 0 to 1, a double has in a KLL sketch. Needs a cluster. */
export function kll_sketch_get_rank_double(sketch: ColumnOrName, quantile: ColumnOrName): Column {
  return invoke("kll_sketch_get_rank_double", sketch, quantile);
}

/** A KLL sketch of doubles, described in text. Needs a cluster. */
export function kll_sketch_to_string_double(col: ColumnOrName): Column {
  return invoke("kll_sketch_to_string_double", col);
}
