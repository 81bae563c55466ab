import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";
import { ifGiven } from "../text/arguments.ts";

/** A tuple sketch of the keys of a group, with a double for each. Needs a cluster. */
export function tuple_sketch_agg_double(
  key: ColumnOrName,
  summary: ColumnOrName,
  ...options: Optionals<
    { lgNomEntries?: Column | Numeric; mode?: Column | string },
    ["lgNomEntries", "mode"]
  >
): Column {
  const { lgNomEntries = 12, mode = "sum" } = readOptionals(
    "tuple_sketch_agg_double",
    ["lgNomEntries", "mode"],
    options,
  );
  return invoke("tuple_sketch_agg_double", key, summary, constant(lgNomEntries), constant(mode));
}

/** The union of the tuple sketches of doubles in a group. Needs a cluster. */
export function tuple_union_agg_double(
  col: ColumnOrName,
  ...options: Optionals<
    { lgNomEntries?: Column | Numeric; mode?: Column | string },
    ["lgNomEntries", "mode"]
  >
): Column {
  const { lgNomEntries = 12, mode = "sum" } = readOptionals(
    "tuple_union_agg_double",
    ["lgNomEntries", "mode"],
    options,
  );
  return invoke("tuple_union_agg_double", col, constant(lgNomEntries), constant(mode));
}

/** What the tuple sketches of doubles in a group have in common. Needs a cluster. */
export function tuple_intersection_agg_double(
  col: ColumnOrName,
  ...options: Optionals<{ mode?: Column | string }, ["mode"]>
): Column {
  const { mode } = readOptionals("tuple_intersection_agg_double", ["mode"], options);
  return invoke("tuple_intersection_agg_double", col, ...ifGiven(mode, constant));
}

/** The union of two tuple sketches of doubles. Needs a cluster. */
export function tuple_union_double(
  col1: ColumnOrName,
  col2: ColumnOrName,
  ...options: Optionals<
    { lgNomEntries?: Column | Numeric; mode?: Column | string },
    ["lgNomEntries", "mode"]
  >
): Column {
  const { lgNomEntries = 12, mode = "sum" } = readOptionals(
    "tuple_union_double",
    ["lgNomEntries", "mode"],
    options,
  );
  return invoke("tuple_union_double", col1, col2, constant(lgNomEntries), constant(mode));
}

/** The union of a tuple sketch of doubles and a theta sketch. Needs a cluster. */
export function tuple_union_theta_double(
  col1: ColumnOrName,
  col2: ColumnOrName,
  ...options: Optionals<
    { lgNomEntries?: Column | Numeric; mode?: Column | string },
    ["lgNomEntries", "mode"]
  >
): Column {
  const { lgNomEntries = 12, mode = "sum" } = readOptionals(
    "tuple_union_theta_double",
    ["lgNomEntries", "mode"],
    options,
  );
  return invoke("tuple_union_theta_double", col1, col2, constant(lgNomEntries), constant(mode));
}

/** What two tuple sketches of doubles have in common. Needs a cluster. */
export function tuple_intersection_double(
  col1: ColumnOrName,
  col2: ColumnOrName,
  ...options: Optionals<{ mode?: Column | string }, ["mode"]>
): Column {
  const { mode } = readOptionals("tuple_intersection_double", ["mode"], options);
  return invoke("tuple_intersection_double", col1, col2, ...ifGiven(mode, constant));
}

/** What a tuple sketch of doubles and a theta sketch have in common. Needs a cluster. */
export function tuple_intersection_theta_double(
  col1: ColumnOrName,
  col2: ColumnOrName,
  ...options: Optionals<{ mode?: Column | string }, ["mode"]>
): Column {
  const { mode } = readOptionals("tuple_intersection_theta_double", ["mode"], options);
  return invoke("tuple_intersection_theta_double", col1, col2, ...ifGiven(mode, constant));
}

/** What the first tuple sketch of doubles has and the second lacks. Needs a cluster. */
export function tuple_difference_double(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("tuple_difference_double", col1, col2);
}

/** What a tuple sketch of doubles has and a theta sketch lacks. Needs a cluster. */
export function tuple_difference_theta_double(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("tuple_difference_theta_double", col1, col2);
}

/** About how many different keys a tuple sketch of doubles has seen. Needs a cluster. */
export function tuple_sketch_estimate_double(col: ColumnOrName): Column {
  return invoke("tuple_sketch_estimate_double", col);
}

/** The doubles of a tuple sketch, combined as `mode` says. Needs a cluster. */
export function tuple_sketch_summary_double(
  col: ColumnOrName,
  ...options: Optionals<{ mode?: Column | string }, ["mode"]>
): Column {
  const { mode } = readOptionals("tuple_sketch_summary_double", ["mode"], options);
  return invoke("tuple_sketch_summary_double", col, ...ifGiven(mode, constant));
}

/** The share of its keys that a tuple sketch of doubles keeps. Needs a cluster. */
export function tuple_sketch_theta_double(col: ColumnOrName): Column {
  return invoke("tuple_sketch_theta_double", col);
}

