import { type Rest, restOf } from "../../../calls/arguments.ts";
import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Column, ColumnOrName, ColumnOrValue } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";

/**
 * A map from keys and values in turn.
 *
 * @example
 * F.create_map(F.lit("a"), F.lit(1), F.lit("b"), F.lit(2)); // => {a -> 1, b -> 2}
 */
export function create_map(...cols: Rest<ColumnOrName>): Column {
  return invoke("map", ...restOf(cols));
}

/** A map from an array of keys and one of as many values. */
export function map_from_arrays(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("map_from_arrays", col1, col2);
}

/** A map from an array of structs, each a key and a value. */
export function map_from_entries(col: ColumnOrName): Column {
  return invoke("map_from_entries", col);
}

/** One map with the entries of all. A key that comes twice is an error, unless spark.sql.mapKeyDedupPolicy is LAST_WIN. */
export function map_concat(...cols: Rest<ColumnOrName>): Column {
  return invoke("map_concat", ...restOf(cols));
}

/** The keys of a map, as an array. */
export function map_keys(col: ColumnOrName): Column {
  return invoke("map_keys", col);
}

/** The values of a map, as an array. */
export function map_values(col: ColumnOrName): Column {
  return invoke("map_values", col);
}

/** The entries of a map, as an array of structs of `key` and `value`. */
export function map_entries(col: ColumnOrName): Column {
  return invoke("map_entries", col);
}

/** Whether a map has the key `value`. */
export function map_contains_key(col: ColumnOrName, value: ColumnOrValue): Column {
  return invoke("map_contains_key", col, constant(value));
}

/**
 * A map from text. The delimiters are regular expressions: a comma and a colon unless given.
 *
 * @example
 * F.str_to_map(F.lit("x:1,y")); // => {x -> 1, y -> NULL}
 */
export function str_to_map(
  text: ColumnOrName,
  ...options: Optionals<
    { pairDelim?: ColumnOrName; keyValueDelim?: ColumnOrName },
    ["pairDelim", "keyValueDelim"]
  >
): Column {
  const { pairDelim = constant(","), keyValueDelim = constant(":") } = readOptionals(
    "str_to_map",
    ["pairDelim", "keyValueDelim"],
    options,
  );
  return invoke("str_to_map", text, pairDelim, keyValueDelim);
}
