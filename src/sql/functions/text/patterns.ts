import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke, orConstant } from "../invoke.ts";
import { ifGiven } from "./arguments.ts";

/**
 * Whether the whole text fits a pattern in which `_` is any character and `%` any text.
 *
 * @example
 * F.like(F.lit("20%"), F.lit("_0!%"), F.lit("!")); // => true
 */
export function like(
  str: ColumnOrName,
  pattern: ColumnOrName,
  ...options: Optionals<{ escapeChar?: ColumnOrName }, ["escapeChar"]>
): Column {
  const { escapeChar } = readOptionals("like", ["escapeChar"], options);
  return invoke("like", str, pattern, ...ifGiven(escapeChar));
}

/** Like `like`, in any letter case. */
export function ilike(
  str: ColumnOrName,
  pattern: ColumnOrName,
  ...options: Optionals<{ escapeChar?: ColumnOrName }, ["escapeChar"]>
): Column {
  const { escapeChar } = readOptionals("ilike", ["escapeChar"], options);
  return invoke("ilike", str, pattern, ...ifGiven(escapeChar));
}

/** Whether a Java regular expression matches anywhere in the text. */
export function rlike(str: ColumnOrName, regexp: ColumnOrName): Column {
  return invoke("rlike", str, regexp);
}

/** Another name for `rlike`. */
export function regexp(str: ColumnOrName, regexp: ColumnOrName): Column {
  return invoke("regexp", str, regexp);
}

/** Another name for `rlike`. */
export function regexp_like(str: ColumnOrName, regexp: ColumnOrName): Column {
  return invoke("regexp_like", str, regexp);
}

/**
 * The pieces between matches of a Java regular expression: at most `limit`, if that is positive.
 *
 * @example
 * F.split(F.lit("a1b22c"), "[0-9]+"); // => [a, b, c]
 */
export function split(
  str: ColumnOrName,
  pattern: Column | string,
  ...options: Optionals<{ limit?: ColumnOrName | Numeric }, ["limit"]>
): Column {
  const { limit = -1 } = readOptionals("split", ["limit"], options);
  return invoke("split", str, constant(pattern), orConstant(limit));
}

/**
 * What group `idx` held in the first match of a Java regular expression, or empty text.
 *
 * @example
 * F.regexp_extract(F.lit("x id=77"), "id=([0-9]+)", 1); // => 77
 */
export function regexp_extract(str: ColumnOrName, pattern: string, idx: Numeric): Column {
  return invoke("regexp_extract", str, constant(pattern), constant(idx));
}

/**
 * What group `idx`, by default the first, held in each match.
 *
 * @example
 * F.regexp_extract_all(F.lit("p=1;q=2"), F.lit("=(.)")); // => [1, 2]
 */
export function regexp_extract_all(
  str: ColumnOrName,
  regexp: ColumnOrName,
  ...options: Optionals<{ idx?: Column | Numeric }, ["idx"]>
): Column {
  const { idx } = readOptionals("regexp_extract_all", ["idx"], options);
  return invoke("regexp_extract_all", str, regexp, ...ifGiven(idx, constant));
}

/**
 * Replaces every match of a Java regular expression. `$1` in `replacement` is the first group.
 *
 * @example
 * F.regexp_replace(F.lit("Lee, Ann"), "(.*), (.*)", "$2 $1"); // => Ann Lee
 */
export function regexp_replace(
  string: ColumnOrName,
  pattern: Column | string,
  replacement: Column | string,
  ...options: Optionals<{ position?: Column | Numeric }, ["position"]>
): Column {
  const { position } = readOptionals("regexp_replace", ["position"], options);
  return invoke(
    "regexp_replace",
    string,
    constant(pattern),
    constant(replacement),
    ...ifGiven(position, constant),
  );
}

/** The number of matches of a Java regular expression. */
export function regexp_count(str: ColumnOrName, regexp: ColumnOrName): Column {
  return invoke("regexp_count", str, regexp);
}

/** Where the first match starts, counting from 1, or else 0. As in Spark, `idx` changes nothing. */
export function regexp_instr(
  str: ColumnOrName,
  regexp: ColumnOrName,
  ...options: Optionals<{ idx?: Column | Numeric }, ["idx"]>
): Column {
  const { idx } = readOptionals("regexp_instr", ["idx"], options);
  return invoke("regexp_instr", str, regexp, ...ifGiven(idx, constant));
}

/** The first match, or null where there is none or it is empty. */
export function regexp_substr(str: ColumnOrName, regexp: ColumnOrName): Column {
  return invoke("regexp_substr", str, regexp);
}
