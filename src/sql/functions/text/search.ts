import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";
import { ifGiven } from "./arguments.ts";

/** Whether `right` occurs in `left`. */
export function contains(left: ColumnOrName, right: ColumnOrName): Column {
  return invoke("contains", left, right);
}

/** Whether `str` begins with `prefix`. */
export function startswith(str: ColumnOrName, prefix: ColumnOrName): Column {
  return invoke("startswith", str, prefix);
}

/** Whether `str` ends with `suffix`. */
export function endswith(str: ColumnOrName, suffix: ColumnOrName): Column {
  return invoke("endswith", str, suffix);
}

/**
 * Where `substr` first occurs from `pos` on, counting from 1. It is 0 for nowhere.
 *
 * @example
 * F.locate("na", F.lit("banana"), 4); // => 5
 */
export function locate(
  substr: string,
  str: ColumnOrName,
  ...options: Optionals<{ pos?: Numeric }, ["pos"]>
): Column {
  const { pos = 1 } = readOptionals("locate", ["pos"], options);
  return invoke("locate", constant(substr), str, constant(pos));
}

/** Like `locate`, with a column for each argument. */
export function position(
  substr: ColumnOrName,
  str: ColumnOrName,
  ...options: Optionals<{ start?: ColumnOrName }, ["start"]>
): Column {
  const { start } = readOptionals("position", ["start"], options);
  return invoke("position", substr, str, ...ifGiven(start));
}

/**
 * The place of `str` in a list with commas, counting from 1. It is 0 for none.
 *
 * @example
 * F.find_in_set(F.lit("tue"), F.lit("mon,tue,wed")); // => 2
 */
export function find_in_set(str: ColumnOrName, str_array: ColumnOrName): Column {
  return invoke("find_in_set", str, str_array);
}

/**
 * What comes before the `count`th `delim`, or after it, from the end, if `count` is negative.
 *
 * @example
 * F.substring_index(F.lit("usr/local/bin"), "/", -2); // => local/bin
 */
export function substring_index(str: ColumnOrName, delim: string, count: Numeric): Column {
  return invoke("substring_index", str, constant(delim), constant(count));
}

/**
 * One of the pieces between plain delimiters, counting from 1, or from -1 at the end.
 *
 * @example
 * F.split_part(F.lit("9:30:15"), F.lit(":"), F.lit(2)); // => 30
 */
export function split_part(
  src: ColumnOrName,
  delimiter: ColumnOrName,
  partNum: ColumnOrName,
): Column {
  return invoke("split_part", src, delimiter, partNum);
}

/**
 * An array of words for each sentence.
 *
 * @example
 * F.sentences(F.lit("Stop. Who goes there?")); // => [[Stop], [Who, goes, there]]
 */
export function sentences(
  string: ColumnOrName,
  ...options: Optionals<
    { language?: ColumnOrName; country?: ColumnOrName },
    ["language", "country"]
  >
): Column {
  const { language = constant(""), country = constant("") } = readOptionals(
    "sentences",
    ["language", "country"],
    options,
  );
  return invoke("sentences", string, language, country);
}

/**
 * How many edits of one character turn `left` into `right`, or -1 if over `threshold`.
 *
 * @example
 * F.levenshtein(F.lit("flaw"), F.lit("lawn")); // => 2
 */
export function levenshtein(
  left: ColumnOrName,
  right: ColumnOrName,
  ...options: Optionals<{ threshold?: Numeric }, ["threshold"]>
): Column {
  const { threshold } = readOptionals("levenshtein", ["threshold"], options);
  return invoke("levenshtein", left, right, ...ifGiven(threshold, constant));
}

/** How alike two texts are, from 0 to 1, with more weight on their starts. */
export function jaro_winkler_similarity(left: ColumnOrName, right: ColumnOrName): Column {
  return invoke("jaro_winkler_similarity", left, right);
}

/**
 * A code that names share when they sound alike in English.
 *
 * @example
 * F.soundex(F.lit("Ashcroft")); // => A261
 */
export function soundex(col: ColumnOrName): Column {
  return invoke("soundex", col);
}

/**
 * Where `substr` occurs, counting from 1, or else 0. A negative `start` searches backwards.
 *
 * @example
 * F.instr(F.lit("banana"), "a", { occurrence: 2 }); // => 4
 */
export function instr(
  str: ColumnOrName,
  substr: Column | string,
  ...options: Optionals<
    { start?: Column | Numeric; occurrence?: Column | Numeric },
    ["start", "occurrence"]
  >
): Column {
  const { start, occurrence } = readOptionals("instr", ["start", "occurrence"], options);
  const rest = occurrence === undefined ? ifGiven(start) : [start ?? 1, occurrence];
  return invoke("instr", str, constant(substr), ...rest.map(constant));
}
