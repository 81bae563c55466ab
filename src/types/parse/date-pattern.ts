import { civilFromDays } from "../calendar.ts";
import { piecesOf } from "../date-pattern.ts";
import type { TimeZone } from "../time-zone.ts";
import { dateCell, type Moment, timeOfDay } from "./moment.ts";
import { type Field, type NumberStep, type Step, stepsOf, type ZoneStep } from "./pattern-steps.ts";

type Fields = { [Name in Field]?: number };

/** How far a text has been read, and what it has given. */
interface Progress {
  position: number;
  fields: Fields;
  zone: TimeZone | undefined;
}

const SIGNED_DIGITS = /([+-]?)(\d*)/y;

/**
 * A reader of text in one of Java's date patterns, as Spark applies them: strictly, in English and
 * in either case. What the pattern leaves out is taken from 1970-01-01 00:00.
 */
export function compileDatePattern(pattern: string): (text: string) => Moment | undefined {
  return readerOf(pattern, resolveDate);
}

/** The same for a time of day. Java checks the fields of a date only where they make a whole one. */
export function compileTimePattern(pattern: string): (text: string) => Moment | undefined {
  return readerOf(pattern, (fields) => {
    const { year, era, yearOfEra, month, day, dayOfYear } = fields;
    const hasYear = year !== undefined || (era !== undefined && yearOfEra !== undefined);
    const hasDay = dayOfYear !== undefined || (month !== undefined && day !== undefined);
    return hasYear && hasDay ? resolveDate(fields) : 0;
  });
}

function readerOf(
  pattern: string,
  daysOf: (fields: Fields) => number | undefined,
): (text: string) => Moment | undefined {
  const steps = stepsOf(piecesOf(pattern, "read"));
  return (text) => {
    const progress: Progress = { position: 0, fields: {}, zone: undefined };
    if (!readSteps(steps, text, progress) || progress.position < text.length) return undefined;
    const [days, microsOfDay] = [daysOf(progress.fields), resolveTime(progress.fields)];
    if (days === undefined || microsOfDay === undefined) return undefined;
    return { days, microsOfDay, zone: progress.zone };
  };
}

function readSteps(steps: readonly Step[], text: string, progress: Progress): boolean {
  const take = (expected: string): boolean => {
    const end = progress.position + expected.length;
    const isNext = text.slice(progress.position, end).toLowerCase() === expected;
    if (isNext) progress.position = end;
    return isNext;
  };
  return steps.every((step, index) => {
    switch (step.kind) {
      case "literal":
        return take(step.text);
      case "name": {
        const found = step.names.findIndex(take);
        return found >= 0 && record(progress.fields, step.field, found + 1);
      }
      case "number":
        return readNumber(step, digitsReserved(steps, index + 1), text, progress);
      case "zone":
        return readZone(step, text, progress);
      default: {
        const attempt = { ...progress, fields: { ...progress.fields } };
        if (readSteps(step.steps, text, attempt)) Object.assign(progress, attempt);
        return true;
      }
    }
  });
}

/** A number leaves digits to the fixed-width numbers that follow it directly, as in `yyyyMMdd`. */
function digitsReserved(steps: readonly Step[], from: number): number {
  const step = steps[from];
  const isFixed = step?.kind === "number" && step.fewest === step.most;
  return isFixed ? step.most + digitsReserved(steps, from + 1) : 0;
}

function readNumber(step: NumberStep, reserved: number, text: string, progress: Progress): boolean {
  SIGNED_DIGITS.lastIndex = progress.position;
  const [, sign = "", run = ""] = SIGNED_DIGITS.exec(text) ?? [];
  const room = Math.max(step.fewest, Math.min(step.most, run.length - reserved));
  if (run.length < room) return false;
  // Java leaves the last digit unread where the number would outgrow a long.
  const width = outgrowsLong(sign + run.slice(0, room)) ? room - 1 : room;
  const digits = run.slice(0, width);
  const needsPlus = step.sign === "beyondWidth" && width > step.fewest;
  const isSignRight =
    sign === "-" ? step.sign !== "none" && Number(digits) > 0 : needsPlus === (sign === "+");
  progress.position += sign.length + width;
  return isSignRight && record(progress.fields, step.field, numberOf(step, sign, digits));
}

function outgrowsLong(text: string): boolean {
  return text.length > 18 && BigInt(text) !== BigInt.asIntN(64, BigInt(text));
}

function numberOf({ field, most }: NumberStep, sign: string, digits: string): number {
  if (field === "nanosecond") return Number(digits.padEnd(9, "0"));
  return Number(sign + digits) + (field.startsWith("year") && most === 2 ? 2000 : 0);
}

function readZone({ form, find }: ZoneStep, text: string, progress: Progress): boolean {
  form.lastIndex = progress.position;
  const [id = ""] = form.exec(text) ?? [];
  progress.position += id.length;
  progress.zone = id ? find(id) : undefined;
  return progress.zone !== undefined;
}

/** A field that is given twice must say the same both times. Only years are negative. */
function record(fields: Fields, field: Field, value: number): boolean {
  fields[field] ??= value;
  return fields[field] === value && (value >= 0 || field === "year");
}

/** Without its era, which an optional section may have held, a year of an era does not count. */
function yearOf({ year = 1970, era, yearOfEra }: Fields): number | undefined {
  if (era === undefined || yearOfEra === undefined) return year;
  if (yearOfEra < 1) return undefined;
  return era === 1 ? 1 - yearOfEra : yearOfEra;
}

function resolveDate(fields: Fields): number | undefined {
  const { month, day, dayOfYear } = fields;
  const year = yearOf(fields);
  if (year === undefined) return undefined;
  if (dayOfYear === undefined) return dateCell(year, month ?? 1, day ?? 1);
  const newYear = dateCell(year, 1, 1);
  if (newYear === undefined) return undefined;
  const days = newYear + dayOfYear - 1;
  const date = civilFromDays(days);
  const agrees = (month ?? date.month) === date.month && (day ?? date.day) === date.day;
  return date.year === year && agrees ? days : undefined;
}

function resolveTime(given: Fields): number | undefined {
  const fields = { ...given };
  const wrap = (from: Field, to: Field, period: number): boolean => {
    const value = fields[from];
    return (
      value === undefined || (value >= 1 && value <= period && record(fields, to, value % period))
    );
  };
  if (!wrap("hourFrom1", "hour", 24) || !wrap("halfDayHourFrom1", "halfDayHour", 12)) {
    return undefined;
  }
  const { halfDay, halfDayHour, minute = 0, second = 0, nanosecond = 0 } = fields;
  const hour = fields.hour ?? (halfDayHour ?? 0) + (halfDay === 2 ? 12 : 0);
  const half = hour < 12 ? 1 : 2;
  if ((halfDayHour ?? hour % 12) !== hour % 12 || (halfDay ?? half) !== half) return undefined;
  return timeOfDay(hour, minute, second, String(nanosecond).padStart(9, "0"));
}
