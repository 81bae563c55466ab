import { sparkError } from "../../../../errors/conditions.ts";
import type { Semantics } from "../../../../plan/typed.ts";
import {
  civilFromDays,
  DAY_NAMES,
  daysInMonth,
  MICROS_PER_DAY,
  weekdayOf,
} from "../../../../types/calendar.ts";
import type { CalendarIntervalCell } from "../../../../types/cell.ts";
import { fits } from "../../../../types/exact.ts";
import { timeText } from "../../../../types/format/temporal.ts";
import { splitDays } from "../../../../types/micros.ts";
import {
  calendarCellOf,
  checkedDays,
  checkedMicros,
  plusMonths,
  shifted,
} from "../../../../types/shifts.ts";
import { CALENDAR_UNITS, CLOCK_UNITS } from "../../../../types/time-units.ts";
import { timeZoneOf } from "../../../../types/time-zone.ts";
import { eachRow, type HostFunction } from "../definition.ts";
import { eachAttempt, nullOr, zoneFor } from "./settings.ts";

type IntervalCell = number | bigint | CalendarIntervalCell;

function signedParts(cell: IntervalCell, sign: number): CalendarIntervalCell {
  if (typeof cell === "number") return [sign * cell, 0, 0n];
  const [months, days, micros] = typeof cell === "bigint" ? calendarCellOf(cell) : cell;
  return [sign * months, sign * days, BigInt(sign) * micros];
}

/** A date, a time or a timestamp, plus `sign` times an interval of any kind. */
export const shiftMoment: HostFunction<Semantics & { sign: number }> = (config, { returns }) => {
  const { sign, ansi, isTry, timeZone } = config;
  if (returns.kind === "time") {
    return eachAttempt(config, (time: bigint, interval: bigint) => {
      const result = time + BigInt(sign) * interval;
      if (result >= 0n && result < MICROS_PER_DAY) return result;
      // Spark adds in nanoseconds.
      const fits = BigInt.asIntN(64, result * 1000n) === result * 1000n;
      throw sparkError(
        fits ? "DATETIME_OVERFLOW" : "ARITHMETIC_OVERFLOW",
        `The interval takes ${timeText(Number(time))} past midnight.`,
      );
    });
  }
  const zone = timeZoneOf(returns.kind === "timestamp_ntz" ? "UTC" : timeZone);
  if (returns.kind !== "date") {
    return eachAttempt(config, (instant: bigint, interval: IntervalCell) =>
      checkedMicros(shifted(instant, signedParts(interval, sign), zone)),
    );
  }
  return eachAttempt(config, (date: number, interval: IntervalCell) => {
    const parts = signedParts(interval, sign);
    if (parts[2] === 0n) return checkedDays(plusMonths(date, parts[0]) + parts[1]);
    if (ansi || isTry) {
      const message =
        "An interval with hours, minutes or seconds needs a timestamp. Cast the date to one.";
      throw sparkError("INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION", message);
    }
    const midnight = zone.toInstant(BigInt(date) * MICROS_PER_DAY);
    return splitDays(zone.toLocal(shifted(midnight, parts, zone))).days;
  });
};

/** The day-time interval between two dates or two timestamps, as the wall clock has it. */
export const momentsApart: HostFunction<Semantics> = (semantics, { args: [type] }) => {
  const zone = zoneFor(type, semantics);
  const local = (cell: number | bigint) =>
    typeof cell === "number" ? BigInt(cell) * MICROS_PER_DAY : zone.toLocal(cell);
  return eachAttempt(semantics, (end: number | bigint, start: number | bigint) =>
    checkedMicros(local(end) - local(start)),
  );
};

