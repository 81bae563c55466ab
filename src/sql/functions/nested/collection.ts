import { sparkError } from "../../../errors/conditions.ts";
import { type Rest, restOf } from "../../arguments.ts";
import type { Column, ColumnOrName, ColumnOrValue } from "../../column.ts";
import { type Optionals, readOptionals } from "../../optionals.ts";
import { constant, invoke } from "../invoke.ts";

function extreme(name: string, cols: readonly unknown[]): Column {
  if (cols.length >= 2) return invoke(name, ...cols);
  throw sparkError("WRONG_NUM_COLUMNS", `\`${name}\` compares at least two columns.`);
}

/** An array of the values, in the type that they have in common. */
export function array(...cols: Rest<ColumnOrName>): Column {
  return invoke("array", ...restOf(cols));
}

/** A struct with a field for each column. */
export function struct(...cols: Rest<ColumnOrName>): Column {
  return invoke("struct", ...restOf(cols));
}

/** Joins strings, bytes or arrays end to end. It is null if any of them is. */
export function concat(...cols: Rest<ColumnOrName>): Column {
  return invoke("concat", ...restOf(cols));
}

/** The number of elements of an array, or of entries of a map. */
export function size(col: ColumnOrName): Column {
  return invoke("size", col);
}

/** Whether an array holds `value`. It is null if not, but a null in the array leaves it open. */
export function array_contains(col: ColumnOrName, value: ColumnOrValue): Column {
  return invoke("array_contains", col, constant(value));
}

/** An array in rising order with nulls first, or the reverse if `asc` is false. */
export function sort_array(
  col: ColumnOrName,
  ...options: Optionals<{ asc?: boolean }, ["asc"]>
): Column {
  const { asc = true } = readOptionals("sort_array", ["asc"], options);
  return invoke("sort_array", col, constant(asc));
}

/** The largest of the values in a row, passing over nulls. */
export function greatest(...cols: Rest<ColumnOrName>): Column {
  return extreme("greatest", restOf(cols));
}

/** The smallest of the values in a row, passing over nulls. */
export function least(...cols: Rest<ColumnOrName>): Column {
  return extreme("least", restOf(cols));
}
