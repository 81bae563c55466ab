import { type Rest, restOf } from "../../../calls/arguments.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { invoke } from "../invoke.ts";

/** A row for each element of an array, as `col`, or for each entry of a map, as `key` and `value`. */
export function explode(col: ColumnOrName): Column {
  return invoke("explode", col);
}

/** Like `explode`, with the position from 0 in a first column, `pos`. */
export function posexplode(col: ColumnOrName): Column {
  return invoke("posexplode", col);
}

/** Like `explode`, with a row of nulls for a collection that is empty or null. */
export function explode_outer(col: ColumnOrName): Column {
  return invoke("explode_outer", col);
}

/** Like `posexplode`, with a row of nulls for a collection that is empty or null. */
export function posexplode_outer(col: ColumnOrName): Column {
  return invoke("posexplode_outer", col);
}

/** A row for each struct of an array, with a column for each field. */
export function inline(col: ColumnOrName): Column {
  return invoke("inline", col);
}

/** Like `inline`, with a row of nulls for an array that is empty or null. */
export function inline_outer(col: ColumnOrName): Column {
  return invoke("inline_outer", col);
}

/**
 * Lays out values in as many rows as the first argument says, filling the last with nulls.
 *
 * @example
 * staff.select(F.stack(F.lit(2), F.lit("a"), F.lit(1), F.lit("b"), F.lit(2))).show();
 */
export function stack(...cols: Rest<ColumnOrName>): Column {
  return invoke("stack", ...restOf(cols));
}
