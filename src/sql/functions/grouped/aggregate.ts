import { expectBoolean } from "../../arguments.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { type Optionals, readOptionals } from "../../optionals.ts";
import { constant, invoke, invokeDistinct } from "../invoke.ts";

type IgnoreNulls = Optionals<{ ignorenulls?: boolean }, ["ignorenulls"]>;

/** The number of values that are not null. `count("*")` counts rows. */
export function count(col: ColumnOrName): Column {
  return invoke("count", col);
}

/** The number of different combinations of values, leaving out those with a null. */
export function count_distinct(col: ColumnOrName, ...cols: ColumnOrName[]): Column {
  return invokeDistinct("count", col, ...cols);
}

/** The older name of `count_distinct`. */
export const countDistinct = count_distinct;

/** The sum, or null if there are no values. */
export function sum(col: ColumnOrName): Column {
  return invoke("sum", col);
}

/** The sum of the different values. */
export function sum_distinct(col: ColumnOrName): Column {
  return invokeDistinct("sum", col);
}

/** The older name of `sum_distinct`. */
export const sumDistinct = sum_distinct;

/** The mean, or null if there are no values. */
export function avg(col: ColumnOrName): Column {
  return invoke("avg", col);
}

/** Another name for `avg`. */
export const mean = avg;

/** The least value. */
export function min(col: ColumnOrName): Column {
  return invoke("min", col);
}

/** The greatest value. NaN is greater than every number. */
export function max(col: ColumnOrName): Column {
  return invoke("max", col);
}

/** The value of the first row, or with `ignorenulls` the first that is not null. */
export function first(col: ColumnOrName, ...options: IgnoreNulls): Column {
  return pick("first", col, options);
}

/** The value of the last row, or with `ignorenulls` the last that is not null. */
export function last(col: ColumnOrName, ...options: IgnoreNulls): Column {
  return pick("last", col, options);
}

/** An array of the values that are not null. */
export function collect_list(col: ColumnOrName): Column {
  return invoke("collect_list", col);
}

/** An array of the different values that are not null, in no promised order. */
export function collect_set(col: ColumnOrName): Column {
  return invoke("collect_set", col);
}

function pick(name: string, col: ColumnOrName, options: IgnoreNulls): Column {
  const { ignorenulls = false } = readOptionals(name, ["ignorenulls"], options);
  return invoke(name, col, constant(expectBoolean(ignorenulls, "ignorenulls")));
}
