import { seedOf } from "../../../calls/arguments.ts";
import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Numeric } from "../../../types/float.ts";
import { Column, type ColumnOrName } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";

type Seed = Optionals<{ seed?: Column | number | bigint }, ["seed"]>;

/** A call with a seed, which is chosen now if none is given, so that the column keeps its values. */
function seeded(name: string, options: Seed, ...args: unknown[]): Column {
  const { seed } = readOptionals(name, ["seed"], options);
  return invoke(name, ...args, constant(seed instanceof Column ? seed : seedOf(seed)));
}

/** A random double from 0 up to 1 for each row. For a seed, they are those that Spark draws in one partition. */
export function rand(...options: Seed): Column {
  return seeded("rand", options);
}

/** Another name for `rand`. */
export const random = rand;

/** A random double from the standard normal distribution for each row. */
export function randn(...options: Seed): Column {
  return seeded("randn", options);
}

/** A random number between two constants for each row. It is an integer if both are. */
export function uniform(min: Column | Numeric, max: Column | Numeric, ...options: Seed): Column {
  return seeded("uniform", options, constant(min), constant(max));
}

/** A string of `length` random letters and digits for each row. */
export function randstr(length: Column | number, ...options: Seed): Column {
  return seeded("randstr", options, constant(length));
}

/** A random UUID for each row, as text. It is not fit for secrets. */
export function uuid(...options: Seed): Column {
  return seeded("uuid", options);
}

/** The elements of an array in a random order. */
export function shuffle(col: ColumnOrName, ...options: Seed): Column {
  return seeded("shuffle", options, col);
}

/** A bigint that rises from row to row. On a cluster it has gaps, and embedded it counts from 0. */
export function monotonically_increasing_id(): Column {
  return invoke("monotonically_increasing_id");
}

/** The number of the row's partition. The embedded engine has only one, 0. */
export function spark_partition_id(): Column {
  return invoke("spark_partition_id");
}
