import type { Column, ColumnOrName } from "../../column.ts";
import { invoke, invokeDistinct } from "../invoke.ts";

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

/** Like `sum`, but null on overflow. */
export function try_sum(col: ColumnOrName): Column {
  return invoke("try_sum", col);
}

/** Like `avg`, but null on overflow. */
export function try_avg(col: ColumnOrName): Column {
  return invoke("try_avg", col);
}

/** The product, as a double. */
export function product(col: ColumnOrName): Column {
  return invoke("product", col);
}

/** The number of values that are true. */
export function count_if(col: ColumnOrName): Column {
  return invoke("count_if", col);
}

/** Whether all the values that are not null are true. */
export function bool_and(col: ColumnOrName): Column {
  return invoke("bool_and", col);
}

/** Another name for `bool_and`. */
export function every(col: ColumnOrName): Column {
  return invoke("every", col);
}

/** Whether any value is true. */
export function bool_or(col: ColumnOrName): Column {
  return invoke("bool_or", col);
}

/** Another name for `bool_or`. */
export function some(col: ColumnOrName): Column {
  return invoke("some", col);
}

/** The bits that are set in all the integers. */
export function bit_and(col: ColumnOrName): Column {
  return invoke("bit_and", col);
}

/** The bits that are set in any of the integers. */
export function bit_or(col: ColumnOrName): Column {
  return invoke("bit_or", col);
}

/** The bits that are set in an odd number of the integers. */
export function bit_xor(col: ColumnOrName): Column {
  return invoke("bit_xor", col);
}

/** A bitmap of 32,768 bits, with a bit set for each value of `bitmap_bit_position`. */
export function bitmap_construct_agg(col: ColumnOrName): Column {
  return invoke("bitmap_construct_agg", col);
}

/** The union of bitmaps. */
export function bitmap_or_agg(col: ColumnOrName): Column {
  return invoke("bitmap_or_agg", col);
}

/** The intersection of bitmaps. */
export function bitmap_and_agg(col: ColumnOrName): Column {
  return invoke("bitmap_and_agg", col);
}

/** The sum of arrays of floats, element by element. An array that holds a null is left out. */
export function vector_sum(col: ColumnOrName): Column {
  return invoke("vector_sum", col);
}

/** The mean of arrays of floats, element by element. An array that holds a null is left out. */
export function vector_avg(col: ColumnOrName): Column {
  return invoke("vector_avg", col);
}
