import { exceptionOf, sparkError } from "../../../../errors/conditions.ts";
import type { Semantics } from "../../../../plan/typed.ts";
import { floorDivide, MICROS_PER_DAY } from "../../../../types/calendar.ts";
import type { CalendarIntervalCell } from "../../../../types/cell.ts";
import { calendarCellOf, shifted } from "../../../../types/shifts.ts";
import { type TimeZone, timeZoneOf } from "../../../../types/time-zone.ts";
import { eachRow, type HostFunction } from "../definition.ts";

/** Months, microseconds or all three parts, by the type of the interval. */
type Step = number | bigint | CalendarIntervalCell;

/** A longer list would outgrow the heap before it reached Spark's own limit. */
const MOST_STEPS = 50_000_000n;

function partsOf(step: Step): CalendarIntervalCell {
  if (typeof step === "number") return [step, 0, 0n];
  return typeof step === "bigint" ? calendarCellOf(step) : step;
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
  // Each is counted from the start, so that a short month does not pull back those after it.
  const after = (steps: number) =>
    shifted(start, [steps * months, steps * days, BigInt(steps) * micros], zone);
  for (let at = start; least > 0n ? at <= stop : at >= stop; at = after(list.length)) list.push(at);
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
