import { civilFromDays } from "../calendar.ts";
import { clockOf, splitDays } from "../micros.ts";

/** A date as `2024-01-31`. A year outside 0 to 9999 has a sign. */
export function dateText(days: number): string {
  const { year, month, day } = civilFromDays(days);
  const sign = year < 0 ? "-" : year > 9999 ? "+" : "";
  return `${sign}${padded(Math.abs(year), 4)}-${padded(month)}-${padded(day)}`;
}

/** A time of day as `08:05:00.25`, with no trailing zeros in the fraction. */
export function timeText(microsOfDay: number): string {
  const { hour, minute, second, micros } = clockOf(microsOfDay);
  return `${padded(hour)}:${padded(minute)}:${padded(second)}${fractionText(micros)}`;
}

/** The date and time that lie `localMicros` after the start of 1970 on the wall clock. */
export function dateTimeText(localMicros: bigint): string {
  const { days, micros } = splitDays(localMicros);
  return `${dateText(days)} ${timeText(micros)}`;
}

export function fractionText(micros: number): string {
  return micros === 0 ? "" : `.${padded(micros, 6).replace(/0+$/, "")}`;
}

export function padded(value: number | bigint, width = 2): string {
  return String(value).padStart(width, "0");
}
