import { daysFromCivil, isCivilDate, MICROS_PER_DAY } from "../calendar.ts";
import { fits } from "../exact.ts";
import type { TimeZone } from "../time-zone.ts";

/** A date and a time as some text gave them, with the zone that it named, if any. */
export interface Moment {
  readonly days: number;
  readonly microsOfDay: number;
  readonly zone: TimeZone | undefined;
}

/** The cell of a date, if the calendar has that day and 32 bits can count to it. */
export function dateCell(year: number, month: number, day: number): number | undefined {
  if (!isCivilDate(year, month, day)) return undefined;
  const days = daysFromCivil(year, month, day);
  return (days | 0) === days ? days : undefined;
}

/** Microseconds since midnight, if a clock shows that time. `fraction` is cut at six digits. */
export function timeOfDay(
  hour: number,
  minute: number,
  second: number,
  fraction: string,
): number | undefined {
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  return ((hour * 60 + minute) * 60 + second) * 1e6 + Number(fraction.slice(0, 6).padEnd(6, "0"));
}

/** The cell of a timestamp. `zone` applies unless the moment has its own. */
export function timestampCell(moment: Moment, zone: TimeZone): bigint | undefined {
  return ifLong((moment.zone ?? zone).toInstant(wallClockOf(moment)));
}

/** The cell of a timestamp_ntz. The moment's zone plays no part. */
export function timestampNtzCell(moment: Moment): bigint | undefined {
  return ifLong(wallClockOf(moment));
}

/** The microseconds since 1970 that the moment shows on its clock. */
export function wallClockOf({ days, microsOfDay }: Moment): bigint {
  return BigInt(days) * MICROS_PER_DAY + BigInt(microsOfDay);
}

function ifLong(micros: bigint): bigint | undefined {
  return fits(micros, 64) ? micros : undefined;
}
