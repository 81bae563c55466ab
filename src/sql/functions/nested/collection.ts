import { type Rest, restOf } from "../../../calls/arguments.ts";
import { sparkError } from "../../../errors/conditions.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName, ColumnOrValue } from "../../column.ts";
import { constant, invoke, orConstant } from "../invoke.ts";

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

/** The largest of the values in a row, passing over nulls. */
export function greatest(...cols: Rest<ColumnOrName>): Column {
  return extreme("greatest", restOf(cols));
}

/** The smallest of the values in a row, passing over nulls. */
export function least(...cols: Rest<ColumnOrName>): Column {
  return extreme("least", restOf(cols));
}

/**
 * A struct from names and values in turn.
 *
 * @example
 * F.named_struct(F.lit("x"), F.lit(3)).getField("x"); // => 3
 */
export function named_struct(...cols: Rest<ColumnOrName>): Column {
  return invoke("named_struct", ...restOf(cols));
}

/** Another name for `size`. */
export function cardinality(col: ColumnOrName): Column {
  return invoke("cardinality", col);
}

/** An array, a string or bytes, back to front. */
export function reverse(col: ColumnOrName): Column {
  return invoke("reverse", col);
}

/**
 * A map's value for a key, or an array's element at a position from 1, or from -1 at the end.
 *
 * @example
 * F.element_at(F.lit([4, 5, 6]), -1); // => 6
 */
export function element_at(col: ColumnOrName, extraction: ColumnOrValue): Column {
  return invoke("element_at", col, constant(extraction));
}

/** Like `element_at`, but null beyond the ends of an array. Here a string names a column. */
export function try_element_at(col: ColumnOrName, extraction: ColumnOrName | Numeric): Column {
  return invoke("try_element_at", col, orConstant(extraction));
}
