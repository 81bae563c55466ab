import type { Temporal } from "temporal-polyfill";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import { daysFromCivil, floorDivide, MICROS_PER_DAY } from "./calendar.ts";
import { fits } from "./exact.ts";
import { epochMicrosOf } from "./timestamp.ts";

/** What a calendar and a clock show. */
export type WallClock = Pick<Temporal.PlainDateTime, "year" | "month" | "day"> & Clock;
export type Clock = Pick<
  Temporal.PlainTime,
  "hour" | "minute" | "second" | "millisecond" | "microsecond"
>;

/** The date and time of `value` in the ISO calendar. A `Date` gives them in the local zone. */
export function wallClockOf(value: Date | Temporal.PlainDateTime): WallClock {
  if (!(value instanceof Date)) return value.withCalendar("iso8601");
  return {
    microsecond: Number(epochMicrosOf(value) - BigInt(value.getTime()) * 1000n),
    millisecond: value.getMilliseconds(),
    second: value.getSeconds(),
    minute: value.getMinutes(),
    hour: value.getHours(),
    day: value.getDate(),
    month: value.getMonth() + 1,
    year: value.getFullYear(),
  };
}

export function dateCell(value: Temporal.PlainDate): number {
  return daysOf(value.calendarId === "iso8601" ? value : value.withCalendar("iso8601"));
}

export function daysOf({ year, month, day }: Omit<WallClock, keyof Clock>): number {
  return daysFromCivil(year, month, day);
}

export function timeCell({ hour, minute, second, millisecond, microsecond }: Clock): bigint {
  return BigInt(((hour * 60 + minute) * 60 + second) * 1e6 + millisecond * 1e3 + microsecond);
}

export function timestampNtzCell(value: Date | Temporal.PlainDateTime): bigint {
  const wallClock = wallClockOf(value);
  return BigInt(daysOf(wallClock)) * MICROS_PER_DAY + timeCell(wallClock);
}

export function timestampCell(value: Date | Temporal.Instant): bigint {
  return value instanceof Date ? epochMicrosOf(value) : floorDivide(value.epochNanoseconds, 1000n);
}

export function intervalCell(value: Temporal.Duration): bigint {
  if (value.years !== 0 || value.months !== 0) throw notImplemented("An interval of months");
  const hours = (BigInt(value.weeks) * 7n + BigInt(value.days)) * 24n + BigInt(value.hours);
  const seconds = (hours * 60n + BigInt(value.minutes)) * 60n + BigInt(value.seconds);
  const millis = seconds * 1000n + BigInt(value.milliseconds);
  const micros = millis * 1000n + BigInt(value.microseconds) + BigInt(value.nanoseconds) / 1000n;
  if (fits(micros, 64)) return micros;
  throw sparkError("VALUE_OUT_OF_BOUNDS", `${value} is longer than an interval can be.`);
}

/** The instant at which local clocks show `value`, as PySpark reads a datetime with no zone. */
export function localTimestampCell(value: Temporal.PlainDateTime): bigint {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timestampCell(value.toZonedDateTime(timeZone).toInstant());
}
