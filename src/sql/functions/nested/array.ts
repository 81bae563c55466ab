import { type Rest, restOf } from "../../../calls/arguments.ts";
import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName, ColumnOrValue } from "../../column.ts";
import { constant, ifGiven, invoke, orConstant } from "../invoke.ts";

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

/** The number of elements of an array. */
export function array_size(col: ColumnOrName): Column {
  return invoke("array_size", col);
}

/** The element at an index from 0, or null where there is none. */
export function get(col: ColumnOrName, index: ColumnOrName | Numeric): Column {
  return invoke("get", col, orConstant(index));
}

/** The position from 1 of the first element that equals `value`, or 0. */
export function array_position(col: ColumnOrName, value: ColumnOrValue): Column {
  return invoke("array_position", col, constant(value));
}

/** An array with `value` added at its end. */
export function array_append(col: ColumnOrName, value: ColumnOrValue): Column {
  return invoke("array_append", col, constant(value));
}

/** An array with `value` added at its start. */
export function array_prepend(col: ColumnOrName, value: ColumnOrValue): Column {
  return invoke("array_prepend", col, constant(value));
}

/**
 * An array with `value` at a position from 1, or from -1 at the end. Nulls fill any gap.
 *
 * @example
 * F.array_insert(F.lit([7]), 3, 9); // => [7, NULL, 9]
 */
export function array_insert(
  arr: ColumnOrName,
  pos: ColumnOrName | Numeric,
  value: ColumnOrValue,
): Column {
  return invoke("array_insert", arr, orConstant(pos), constant(value));
}

/** An array without the elements that equal `element`. */
export function array_remove(col: ColumnOrName, element: ColumnOrValue): Column {
  return invoke("array_remove", col, constant(element));
}

/** An array without its nulls. */
export function array_compact(col: ColumnOrName): Column {
  return invoke("array_compact", col);
}

/** An array that holds a value `count` times. */
export function array_repeat(col: ColumnOrName, count: ColumnOrName | Numeric): Column {
  return invoke("array_repeat", col, orConstant(count));
}

/**
 * At most `length` elements, starting at a position from 1, or from -1 at the end.
 *
 * @example
 * F.slice(F.lit([4, 5, 6, 7]), -3, 2); // => [5, 6]
 */
export function slice(
  x: ColumnOrName,
  start: ColumnOrName | Numeric,
  length: ColumnOrName | Numeric,
): Column {
  return invoke("slice", x, orConstant(start), orConstant(length));
}

/** The arrays inside an array, end to end. It is null if one of them is. */
export function flatten(col: ColumnOrName): Column {
  return invoke("flatten", col);
}

/** The least element that is not null. */
export function array_min(col: ColumnOrName): Column {
  return invoke("array_min", col);
}

/** The greatest element that is not null. */
export function array_max(col: ColumnOrName): Column {
  return invoke("array_max", col);
}

/** The first of each different element, in their order. */
export function array_distinct(col: ColumnOrName): Column {
  return invoke("array_distinct", col);
}

/** The different elements of both arrays. */
export function array_union(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("array_union", col1, col2);
}

/** The different elements of the first array that the second has too. */
export function array_intersect(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("array_intersect", col1, col2);
}

/** The different elements of the first array that the second lacks. */
export function array_except(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("array_except", col1, col2);
}

/** Whether two arrays share an element. It is null if not, but a null in one leaves it open. */
export function arrays_overlap(a1: ColumnOrName, a2: ColumnOrName): Column {
  return invoke("arrays_overlap", a1, a2);
}

/**
 * An array of structs, each with the elements at one position. A short array gives nulls.
 *
 * @example
 * F.arrays_zip(F.lit([1, 2]), F.lit(["a"])); // => [{1, a}, {2, NULL}]
 */
export function arrays_zip(...cols: Rest<ColumnOrName>): Column {
  return invoke("arrays_zip", ...restOf(cols));
}

/** The strings of an array, joined by `delimiter`. Nulls are left out, unless they have a replacement. */
export function array_join(
  col: ColumnOrName,
  delimiter: Column | string,
  ...options: Optionals<{ null_replacement?: Column | string }, ["null_replacement"]>
): Column {
  const { null_replacement } = readOptionals("array_join", ["null_replacement"], options);
  return invoke("array_join", col, constant(delimiter), ...ifGiven(null_replacement, constant));
}

/**
 * The integers, dates or timestamps from `start` up or down to `stop`: 1 or a day apart, unless `step` is given.
 *
 * @example
 * F.sequence(F.lit(3), F.lit(0)); // => [3, 2, 1, 0]
 */
export function sequence(
  start: ColumnOrName,
  stop: ColumnOrName,
  ...options: Optionals<{ step?: ColumnOrName }, ["step"]>
): Column {
  const { step } = readOptionals("sequence", ["step"], options);
  return invoke("sequence", start, stop, ...ifGiven(step));
}
