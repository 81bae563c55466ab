import { exceptionOf, sparkError } from "../errors/conditions.ts";
import { civilFromDays, daysFromCivil, daysInMonth, MICROS_PER_DAY } from "./calendar.ts";
import type { CalendarIntervalCell } from "./cell.ts";
import { fits } from "./exact.ts";
import { splitDays } from "./micros.ts";
import type { TimeZone } from "./time-zone.ts";

/** The day so many months after `days`, or the last of that month if it is shorter. */
export function plusMonths(days: number, months: number): number {
  const date = civilFromDays(days);
  const total = date.year * 12 + date.month - 1 + months;
  const year = Math.floor(total / 12);
  const month = total - year * 12 + 1;
  return daysFromCivil(year, month, Math.min(date.day, daysInMonth(year, month)));
}

/** Months and days move the calendar and keep the clock. Microseconds are time that passes. */
export function shifted(
  instant: bigint,
  [months, days, micros]: CalendarIntervalCell,
  zone: TimeZone,
): bigint {
  const move = (from: bigint, toDay: (day: number) => number) => {
    const local = zone.toLocal(from);
    const { days: day } = splitDays(local);
    return instantNear(from, local + BigInt(toDay(day) - day) * MICROS_PER_DAY, zone);
  };
  const inMonth = months ? move(instant, (day) => plusMonths(day, months)) : instant;
  return (days ? move(inMonth, (day) => day + days) : inMonth) + micros;
}

/** A day-time interval as Spark adds it: its whole days count on the calendar. */
export function calendarCellOf(micros: bigint): CalendarIntervalCell {
  return [0, Number(micros / MICROS_PER_DAY), micros % MICROS_PER_DAY];
}

/** The instant at which clocks show `local`. Of two, it is the one with the offset of `reference`. */
export function instantNear(reference: bigint, local: bigint, zone: TimeZone): bigint {
  const kept = local - (zone.toLocal(reference) - reference);
  return zone.toLocal(kept) === local ? kept : zone.toInstant(local);
}

/** `days`, if a date can count that far. */
export function checkedDays(days: number): number {
  if ((days | 0) === days) return days;
  throw sparkError("ARITHMETIC_OVERFLOW", "A date cannot be over five million years from 1970.");
}

/** `micros`, if 64 bits can hold it. Spark has no condition for this overflow. */
export function checkedMicros(micros: bigint): bigint {
  if (fits(micros, 64)) return micros;
  throw exceptionOf("ArithmeticException", "A time or an interval is beyond 292,000 years.", {});
}
