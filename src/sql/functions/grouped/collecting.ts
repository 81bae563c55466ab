import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, ifGiven, invoke, invokeDistinct } from "../invoke.ts";

/** An array of the values that are not null. */
export function collect_list(col: ColumnOrName): Column {
  return invoke("collect_list", col);
}

/** An array of the different values that are not null, in no promised order. */
export function collect_set(col: ColumnOrName): Column {
  return invoke("collect_set", col);
}

/** Another name for `collect_list`. */
export function array_agg(col: ColumnOrName): Column {
  return invoke("array_agg", col);
}

/** An array of the different elements of all the arrays, without nulls and in no promised order. */
export function collect_union(col: ColumnOrName): Column {
  return invoke("collect_union", col);
}

/** The strings or bytes that are not null, joined by `delimiter`. */
export function listagg(
  col: ColumnOrName,
  ...options: Optionals<{ delimiter?: Column | string | Uint8Array }, ["delimiter"]>
): Column {
  const { delimiter } = readOptionals("listagg", ["delimiter"], options);
  return invoke("listagg", col, ...ifGiven(delimiter, constant));
}

/** Like `listagg`, with each different value once. */
export function listagg_distinct(
  col: ColumnOrName,
  ...options: Optionals<{ delimiter?: Column | string | Uint8Array }, ["delimiter"]>
): Column {
  const { delimiter } = readOptionals("listagg_distinct", ["delimiter"], options);
  return invokeDistinct("listagg", col, ...ifGiven(delimiter, constant));
}

/** Another name for `listagg`. */
export function string_agg(
  col: ColumnOrName,
  ...options: Optionals<{ delimiter?: Column | string | Uint8Array }, ["delimiter"]>
): Column {
  const { delimiter } = readOptionals("string_agg", ["delimiter"], options);
  return invoke("string_agg", col, ...ifGiven(delimiter, constant));
}

/** Another name for `listagg_distinct`. */
export function string_agg_distinct(
  col: ColumnOrName,
  ...options: Optionals<{ delimiter?: Column | string | Uint8Array }, ["delimiter"]>
): Column {
  const { delimiter } = readOptionals("string_agg_distinct", ["delimiter"], options);
  return invokeDistinct("string_agg", col, ...ifGiven(delimiter, constant));
}
