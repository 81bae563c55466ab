import type { Column, ColumnOrName } from "../../column.ts";
import { invoke } from "../invoke.ts";

/** The year of a date. */
export function year(col: ColumnOrName): Column {
  return invoke("year", col);
}

/** The quarter of a date, from 1 to 4. */
export function quarter(col: ColumnOrName): Column {
  return invoke("quarter", col);
}

/** The month of a date, from 1 to 12. */
export function month(col: ColumnOrName): Column {
  return invoke("month", col);
}

/** The first three letters of the month's English name. */
export function monthname(col: ColumnOrName): Column {
  return invoke("monthname", col);
}

/** The ISO week of a date. Weeks start on Monday, and the first has the year's first Thursday. */
export function weekofyear(col: ColumnOrName): Column {
  return invoke("weekofyear", col);
}

/** The day of the year, from 1. */
export function dayofyear(col: ColumnOrName): Column {
  return invoke("dayofyear", col);
}

/** The day of the month, from 1. */
export function dayofmonth(col: ColumnOrName): Column {
  return invoke("dayofmonth", col);
}

/** Another name for `dayofmonth`. */
export function day(col: ColumnOrName): Column {
  return invoke("day", col);
}

/** The day of the week, from 1 for Sunday to 7 for Saturday. */
export function dayofweek(col: ColumnOrName): Column {
  return invoke("dayofweek", col);
}

/** The day of the week, from 0 for Monday to 6 for Sunday. */
export function weekday(col: ColumnOrName): Column {
  return invoke("weekday", col);
}

/** The first three letters of the English name of the day of the week. */
export function dayname(col: ColumnOrName): Column {
  return invoke("dayname", col);
}

/** The hour of a timestamp or a time, from 0 to 23. */
export function hour(col: ColumnOrName): Column {
  return invoke("hour", col);
}

/** The minute of a timestamp or a time. */
export function minute(col: ColumnOrName): Column {
  return invoke("minute", col);
}

/** The whole second of a timestamp or a time. */
export function second(col: ColumnOrName): Column {
  return invoke("second", col);
}

/**
 * The field of a date, a time or an interval that `field` names. Seconds keep their fraction.
 *
 * @example
 * F.extract(F.lit("second"), F.lit("2024-03-09 08:15:30.25")); // => 30.250000
 */
export function extract(field: Column, source: ColumnOrName): Column {
  return invoke("extract", field, source);
}

/** Another name for `extract`. */
export function date_part(field: Column, source: ColumnOrName): Column {
  return invoke("date_part", field, source);
}

/** Another name for `extract`. */
export function datepart(field: Column, source: ColumnOrName): Column {
  return invoke("datepart", field, source);
}
