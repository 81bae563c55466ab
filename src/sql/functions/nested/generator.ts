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
