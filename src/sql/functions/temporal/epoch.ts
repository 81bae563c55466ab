import type { Column, ColumnOrName } from "../../column.ts";
import { invoke } from "../invoke.ts";

/** The number of days from 1970-01-01 to a date. */
export function unix_date(col: ColumnOrName): Column {
  return invoke("unix_date", col);
}

/** The date that lies `days` after 1970-01-01. */
export function date_from_unix_date(days: ColumnOrName): Column {
  return invoke("date_from_unix_date", days);
}

/** The number of seconds from the start of 1970 to a timestamp, rounded down. */
export function unix_seconds(col: ColumnOrName): Column {
  return invoke("unix_seconds", col);
}

/** The number of milliseconds from the start of 1970 to a timestamp, rounded down. */
export function unix_millis(col: ColumnOrName): Column {
  return invoke("unix_millis", col);
}

/** The number of microseconds from the start of 1970 to a timestamp. */
export function unix_micros(col: ColumnOrName): Column {
  return invoke("unix_micros", col);
}

/** The timestamp that lies so many seconds after the start of 1970. They may have a fraction. */
export function timestamp_seconds(col: ColumnOrName): Column {
  return invoke("timestamp_seconds", col);
}

/** The timestamp that lies so many milliseconds after the start of 1970. */
export function timestamp_millis(col: ColumnOrName): Column {
  return invoke("timestamp_millis", col);
}

/** The timestamp that lies so many microseconds after the start of 1970. */
export function timestamp_micros(col: ColumnOrName): Column {
  return invoke("timestamp_micros", col);
}
