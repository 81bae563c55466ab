import { floorDivide, MICROS_PER_DAY } from "../calendar.ts";
import { findTimeZone, type TimeZone } from "../time-zone.ts";
import { trimBlanks, trimForCast } from "./blanks.ts";
import { dateCell, type Moment, timeOfDay, timestampCell, timestampNtzCell } from "./moment.ts";

const MICROS_PER_HOUR = 3_600_000_000;
const DATE = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T].*)?)?)?$/s;
const DATE_AND_TIME = /^([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](.+))?)?)?$/s;
const TIME = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?(\D.*)?)?)?$/s;

/** Spark's cast to a date: `2024`, `2024-3` or `2024-3-5`, the last with anything after a space or T. */
export function parseDate(text: string): number | undefined {
  return dateOf(DATE.exec(trimForCast(text)));
}

/**
 * Spark's cast to a timestamp: a date, a date and as much of a time as is given, or a time alone,
 * which is today's. A zone may follow the seconds, and takes the place of `zone`.
 */
export function parseTimestamp(text: string, zone: TimeZone): bigint | undefined {
  const moment = parseMoment(text) ?? parseTimeToday(text, zone);
  return moment && timestampCell(moment, zone);
}

/** Spark's cast to a timestamp_ntz, which passes over a zone in the text. */
export function parseTimestampNtz(text: string): bigint | undefined {
  const moment = parseMoment(text);
  return moment && timestampNtzCell(moment);
}

/** Spark's cast to a time: `8:30`, `T08`, `08:30:00.25` or `8:30 PM`. */
export function parseTimeOfDay(text: string): bigint | undefined {
  const [, clock = "", half] = /^(.*?)(?:\s*([ap])m)?$/is.exec(trimForCast(text)) ?? [];
  const isMarked = text.startsWith("T");
  const time =
    isMarked || clock.includes(":") ? parseTime(clock.slice(Number(isMarked))) : undefined;
  if (!time || time.zone) return undefined;
  if (!half) return BigInt(time.microsOfDay);
  const hour = Math.floor(time.microsOfDay / MICROS_PER_HOUR);
  if (hour < 1 || hour > 12) return undefined;
  const shift = (half.toLowerCase() === "p" ? 12 : 0) - (hour === 12 ? 12 : 0);
  return BigInt(time.microsOfDay + shift * MICROS_PER_HOUR);
}

/** A date with an optional time and zone, in the forms that Spark's casts take. */
export function parseMoment(text: string): Moment | undefined {
  const match = DATE_AND_TIME.exec(trimForCast(text));
  const days = dateOf(match);
  if (days === undefined) return undefined;
  const time = parseTime(match?.[4] ?? "0");
  return time && { days, microsOfDay: time.microsOfDay, zone: time.zone };
}

function parseTimeToday(text: string, sessionZone: TimeZone): Moment | undefined {
  const isMarked = text.startsWith("T");
  if (!isMarked && !text.includes(":")) return undefined;
  const time = parseTime(trimForCast(text).slice(isMarked ? 1 : 0));
  if (!time) return undefined;
  const now = (time.zone ?? sessionZone).toLocal(BigInt(Date.now()) * 1000n);
  return { ...time, days: Number(floorDivide(now, MICROS_PER_DAY)) };
}

function parseTime(text: string): Omit<Moment, "days"> | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hour, minute = "0", second = "0", fraction = "", zoneId] = match;
  const microsOfDay = timeOfDay(Number(hour), Number(minute), Number(second), fraction);
  const zone = zoneId === undefined ? undefined : findTimeZone(trimBlanks(zoneId));
  if (microsOfDay === undefined || (zoneId !== undefined && !zone)) return undefined;
  return { microsOfDay, zone };
}

function dateOf(match: RegExpExecArray | null): number | undefined {
  if (!match) return undefined;
  return dateCell(Number(match[1]), Number(match[2] ?? 1), Number(match[3] ?? 1));
}
