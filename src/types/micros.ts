import { floorDivide, MICROS_PER_DAY } from "./calendar.ts";

/** The length of each field of an interval: day, hour, minute and second. */
export const MICROS_PER_FIELD = [MICROS_PER_DAY, 3_600_000_000n, 60_000_000n, 1_000_000n];

/** The same for the fields year and month. */
export const MONTHS_PER_FIELD = [12n, 1n];

/** Microseconds as whole days, rounded down, and the microseconds into the last day. */
export function splitDays(total: bigint): { days: number; micros: number } {
  const days = floorDivide(total, MICROS_PER_DAY);
  return { days: Number(days), micros: Number(total - days * MICROS_PER_DAY) };
}

/** What a clock shows so many microseconds after midnight. */
export function clockOf(microsOfDay: number) {
  const seconds = Math.floor(microsOfDay / 1e6);
  const [hour, minute] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return { hour, minute, second: seconds % 60, micros: microsOfDay % 1e6 };
}
