import { expectBoolean } from "../../../calls/arguments.ts";
import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, ifGiven, invoke } from "../invoke.ts";

type IgnoreNulls = Optionals<{ ignorenulls?: boolean }, ["ignorenulls"]>;

function pick(name: string, col: ColumnOrName, options: IgnoreNulls): Column {
  const { ignorenulls = false } = readOptionals(name, ["ignorenulls"], options);
  return invoke(name, col, constant(expectBoolean(ignorenulls, "ignorenulls")));
}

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

/** Like `first`, by its name in SQL. */
export function first_value(
  col: ColumnOrName,
  ...options: Optionals<{ ignoreNulls?: Column | boolean }, ["ignoreNulls"]>
): Column {
  const { ignoreNulls } = readOptionals("first_value", ["ignoreNulls"], options);
  return invoke("first_value", col, ...ifGiven(ignoreNulls, constant));
}

/** Like `last`, by its name in SQL. */
export function last_value(
  col: ColumnOrName,
  ...options: Optionals<{ ignoreNulls?: Column | boolean }, ["ignoreNulls"]>
): Column {
  const { ignoreNulls } = readOptionals("last_value", ["ignoreNulls"], options);
  return invoke("last_value", col, ...ifGiven(ignoreNulls, constant));
}

/** The value of some row, or with `ignoreNulls` one that is not null. */
export function any_value(
  col: ColumnOrName,
  ...options: Optionals<{ ignoreNulls?: Column | boolean }, ["ignoreNulls"]>
): Column {
  const { ignoreNulls } = readOptionals("any_value", ["ignoreNulls"], options);
  return invoke("any_value", col, ...ifGiven(ignoreNulls, constant));
}

/** The value of the row whose `ord` is greatest, or an array of those of the top `k` rows. */
export function max_by(
  col: ColumnOrName,
  ord: ColumnOrName,
  ...options: Optionals<{ k?: number }, ["k"]>
): Column {
  const { k } = readOptionals("max_by", ["k"], options);
  return invoke("max_by", col, ord, ...ifGiven(k, constant));
}

/** The value of the row whose `ord` is least, or an array of those of the bottom `k` rows. */
export function min_by(
  col: ColumnOrName,
  ord: ColumnOrName,
  ...options: Optionals<{ k?: number }, ["k"]>
): Column {
  const { k } = readOptionals("min_by", ["k"], options);
  return invoke("min_by", col, ord, ...ifGiven(k, constant));
}

/** The most frequent value. Of several it is any, or with `deterministic` the least. */
export function mode(
  col: ColumnOrName,
  ...options: Optionals<{ deterministic?: boolean }, ["deterministic"]>
): Column {
  const { deterministic } = readOptionals("mode", ["deterministic"], options);
  return invoke("mode", col, ...ifGiven(deterministic, constant));
}
