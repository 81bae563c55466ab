import { notImplemented } from "../../../errors/conditions.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { type Optionals, readOptionals } from "../../optionals.ts";
import { constant, invoke, orConstant } from "../invoke.ts";

type Characters = Optionals<{ trim?: ColumnOrName }, ["trim"]>;
type Position = Optionals<{ position?: Column | Numeric }, ["position"]>;
type Limit = Optionals<{ limit?: ColumnOrName | Numeric }, ["limit"]>;

function trimming(name: string, col: ColumnOrName, options: readonly unknown[]): Column {
  const { trim } = readOptionals(name, ["trim"], options);
  return trim === undefined ? invoke(name, col) : invoke(name, trim, col);
}

/** The text in capitals. */
export function upper(col: ColumnOrName): Column {
  return invoke("upper", col);
}

/** The text in small letters. */
export function lower(col: ColumnOrName): Column {
  return invoke("lower", col);
}

/** The number of characters in a string, or of bytes in a binary value. */
export function length(col: ColumnOrName): Column {
  return invoke("length", col);
}

/** Removes spaces, or any of the characters in `trim`, from both ends. */
export function trim(col: ColumnOrName, ...options: Characters): Column {
  return trimming("trim", col, options);
}

/** Removes spaces, or any of the characters in `trim`, from the start. */
export function ltrim(col: ColumnOrName, ...options: Characters): Column {
  return trimming("ltrim", col, options);
}

/** Removes spaces, or any of the characters in `trim`, from the end. */
export function rtrim(col: ColumnOrName, ...options: Characters): Column {
  return trimming("rtrim", col, options);
}

/** At most `len` characters from `pos`, which counts from 1, or from the end if negative. */
export function substring(
  str: ColumnOrName,
  pos: ColumnOrName | Numeric,
  len: ColumnOrName | Numeric,
): Column {
  return invoke("substring", str, orConstant(pos), orConstant(len));
}

/** Joins strings and arrays of strings with `sep` between them, passing over nulls. */
export function concat_ws(sep: string, ...cols: ColumnOrName[]): Column {
  return invoke("concat_ws", constant(sep), ...cols);
}

/** The pieces between matches of a Java regular expression: at most `limit`, if that is positive. */
export function split(str: ColumnOrName, pattern: Column | string, ...options: Limit): Column {
  const { limit = -1 } = readOptionals("split", ["limit"], options);
  return invoke("split", str, constant(pattern), orConstant(limit));
}

/** What group `idx` held in the first match of a Java regular expression, or empty text. */
export function regexp_extract(str: ColumnOrName, pattern: string, idx: Numeric): Column {
  return invoke("regexp_extract", str, constant(pattern), constant(idx));
}

/** Replaces every match of a Java regular expression. `$1` in `replacement` is the first group. */
export function regexp_replace(
  string: ColumnOrName,
  pattern: Column | string,
  replacement: Column | string,
  ...options: Position
): Column {
  const { position = 1 } = readOptionals("regexp_replace", ["position"], options);
  if (position !== 1) throw notImplemented("`regexp_replace` from a position");
  return invoke("regexp_replace", string, constant(pattern), constant(replacement));
}
