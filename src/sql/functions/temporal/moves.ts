import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, ifGiven, invoke, orConstant } from "../invoke.ts";

/** The date that lies `days` after `start`. */
export function date_add(start: ColumnOrName, days: ColumnOrName | Numeric): Column {
  return invoke("date_add", start, orConstant(days));
}

/** Another name for `date_add`. */
export function dateadd(start: ColumnOrName, days: ColumnOrName | Numeric): Column {
  return invoke("dateadd", start, orConstant(days));
}

/** The date that lies `days` before `start`. */
export function date_sub(start: ColumnOrName, days: ColumnOrName | Numeric): Column {
  return invoke("date_sub", start, orConstant(days));
}

/**
 * The date that lies `months` after `start`, or the last day of that month if it is shorter.
 *
 * @example
 * F.add_months(F.lit("2024-01-31"), 1); // => 2024-02-29
 */
export function add_months(start: ColumnOrName, months: ColumnOrName | Numeric): Column {
  return invoke("add_months", start, orConstant(months));
}

/**
 * The number of days from `start` to `end`.
 *
 * @example
 * F.datediff(F.lit("2024-03-01"), F.lit("2024-02-01")); // => 29
 */
export function datediff(end: ColumnOrName, start: ColumnOrName): Column {
  return invoke("datediff", end, start);
}

/** Another name for `datediff`. */
export function date_diff(end: ColumnOrName, start: ColumnOrName): Column {
  return invoke("date_diff", end, start);
}

/** The last day of a date's month. */
export function last_day(date: ColumnOrName): Column {
  return invoke("last_day", date);
}

/**
 * The first date after `date` that falls on `dayOfWeek`, such as "Mon".
 *
 * @example
 * F.next_day(F.lit("2024-01-01"), "Mon"); // => 2024-01-08
 */
export function next_day(date: ColumnOrName, dayOfWeek: string): Column {
  return invoke("next_day", date, constant(dayOfWeek));
}

/**
 * The first day of a date's "year", "quarter", "month" or "week". Any other unit gives null.
 *
 * @example
 * F.trunc(F.lit("2024-05-17"), "quarter"); // => 2024-04-01
 */
export function trunc(date: ColumnOrName, format: string): Column {
  return invoke("trunc", date, constant(format));
}

/**
 * The start of the unit, from "year" down to "microsecond", that a timestamp is in.
 *
 * @example
 * F.date_trunc("hour", F.lit("2024-05-17 09:41:07")); // => 2024-05-17 09:00:00
 */
export function date_trunc(format: string, timestamp: ColumnOrName): Column {
  return invoke("date_trunc", constant(format), timestamp);
}

/**
 * A timestamp moved by `quantity` of a unit, from "year" down to "microsecond".
 *
 * @example
 * F.timestamp_add("week", F.lit(2), F.lit("2024-05-17")); // => 2024-05-31 00:00:00
 */
export function timestamp_add(unit: string, quantity: ColumnOrName, ts: ColumnOrName): Column {
  return invoke("timestampadd", constant(unit), quantity, ts);
}

/**
 * The number of whole units from `start` to `end`.
 *
 * @example
 * F.timestamp_diff("hour", F.lit("2024-05-17 09:30"), F.lit("2024-05-17 12:00")); // => 2
 */
export function timestamp_diff(unit: string, start: ColumnOrName, end: ColumnOrName): Column {
  return invoke("timestampdiff", constant(unit), start, end);
}

/**
 * The start of the span of `bucket_size` that `ts` is in. Spans count from `origin`, or from 1970.
 *
 * @example
 * F.time_bucket(F.expr("interval 15 minutes"), F.expr("timestamp'2024-05-17 09:41'")); // => 2024-05-17 09:30:00
 */
export function time_bucket(
  bucket_size: Column,
  ts: ColumnOrName,
  ...rest: Optionals<{ origin?: Column }, ["origin"]>
): Column {
  const { origin } = readOptionals("time_bucket", ["origin"], rest);
  return invoke("time_bucket", bucket_size, ts, ...ifGiven(origin));
}

/**
 * The months from `date2` to `date1`. Between unlike days there is a fraction, in which a month has
 * 31 days, and which `roundOff` keeps to eight digits.
 *
 * @example
 * F.months_between(F.lit("2024-03-31"), F.lit("2024-02-29")); // => 1.0
 */
export function months_between(
  date1: ColumnOrName,
  date2: ColumnOrName,
  ...rest: Optionals<{ roundOff?: boolean }, ["roundOff"]>
): Column {
  const { roundOff = true } = readOptionals("months_between", ["roundOff"], rest);
  return invoke("months_between", date1, date2, constant(roundOff));
}