export const nextDay: HostFunction<Semantics> = (semantics) =>
  eachRow((days: number, name: string) => {
    const wanted = DAY_NAMES.findIndex((day) =>
      [day.slice(0, 2), day.slice(0, 3), day].some(
        (form) => form.toUpperCase() === name.toUpperCase(),
      ),
    );
    if (wanted >= 0) return (days + 1 + ((wanted - weekdayOf(days) + 6) % 7)) | 0;
    const message = `"${name}" is no day of the week. Write one as Mo, Mon or Monday.`;
    return nullOr(semantics, () => sparkError("ILLEGAL_DAY_OF_WEEK", message));
  });

/** Whole months between like days of the month, and otherwise with a fraction in 31sts. */
export const monthsBetween: HostFunction<Semantics> = ({ timeZone }) => {
  const zone = timeZoneOf(timeZone);
  const placeOf = (instant: bigint) => {
    const { days } = splitDays(zone.toLocal(instant));
    const { year, month, day } = civilFromDays(days);
    const elapsed = (instant - zone.toInstant(BigInt(days) * MICROS_PER_DAY)) / 1_000_000n;
    const isLast = day === daysInMonth(year, month);
    return { months: year * 12 + month, day, isLast, seconds: day * 86_400 + Number(elapsed) };
  };
  return eachRow((end: bigint, start: bigint, rounds: boolean) => {
    const [a, b] = [placeOf(end), placeOf(start)];
    if (a.day === b.day || (a.isLast && b.isLast)) return a.months - b.months;
    const months = a.months - b.months + (a.seconds - b.seconds) / (31 * 86_400);
    return rounds ? Math.round(months * 1e8) / 1e8 + 0 : months;
  });
};

function unknownUnit(unit: string): Error {
  const known = [...CALENDAR_UNITS.keys(), ...CLOCK_UNITS.keys()].join(", ");
  return sparkError(
    "INVALID_PARAMETER_VALUE.DATETIME_UNIT",
    `There is no unit "${unit}". There are ${known}.`,
    {
      as: "IllegalArgumentException",
    },
  );
}

export const timestampAdd: HostFunction<Semantics> = (semantics, { returns }) => {
  const zone = zoneFor(returns, semantics);
  return eachRow((written: string, count: bigint, instant: bigint) => {
    const unit = written.toLowerCase().replace("dayofyear", "day");
    const [micros = 0n, span] = [CLOCK_UNITS.get(unit), CALENDAR_UNITS.get(unit)];
    if (!micros && !span) throw unknownUnit(written);
    const [months, days] = [Number(count) * (span?.months ?? 0), Number(count) * (span?.days ?? 0)];
    const isNear = Math.abs(months + days) < 2 ** 31 && fits(count * micros, 64);
    const result = isNear && shifted(instant, [months, days, count * micros], zone);
    if (result !== false && fits(result, 64)) return result;
    throw sparkError(
      "DATETIME_OVERFLOW",
      `Adding ${count} of the unit ${unit} leaves the range of timestamps.`,
    );
  });
};

/** The number of whole units between two timestamps, as the wall clock has it. */
export const timestampDiff: HostFunction<Semantics> = ({ timeZone }) => {
  const zone = timeZoneOf(timeZone);
  return eachRow((unit: string, from: bigint, to: bigint) => {
    const [start, end] = [zone.toLocal(from), zone.toLocal(to)];
    const [micros, span] = [
      CLOCK_UNITS.get(unit.toLowerCase()),
      CALENDAR_UNITS.get(unit.toLowerCase()),
    ];
    if (micros) return checkedMicros((end - start) / micros);
    if (!span) throw unknownUnit(unit);
    const days = (end - start) / MICROS_PER_DAY;
    if (span.days) return days / BigInt(span.days);
    const first = splitDays(start).days;
    return BigInt(Math.trunc((rankOf(first + Number(days)) - rankOf(first)) / 32 / span.months));
  });
};

/** A count in which every month has 32 days, so that whole months are a plain quotient. */
function rankOf(days: number): number {
  const { year, month, day } = civilFromDays(days);
  return (year * 12 + month) * 32 + day;
}
