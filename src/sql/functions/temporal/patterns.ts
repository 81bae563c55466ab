import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, ifGiven, invoke } from "../invoke.ts";

/**
 * A date, a time or a timestamp as text in one of Java's patterns.
 *
 * @example
 * F.date_format(F.lit("2024-03-09"), "EEEE d MMM yyyy"); // => Saturday 9 Mar 2024
 */
export function date_format(date: ColumnOrName, format: string): Column {
  return invoke("date_format", date, constant(format));
}

/**
 * The date that text spells: in the Java pattern `format`, or else as a cast reads it.
 *
 * @example
 * F.to_date(F.lit("9/3/2024"), "d/M/yyyy"); // => 2024-03-09
 */
export function to_date(
  col: ColumnOrName,
  ...rest: Optionals<{ format?: string }, ["format"]>
): Column {
  const { format } = readOptionals("to_date", ["format"], rest);
  return invoke("to_date", col, ...ifGiven(format, constant));
}

/** Like `to_date`, with null for text that spells no date. */
export function try_to_date(
  col: ColumnOrName,
  ...rest: Optionals<{ format?: string }, ["format"]>
): Column {
  const { format } = readOptionals("try_to_date", ["format"], rest);
  return invoke("try_to_date", col, ...ifGiven(format, constant));
}

/**
 * The timestamp that text spells: in the Java pattern `format`, or else as a cast reads it.
 *
 * @example
 * F.to_timestamp(F.lit("2024-03-09 8:15 PM"), "yyyy-MM-dd h:mm a"); // => 2024-03-09 20:15:00
 */
export function to_timestamp(
  col: ColumnOrName,
  ...rest: Optionals<{ format?: string }, ["format"]>
): Column {
  const { format } = readOptionals("to_timestamp", ["format"], rest);
  return invoke("to_timestamp", col, ...ifGiven(format, constant));
}

/** Like `to_timestamp`, with null for text that spells none. Here `format` is a column. */
export function try_to_timestamp(
  col: ColumnOrName,
  ...rest: Optionals<{ format?: ColumnOrName }, ["format"]>
): Column {
  const { format } = readOptionals("try_to_timestamp", ["format"], rest);
  return invoke("try_to_timestamp", col, ...ifGiven(format));
}

/** Like `to_timestamp`, with a column as `format`. */
export function to_timestamp_ltz(
  timestamp: ColumnOrName,
  ...rest: Optionals<{ format?: ColumnOrName }, ["format"]>
): Column {
  const { format } = readOptionals("to_timestamp_ltz", ["format"], rest);
  return invoke("to_timestamp_ltz", timestamp, ...ifGiven(format));
}

/** The timestamp_ntz that text spells. A zone in the text is passed over. */
export function to_timestamp_ntz(
  timestamp: ColumnOrName,
  ...rest: Optionals<{ format?: ColumnOrName }, ["format"]>
): Column {
  const { format } = readOptionals("to_timestamp_ntz", ["format"], rest);
  return invoke("to_timestamp_ntz", timestamp, ...ifGiven(format));
}

/** Like `unix_timestamp`, with a column as `format`. */
export function to_unix_timestamp(
  timestamp: ColumnOrName,
  ...rest: Optionals<{ format?: ColumnOrName }, ["format"]>
): Column {
  const { format } = readOptionals("to_unix_timestamp", ["format"], rest);
  return invoke("to_unix_timestamp", timestamp, ...ifGiven(format));
}

const USUAL_PATTERN = "yyyy-MM-dd HH:mm:ss";

/** The seconds since 1970 of a date, a timestamp, or text in the Java pattern `format`. With none, of now. */
export function unix_timestamp(
  ...args: Optionals<{ timestamp?: ColumnOrName; format?: string }, ["timestamp", "format"]>
): Column {
  const { timestamp, format = USUAL_PATTERN } = readOptionals(
    "unix_timestamp",
    ["timestamp", "format"],
    args,
  );
  return timestamp === undefined
    ? invoke("unix_timestamp")
    : invoke("unix_timestamp", timestamp, constant(format));
}

/**
 * Seconds since 1970 as text, in the session's zone and in the Java pattern `format`.
 *
 * @example
 * F.from_unixtime(F.lit(1700000000), "yyyy-MM"); // => 2023-11
 */
export function from_unixtime(
  timestamp: ColumnOrName,
  ...rest: Optionals<{ format?: string }, ["format"]>
): Column {
  const { format = USUAL_PATTERN } = readOptionals("from_unixtime", ["format"], rest);
  return invoke("from_unixtime", timestamp, constant(format));
}
