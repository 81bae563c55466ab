import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { ifGiven, invoke } from "../invoke.ts";

/** The time of day with these fields. */
export function make_time(hour: ColumnOrName, minute: ColumnOrName, second: ColumnOrName): Column {
  return invoke("make_time", hour, minute, second);
}

/** The time of day that text spells: in the Java pattern `format`, or else as a cast reads it. */
export function to_time(
  str: ColumnOrName,
  ...rest: Optionals<{ format?: ColumnOrName }, ["format"]>
): Column {
  const { format } = readOptionals("to_time", ["format"], rest);
  return invoke("to_time", str, ...ifGiven(format));
}

/** Like `to_time`, with null for text that spells no time. */
export function try_to_time(
  str: ColumnOrName,
  ...rest: Optionals<{ format?: ColumnOrName }, ["format"]>
): Column {
  const { format } = readOptionals("try_to_time", ["format"], rest);
  return invoke("try_to_time", str, ...ifGiven(format));
}

/** The number of whole units, from "hour" down to "microsecond", between two times. */
export function time_diff(unit: ColumnOrName, start: ColumnOrName, end: ColumnOrName): Column {
  return invoke("time_diff", unit, start, end);
}

/** The start of the unit, from "hour" down to "microsecond", that a time is in. */
export function time_trunc(unit: ColumnOrName, time: ColumnOrName): Column {
  return invoke("time_trunc", unit, time);
}

/** The time that lies so many seconds after midnight. They may have a fraction. */
export function time_from_seconds(col: ColumnOrName): Column {
  return invoke("time_from_seconds", col);
}

/** The time that lies so many milliseconds after midnight. */
export function time_from_millis(col: ColumnOrName): Column {
  return invoke("time_from_millis", col);
}

/** The time that lies so many microseconds after midnight. */
export function time_from_micros(col: ColumnOrName): Column {
  return invoke("time_from_micros", col);
}

/** The seconds from midnight to a time, as a decimal. */
export function time_to_seconds(col: ColumnOrName): Column {
  return invoke("time_to_seconds", col);
}

/** The whole milliseconds from midnight to a time. */
export function time_to_millis(col: ColumnOrName): Column {
  return invoke("time_to_millis", col);
}

/** The microseconds from midnight to a time. */
export function time_to_micros(col: ColumnOrName): Column {
  return invoke("time_to_micros", col);
}
