import type { Semantics } from "../../../../plan/typed.ts";
import {
  civilFromDays,
  daysFromCivil,
  floorDivide,
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
  weekdayOf,
} from "../../../../types/calendar.ts";
import { splitDays } from "../../../../types/micros.ts";
import { calendarCellOf, checkedMicros, instantNear, shifted } from "../../../../types/shifts.ts";
import { CALENDAR_UNITS, CLOCK_UNITS, truncationUnit } from "../../../../types/time-units.ts";
import { eachRow, type HostFunction } from "../definition.ts";
import { zoneFor } from "./settings.ts";

/** A month's mean length, for a first guess. */
const MICROS_PER_MONTH = 2_629_746n * MICROS_PER_SECOND;

/** The first day of the week, month, quarter or year that `days` is in. */
function startOf(days: number, unit = ""): number | null {
  if (unit === "week") return days - weekdayOf(days);
  const months = CALENDAR_UNITS.get(unit)?.months;
  if (!months) return null;
  const { year, month } = civilFromDays(days);
  return daysFromCivil(year, month - ((month - 1) % months), 1);
}

export const truncateDate: HostFunction<Semantics> = () =>
  eachRow((days: number, format: string) => startOf(days, truncationUnit(format)));

export const truncateTimestamp: HostFunction<Semantics> = (semantics, { returns }) => {
  const zone = zoneFor(returns, semantics);
  return eachRow((format: string, instant: bigint) => {
    const [unit, local] = [truncationUnit(format), zone.toLocal(instant)];
    const length = unit === "day" ? MICROS_PER_DAY : CLOCK_UNITS.get(unit ?? "");
    if (length)
      return checkedMicros(instantNear(instant, floorDivide(local, length) * length, zone));
    const day = startOf(splitDays(local).days, unit);
    return day === null ? null : checkedMicros(zone.toInstant(BigInt(day) * MICROS_PER_DAY));
  });
};

/** The last `origin + n * size` that is not after the timestamp. */
export const timeBucket: HostFunction<Semantics> = (semantics, { returns }) => {
  const zone = zoneFor(returns, semantics);
  return eachRow((size: number | bigint, instant: bigint, origin: bigint) => {
    const isMonths = typeof size === "number";
    const start = (n: bigint) =>
      shifted(origin, isMonths ? [Number(n) * size, 0, 0n] : calendarCellOf(n * size), zone);
    if (!isMonths && size < MICROS_PER_DAY) {
      return checkedMicros(origin + floorDivide(instant - origin, size) * size);
    }
    let n = floorDivide(instant - origin, isMonths ? BigInt(size) * MICROS_PER_MONTH : size);
    while (start(n + 1n) <= instant) n++;
    while (start(n) > instant) n--;
    return checkedMicros(start(n));
  });
};
