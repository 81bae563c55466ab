import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, ifGiven, invoke } from "../invoke.ts";

/** The instant at which the query began to run. Every call in one query gives the same. */
export function current_timestamp(): Column {
  return invoke("current_timestamp");
}

/** Another name for `current_timestamp`. */
export function now(): Column {
  return invoke("now");
}

/** The date and time at which the query began, in the session's zone, as a timestamp_ntz. */
export function localtimestamp(): Column {
  return invoke("localtimestamp");
}

/** The date on which the query began, in the session's zone. */
export function current_date(): Column {
  return invoke("current_date");
}

/** Another name for `current_date`. */
export function curdate(): Column {
  return invoke("curdate");
}

/** The time of day at which the query began, with `precision` digits after the second. */
export function current_time(...rest: Optionals<{ precision?: number }, ["precision"]>): Column {
  const { precision } = readOptionals("current_time", ["precision"], rest);
  return invoke("current_time", ...ifGiven(precision, constant));
}

/** The id of the session's time zone. */
export function current_timezone(): Column {
  return invoke("current_timezone");
}

/**
 * Takes a timestamp for a time in UTC, and gives what clocks in the zone `tz` showed then.
 *
 * @example
 * F.from_utc_timestamp(F.lit("2024-07-01 12:00:00"), "Europe/Oslo"); // => 2024-07-01 14:00:00
 */
export function from_utc_timestamp(timestamp: ColumnOrName, tz: Column | string): Column {
  return invoke("from_utc_timestamp", timestamp, constant(tz));
}

/**
 * Takes a timestamp for a time in the zone `tz`, and gives what clocks in UTC showed then.
 *
 * @example
 * F.to_utc_timestamp(F.lit("2024-07-01 12:00:00"), "Europe/Oslo"); // => 2024-07-01 10:00:00
 */
export function to_utc_timestamp(timestamp: ColumnOrName, tz: Column | string): Column {
  return invoke("to_utc_timestamp", timestamp, constant(tz));
}

/** What clocks in `targetTz` show when those in `sourceTz` show `sourceTs`. Null is the session's zone. */
export function convert_timezone(
  sourceTz: Column | null | undefined,
  targetTz: Column,
  sourceTs: ColumnOrName,
): Column {
  return invoke("convert_timezone", ...ifGiven(sourceTz ?? undefined), targetTz, sourceTs);
}