/** A tuple sketch of the keys of a group, with an integer for each. Needs a cluster. */
export function tuple_sketch_agg_integer(
  key: ColumnOrName,
  summary: ColumnOrName,
  ...options: Optionals<
    { lgNomEntries?: Column | Numeric; mode?: Column | string },
    ["lgNomEntries", "mode"]
  >
): Column {
  const { lgNomEntries = 12, mode = "sum" } = readOptionals(
    "tuple_sketch_agg_integer",
    ["lgNomEntries", "mode"],
    options,
  );
  return invoke("tuple_sketch_agg_integer", key, summary, constant(lgNomEntries), constant(mode));
}

/** The union of the tuple sketches of integers in a group. Needs a cluster. */
export function tuple_union_agg_integer(
  col: ColumnOrName,
  ...options: Optionals<
    { lgNomEntries?: Column | Numeric; mode?: Column | string },
    ["lgNomEntries", "mode"]
  >
): Column {
  const { lgNomEntries = 12, mode = "sum" } = readOptionals(
    "tuple_union_agg_integer",
    ["lgNomEntries", "mode"],
    options,
  );
  return invoke("tuple_union_agg_integer", col, constant(lgNomEntries), constant(mode));
}

/** What the tuple sketches of integers in a group have in common. Needs a cluster. */
export function tuple_intersection_agg_integer(
  col: ColumnOrName,
  ...options: Optionals<{ mode?: Column | string }, ["mode"]>
): Column {
  const { mode } = readOptionals("tuple_intersection_agg_integer", ["mode"], options);
  return invoke("tuple_intersection_agg_integer", col, ...ifGiven(mode, constant));
}

/** The union of two tuple sketches of integers. Needs a cluster. */
export function tuple_union_integer(
  col1: ColumnOrName,
  col2: ColumnOrName,
  ...options: Optionals<
    { lgNomEntries?: Column | Numeric; mode?: Column | string },
    ["lgNomEntries", "mode"]
  >
): Column {
  const { lgNomEntries = 12, mode = "sum" } = readOptionals(
    "tuple_union_integer",
    ["lgNomEntries", "mode"],
    options,
  );
  return invoke("tuple_union_integer", col1, col2, constant(lgNomEntries), constant(mode));
}

/** The union of a tuple sketch of integers and a theta sketch. Needs a cluster. */
export function tuple_union_theta_integer(
  col1: ColumnOrName,
  col2: ColumnOrName,
  ...options: Optionals<
    { lgNomEntries?: Column | Numeric; mode?: Column | string },
    ["lgNomEntries", "mode"]
  >
): Column {
  const { lgNomEntries = 12, mode = "sum" } = readOptionals(
    "tuple_union_theta_integer",
    ["lgNomEntries", "mode"],
    options,
  );
  return invoke("tuple_union_theta_integer", col1, col2, constant(lgNomEntries), constant(mode));
}

/** What two tuple sketches of integers have in common. Needs a cluster. */
export function tuple_intersection_integer(
  col1: ColumnOrName,
  col2: ColumnOrName,
  ...options: Optionals<{ mode?: Column | string }, ["mode"]>
): Column {
  const { mode } = readOptionals("tuple_intersection_integer", ["mode"], options);
  return invoke("tuple_intersection_integer", col1, col2, ...ifGiven(mode, constant));
}

/** What a tuple sketch of integers and a theta sketch have in common. Needs a cluster. */
export function tuple_intersection_theta_integer(
  col1: ColumnOrName,
  col2: ColumnOrName,
  ...options: Optionals<{ mode?: Column | string }, ["mode"]>
): Column {
  const { mode } = readOptionals("tuple_intersection_theta_integer", ["mode"], options);
  return invoke("tuple_intersection_theta_integer", col1, col2, ...ifGiven(mode, constant));
}

/** What the first tuple sketch of integers has and the second lacks. Needs a cluster. */
export function tuple_difference_integer(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("tuple_difference_integer", col1, col2);
}

/** What a tuple sketch of integers has and a theta sketch lacks. Needs a cluster. */
export function tuple_difference_theta_integer(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("tuple_difference_theta_integer", col1, col2);
}

/** About how many different keys a tuple sketch of integers has seen. Needs a cluster. */
export function tuple_sketch_estimate_integer(col: ColumnOrName): Column {
  return invoke("tuple_sketch_estimate_integer", col);
}

/** The integers of a tuple sketch, combined as `mode` says. Needs a cluster. */
export function tuple_sketch_summary_integer(
  col: ColumnOrName,
  ...options: Optionals<{ mode?: Column | string }, ["mode"]>
): Column {
  const { mode } = readOptionals("tuple_sketch_summary_integer", ["mode"], options);
  return invoke("tuple_sketch_summary_integer", col, ...ifGiven(mode, constant));
}

/** The share of its keys that a tuple sketch of integers keeps. Needs a cluster. */
export function tuple_sketch_theta_integer(col: ColumnOrName): Column {
  return invoke("tuple_sketch_theta_integer", col);
}
