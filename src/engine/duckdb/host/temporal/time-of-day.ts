import { sparkError } from "../../../../errors/conditions.ts";
import type { Semantics } from "../../../../plan/typed.ts";
import { MICROS_PER_DAY } from "../../../../types/calendar.ts";
import { powerOfTen } from "../../../../types/exact.ts";
import { isFloating, LONG } from "../../../../types/standard-types.ts";
import { CLOCK_UNITS } from "../../../../types/time-units.ts";
import { eachRow, type HostFunction } from "../definition.ts";

function lengthOf(unit: string): bigint {
  const micros = CLOCK_UNITS.get(unit.toLowerCase());
  if (micros) return micros;
  const message = `A time has no unit "${unit}". It has ${[...CLOCK_UNITS.keys()].join(", ")}.`;
  throw sparkError("INVALID_PARAMETER_VALUE.TIME_UNIT", message, {
    as: "IllegalArgumentException",
  });
}

export const timeDiff: HostFunction<Semantics> = () =>
  eachRow((unit: string, start: bigint, end: bigint) => (end - start) / lengthOf(unit));

export const timeTrunc: HostFunction<Semantics> = () =>
  eachRow((unit: string, time: bigint) => time - (time % lengthOf(unit)));

/** A time from a count of `unit` microseconds since midnight. */
export const countedTime: HostFunction<{ unit: number }> = ({ unit }, { args: [type = LONG] }) => {
  const one = powerOfTen(type.kind === "decimal" ? type.scale : 0);
  return eachRow((count: number | bigint) => {
    const nanos = isFloating(type)
      ? Math.trunc(Number(count) * (unit * 1000))
      : (BigInt(count) * BigInt(unit * 1000)) / one;
    if (nanos >= 0 && nanos < MICROS_PER_DAY * 1000n) return BigInt(nanos) / 1000n;
    const message = `A time is from 0 to 86,400 seconds after midnight, not ${Number(nanos) / 1e9}.`;
    throw sparkError("DATETIME_FIELD_OUT_OF_BOUNDS.WITHOUT_SUGGESTION", message);
  });
};
