import { Decimal } from "decimal.js";
import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import { sparkError } from "../../../errors/conditions.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, ifGiven, invoke } from "../invoke.ts";

/** Optional parameters that are all columns. */
type Columns<Order extends readonly string[]> = Optionals<
  { [Name in Order[number]]?: ColumnOrName },
  Order
>;

const FIELDS = ["years", "months", "days", "hours", "mins", "secs"] as const;
const ZONED = [...FIELDS, "timezone", "date", "time"] as const;
const UNZONED = [...FIELDS, "date", "time"] as const;
const YEAR_MONTH = ["years", "months"] as const;
const DAY_TIME = ["days", "hours", "mins", "secs"] as const;
const CALENDAR = [...YEAR_MONTH, "weeks", ...DAY_TIME] as const;

function timestampOf(name: string, order: readonly string[], args: readonly unknown[]): Column {
  const { date, time, timezone, ...given } = readOptionals(name, order, args);
  const fields = FIELDS.map((field) => given[field]);
  const hasFields = fields.some((field) => field !== undefined);
  if (hasFields && (date !== undefined || time !== undefined)) {
    const message = `${name} takes ${FIELDS.join(", ")}, or else date and time, but not both.`;
    throw sparkError("CANNOT_SET_TOGETHER", message);
  }
  return invoke(name, ...(hasFields ? fields : [date, time]), ...ifGiven(timezone));
}

function intervalOf(name: string, order: readonly string[], args: readonly unknown[]): Column {
  const given = readOptionals(name, order, args);
  return invoke(
    name,
    ...order.map((unit) => given[unit] ?? constant(unit === "secs" ? new Decimal(0) : 0)),
  );
}

/** The date with these fields. */
export function make_date(year: ColumnOrName, month: ColumnOrName, day: ColumnOrName): Column {
  return invoke("make_date", year, month, day);
}

/**
 * The timestamp with six fields, or with a `date` and a `time`, in `timezone` or the session's zone.
 *
 * @example
 * F.make_timestamp({ date: F.expr("date'2024-03-09'"), time: F.expr("time'08:15'") }); // => 2024-03-09 08:15:00
 */
export function make_timestamp(...args: Columns<typeof ZONED>): Column {
  return timestampOf("make_timestamp", ZONED, args);
}

/** Like `make_timestamp`, with null for a field out of its range. */
export function try_make_timestamp(...args: Columns<typeof ZONED>): Column {
  return timestampOf("try_make_timestamp", ZONED, args);
}

/** Like `make_timestamp`, from the six fields alone. */
export function make_timestamp_ltz(
  years: ColumnOrName,
  months: ColumnOrName,
  days: ColumnOrName,
  hours: ColumnOrName,
  mins: ColumnOrName,
  secs: ColumnOrName,
  ...rest: Columns<["timezone"]>
): Column {
  const { timezone } = readOptionals("make_timestamp_ltz", ["timezone"], rest);
  return invoke("make_timestamp_ltz", years, months, days, hours, mins, secs, ...ifGiven(timezone));
}

/** Like `make_timestamp_ltz`, with null for a field out of its range. */
export function try_make_timestamp_ltz(
  years: ColumnOrName,
  months: ColumnOrName,
  days: ColumnOrName,
  hours: ColumnOrName,
  mins: ColumnOrName,
  secs: ColumnOrName,
  ...rest: Columns<["timezone"]>
): Column {
  const { timezone } = readOptionals("try_make_timestamp_ltz", ["timezone"], rest);
  return invoke(
    "try_make_timestamp_ltz",
    years,
    months,
    days,
    hours,
    mins,
    secs,
    ...ifGiven(timezone),
  );
}

/** The timestamp_ntz with six fields, or with a `date` and a `time`. */
export function make_timestamp_ntz(...args: Columns<typeof UNZONED>): Column {
  return timestampOf("make_timestamp_ntz", UNZONED, args);
}

/** Like `make_timestamp_ntz`, with null for a field out of its range. */
export function try_make_timestamp_ntz(...args: Columns<typeof UNZONED>): Column {
  return timestampOf("try_make_timestamp_ntz", UNZONED, args);
}

/**
 * A calendar interval, which keeps months, days and seconds apart. An amount that is left out is zero.
 *
 * @example
 * F.make_interval({ months: F.lit(14), weeks: F.lit(1) }); // => 1 years 2 months 7 days
 */
export function make_interval(...args: Columns<typeof CALENDAR>): Column {
  return intervalOf("make_interval", CALENDAR, args);
}

/** Like `make_interval`, with null where it overflows. */
export function try_make_interval(...args: Columns<typeof CALENDAR>): Column {
  return intervalOf("try_make_interval", CALENDAR, args);
}

/** A day-time interval. An amount that is left out is zero. */
export function make_dt_interval(...args: Columns<typeof DAY_TIME>): Column {
  return intervalOf("make_dt_interval", DAY_TIME, args);
}

/** A year-month interval. An amount that is left out is zero. */
export function make_ym_interval(...args: Columns<typeof YEAR_MONTH>): Column {
  return intervalOf("make_ym_interval", YEAR_MONTH, args);
}
