import { exceptionOf, sparkError } from "../../../../errors/conditions.ts";
import type { Semantics } from "../../../../plan/typed.ts";
import { daysFromCivil, isCivilDate, MICROS_PER_DAY } from "../../../../types/calendar.ts";
import { fits, powerOfTen, saturated } from "../../../../types/exact.ts";
import { checkedDays, checkedMicros } from "../../../../types/shifts.ts";
import { isFloating, LONG } from "../../../../types/standard-types.ts";
import { timeZoneOf } from "../../../../types/time-zone.ts";
import { eachRow, type HostFunction } from "../definition.ts";
import { nullOr, zoneFor } from "./settings.ts";

const MINUTE = 60_000_000n;

const clockMicros = (hour: number, minute: number, micros: bigint) =>
  (BigInt(hour) * 60n + BigInt(minute)) * MINUTE + micros;

const isClock = (hour: number, minute: number, micros: bigint) =>
  hour >= 0 && hour < 24 && minute >= 0 && minute < 60 && micros >= 0n && micros < MINUTE;

const outOfBounds = (what: string) =>
  sparkError("DATETIME_FIELD_OUT_OF_BOUNDS.WITHOUT_SUGGESTION", `There is no ${what}.`);

const noDate = (year: number, month: number, day: number) =>
  outOfBounds(`day ${day} of month ${month} in the year ${year}`);

const noClock = (hour: number, minute: number, micros: bigint) =>
  outOfBounds(`time of ${hour} hours, ${minute} minutes and ${Number(micros) / 1e6} seconds`);

const isDate = (year: number, month: number, day: number) =>
  Math.abs(year) < 1e9 && isCivilDate(year, month, day);

export const makeDate: HostFunction<Semantics> = (semantics) =>
  eachRow((...date: [number, number, number]) =>
    isDate(...date)
      ? checkedDays(daysFromCivil(...date))
      : nullOr(semantics, () => noDate(...date)),
  );

export const makeTime: HostFunction<Semantics> = () =>
  eachRow((...clock: [number, number, bigint]) => {
    if (isClock(...clock)) return clockMicros(...clock);
    throw noClock(...clock);
  });

/** The second 60 is the start of the next minute. */
export const makeTimestamp: HostFunction<Semantics> = (semantics, { returns }) =>
  eachRow(
    (
      year: number,
      month: number,
      day: number,
      hour: number,
      minute: number,
      micros: bigint,
      id?: string,
    ) => {
      const zone = id === undefined ? zoneFor(returns, semantics) : timeZoneOf(id);
      if (micros > MINUTE && micros < MINUTE + 1_000_000n) {
        const message = `The second 60 can have no fraction, as ${Number(micros) / 1e6} does.`;
        return nullOr(semantics, () => sparkError("INVALID_FRACTION_OF_SECOND", message));
      }
      if (!isDate(year, month, day)) return nullOr(semantics, () => noDate(year, month, day));
      if (!isClock(hour, minute, micros === MINUTE ? 0n : micros)) {
        return nullOr(semantics, () => noClock(hour, minute, micros));
      }
      const midnight = BigInt(daysFromCivil(year, month, day)) * MICROS_PER_DAY;
      return checkedMicros(zone.toInstant(midnight + clockMicros(hour, minute, micros)));
    },
  );

export const joinTimestamp: HostFunction<Semantics> = (semantics, { returns }) =>
  eachRow((days: number, time: bigint = 0n, id?: string) => {
    const zone = id === undefined ? zoneFor(returns, semantics) : timeZoneOf(id);
    return checkedMicros(zone.toInstant(BigInt(days) * MICROS_PER_DAY + time));
  });

/** A timestamp from a count of `unit` microseconds since 1970. */
export const countedTimestamp: HostFunction<{ unit: number }> = (
  { unit },
  { args: [type = LONG] },
) => {
  if (isFloating(type)) {
    return eachRow((count: number) => {
      const micros = Math.max(-(2 ** 64), Math.min(Math.trunc(count * unit), 2 ** 64));
      return Number.isFinite(count) ? saturated(BigInt(micros), 64) : null;
    });
  }
  const one = powerOfTen(type.kind === "decimal" ? type.scale : 0);
  return eachRow((count: number | bigint) => {
    const scaled = BigInt(count) * BigInt(unit);
    if (scaled % one !== 0n) {
      throw exceptionOf(
        "ArithmeticException",
        "A timestamp has six digits after the second. Round the seconds first.",
        {},
      );
    }
    if (fits(scaled / one, 64) || type.kind === "decimal") return checkedMicros(scaled / one);
    throw sparkError("DATETIME_OVERFLOW", `${count} is too far from 1970 for a timestamp.`);
  });
};

const TOO_LONG = "The amounts are more than an interval holds.";

export const makeInterval: HostFunction<Semantics> = (semantics) =>
  eachRow(
    (
      years: number,
      months: number,
      weeks: number,
      days: number,
      ...clock: [number, number, bigint]
    ) => {
      const counts = [years * 12, years * 12 + months, weeks * 7, weeks * 7 + days];
      if (counts.every((count) => (count | 0) === count) && fits(clockMicros(...clock), 64)) {
        return [years * 12 + months, weeks * 7 + days, clockMicros(...clock)];
      }
      return nullOr(semantics, () => sparkError("ARITHMETIC_OVERFLOW", TOO_LONG));
    },
  );

export const makeDayTimeInterval: HostFunction<Semantics> = () =>
  eachRow((days: number, ...clock: [number, number, bigint]) => {
    const micros = BigInt(days) * MICROS_PER_DAY + clockMicros(...clock);
    if (fits(micros, 64)) return micros;
    throw sparkError("INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION", TOO_LONG);
  });

export const makeYearMonthInterval: HostFunction<Semantics> = () =>
  eachRow((years: number, months: number) => {
    const total = years * 12 + months;
    if ((total | 0) === total) return total;
    throw sparkError("INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION", TOO_LONG);
  });
