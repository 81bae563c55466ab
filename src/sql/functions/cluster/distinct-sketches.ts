import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";
import { ifGiven } from "../text/arguments.ts";

/** A HyperLogLog sketch of the different values of a group. Needs a cluster. */
export function hll_sketch_agg(
  col: ColumnOrName,
  ...options: Optionals<{ lgConfigK?: Column | Numeric }, ["lgConfigK"]>
): Column {
  const { lgConfigK } = readOptionals("hll_sketch_agg", ["lgConfigK"], options);
  return invoke("hll_sketch_agg", col, ...ifGiven(lgConfigK, constant));
}

/** The union of the HyperLogLog sketches of a group. Needs a cluster. */
export function hll_union_agg(
  col: ColumnOrName,
  ...options: Optionals<{ allowDifferentLgConfigK?: Column | boolean }, ["allowDifferentLgConfigK"]>
): Column {
  const { allowDifferentLgConfigK } = readOptionals(
    "hll_union_agg",
    ["allowDifferentLgConfigK"],
    options,
  );
  return invoke("hll_union_agg", col, ...ifGiven(allowDifferentLgConfigK, constant));
}

/** The union of two HyperLogLog sketches. Needs a cluster. */
export function hll_union(
  col1: ColumnOrName,
  col2: ColumnOrName,
  ...options: Optionals<{ allowDifferentLgConfigK?: boolean }, ["allowDifferentLgConfigK"]>
): Column {
  const { allowDifferentLgConfigK } = readOptionals(
    "hll_union",
    ["allowDifferentLgConfigK"],
    options,
  );
  return invoke("hll_union", col1, col2, ...ifGiven(allowDifferentLgConfigK, constant));
}

/** About how many different values a HyperLogLog sketch has seen. Needs a cluster. */
export function hll_sketch_estimate(col: ColumnOrName): Column {
  return invoke("hll_sketch_estimate", col);
}

/** A theta sketch of the different values of a group. Needs a cluster. */
export function theta_sketch_agg(
  col: ColumnOrName,
  ...options: Optionals<{ lgNomEntries?: Column | Numeric }, ["lgNomEntries"]>
): Column {
  const { lgNomEntries } = readOptionals("theta_sketch_agg", ["lgNomEntries"], options);
  return invoke("theta_sketch_agg", col, ...ifGiven(lgNomEntries, constant));
}

/** The union of the theta sketches of a group. Needs a cluster. */
export function theta_union_agg(
  col: ColumnOrName,
  ...options: Optionals<{ lgNomEntries?: Column | Numeric }, ["lgNomEntries"]>
): Column {
  const { lgNomEntries } = readOptionals("theta_union_agg", ["lgNomEntries"], options);
  return invoke("theta_union_agg", col, ...ifGiven(lgNomEntries, constant));
}

/** What the theta sketches of a group have in common. Needs a cluster. */
export function theta_intersection_agg(col: ColumnOrName): Column {
  return invoke("theta_intersection_agg", col);
}

/** The union of two theta sketches. Needs a cluster. */
export function theta_union(
  col1: ColumnOrName,
  col2: ColumnOrName,
  ...options: Optionals<{ lgNomEntries?: Column | Numeric }, ["lgNomEntries"]>
): Column {
  const { lgNomEntries } = readOptionals("theta_union", ["lgNomEntries"], options);
  return invoke("theta_union", col1, col2, ...ifGiven(lgNomEntries, constant));
}

/** What two theta sketches have in common. Needs a cluster. */
export function theta_intersection(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("theta_intersection", col1, col2);
}

/** What the first theta sketch has and the second lacks. Needs a cluster. */
export function theta_difference(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("theta_difference", col1, col2);
}

/** About how many different values a theta sketch has seen. Needs a cluster. */
export function theta_sketch_estimate(col: ColumnOrName): Column {
  return invoke("theta_sketch_estimate", col);
}
