import { exceptionOf, sparkError } from "../../../../errors/conditions.ts";
import type { Semantics } from "../../../../plan/typed.ts";
import {
  civilFromDays,
  daysFromCivil,
  daysInMonth,
  floorDivide,
  MICROS_PER_DAY,
} from "../../../../types/calendar.ts";
import type { CalendarIntervalCell } from "../../../../types/cell.ts";
import { splitDays } from "../../../../types/micros.ts";
import { type TimeZone, timeZoneOf } from "../../../../types/time-zone.ts";
import { eachRow, type HostFunction } from "../definition.ts";

/** Months, microseconds or all three parts, by the type of the interval. */
type Step = number | bigint | CalendarIntervalCell;

/** A longer list would outgrow the heap before it reached Spark's own limit. */
const MOST_STEPS = 50_000_000n;

function partsOf(step: Step): CalendarIntervalCell {
  if (typeof step === "number") return [step, 0, 0n];
  return typeof step === "bigint"
    ? [0, Number(step / MICROS_PER_DAY), step % MICROS_PER_DAY]
    : step;
}

/** Months and days are added on the wall clock. A day that the month lacks becomes its last. */
function advanced(
  start: bigint,
  [months, days, micros]: CalendarIntervalCell,
  times: number,
  zone: TimeZone,
): bigint {
  const elapsed = BigInt(times) * micros;
  if (times === 0 || (months === 0 && days === 0)) return start + elapsed;
  const local = splitDays(zone.toLocal(start));
  const date = civilFromDays(local.days);
  const total = date.year * 12 + date.month - 1 + times * months;
  const year = Math.floor(total / 12);
  const month = total - year * 12 + 1;
  const day = daysFromCivil(year, month, Math.min(date.day, daysInMonth(year, month)));
  return (
    zone.toInstant(BigInt(day + times * days) * MICROS_PER_DAY + BigInt(local.micros)) + elapsed
  );
}

function instants(
  start: bigint,
  stop: bigint,
  step: CalendarIntervalCell,
  zone: TimeZone,
): bigint[] {
  if (start === stop) return [start];
  const [months, days, micros] = step;
  const least = BigInt(28 * months + days) * MICROS_PER_DAY + micros;
  if (least * (stop - start) <= 0n)
    throw refusal("The step of a sequence should lead from its start to its stop.");
  if ((stop - start) / least > MOST_STEPS)
    throw sparkError("UNABLE_TO_ACQUIRE_MEMORY", "The sequence is too long. Take a larger step.");
  const list: bigint[] = [];
  for (
    let at = start;
    least > 0n ? at <= stop : at >= stop;
    at = advanced(start, step, list.length, zone)
  )
    list.push(at);
  return list;
}

function refusal(message: string): Error {
  return exceptionOf("IllegalArgumentException", message, {});
}

/** The dates or timestamps from one to another: a day apart, unless a step is given. */
export const timeSequence: HostFunction<Semantics> = ({ timeZone }, { args: [type] }) => {
  const utc = timeZoneOf("UTC");
  const zone = type?.kind === "timestamp_ntz" ? utc : timeZoneOf(timeZone);
  const stepOf = (step: Step | undefined, isBackwards: boolean) =>
    partsOf(step ?? [0, isBackwards ? -1 : 1, 0n]);
  if (type?.kind !== "date") {
    return eachRow((start: bigint, stop: bigint, step?: Step) =>
      instants(start, stop, stepOf(step, start > stop), zone),
    );
  }
  return eachRow((start: number, stop: number, given?: Step) => {
    const step = stepOf(given, start > stop);
    if (step[0] === 0 && step[1] === 0)
      throw refusal("The step of a sequence of dates should be a day or more.");
    const clock = step[2] === 0n ? utc : zone;
    const midnight = (day: number) => clock.toInstant(BigInt(day) * MICROS_PER_DAY);
    return instants(midnight(start), midnight(stop), step, clock).map((at) =>
      Number(floorDivide(clock.toLocal(at), MICROS_PER_DAY)),
    );
  });
};
