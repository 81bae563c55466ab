import { exceptionOf, sparkError } from "../../../../errors/conditions.ts";
import type { Semantics } from "../../../../plan/typed.ts";
import type { CalendarIntervalCell } from "../../../../types/cell.ts";
import { divideHalfUp, fits, powerOfTen, saturated, wrappedCell } from "../../../../types/exact.ts";
import { isFloating, isIntegral, LONG } from "../../../../types/standard-types.ts";
import type { HostFunction } from "../definition.ts";
import { eachAttempt } from "./settings.ts";

const TOO_LONG = "The result is more than an interval holds.";

const byZero = () =>
  sparkError(
    "INTERVAL_DIVIDED_BY_ZERO",
    "An interval is divided by zero. Use try_divide to get null instead.",
  );

/** The cell for a calendar interval's part. What does not fit fails, or becomes what `loosely` makes of it. */
function partOf(value: bigint, bits: number, { ansi, isTry }: Semantics, loosely = value) {
  if (fits(value, bits) || !(ansi || isTry)) return wrappedCell(loosely, bits);
  throw sparkError("ARITHMETIC_OVERFLOW", TOO_LONG);
}

/** One calendar interval plus `sign` times another. */
export const calendarSum: HostFunction<Semantics & { sign: number }> = (config) =>
  eachAttempt(config, (a: CalendarIntervalCell, b: CalendarIntervalCell) =>
    a.map((part, at) =>
      partOf(BigInt(part) + BigInt(config.sign) * BigInt(b[at] ?? 0), at < 2 ? 32 : 64, config),
    ),
  );

/** A calendar interval times or over a double. The fraction of a month is lost, and that of a day kept. */
export const calendarScale: HostFunction<Semantics & { divides: boolean }> = (config) =>
  eachAttempt(config, (interval: CalendarIntervalCell, factor: number) => {
    if (config.divides && factor === 0) {
      if (config.ansi) throw byZero();
      return null;
    }
    const scale = (part: number | bigint) =>
      config.divides ? Number(part) / factor : Number(part) * factor;
    const [months = 0, days = 0, micros = 0] = interval.map(scale);
    const long = (value: number) =>
      saturated(BigInt(Math.max(-(2 ** 64), Math.min(value || 0, 2 ** 64))), 64);
    const int = (value: number) => {
      const whole = long(Math.trunc(value));
      return partOf(whole, 32, config, saturated(whole, 32));
    };
    return [
      int(months),
      int(days),
      long(Math.round(micros + 86_400e6 * (days - Number(int(days))))),
    ];
  });

/** A year-month or day-time interval times or over a number, with halves rounded away from zero. */
export const intervalScale: HostFunction<Semantics & { divides: boolean }> = (
  config,
  { args: [, type = LONG], returns },
) => {
  const bits = returns.kind === "daytimeinterval" ? 64 : 32;
  const one = powerOfTen(type.kind === "decimal" ? type.scale : 0);
  const exactly = (length: bigint, factor: bigint) =>
    config.divides ? divideHalfUp(length * one, factor) : divideHalfUp(length * factor, one);
  const roughly = (length: number, factor: number) => {
    const value = config.divides ? length / factor : length * factor;
    return Number.isFinite(value)
      ? BigInt(Math.sign(value) * Math.round(Math.abs(value)))
      : undefined;
  };
  return eachAttempt(config, (length: number | bigint, factor: number | bigint) => {
    if (config.divides && Number(factor) === 0) throw byZero();
    const result = isFloating(type)
      ? roughly(Number(length), Number(factor))
      : exactly(BigInt(length), BigInt(factor));
    if (result !== undefined && fits(result, bits)) return wrappedCell(result, bits);
    throw config.divides && isIntegral(type)
      ? sparkError("INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION", TOO_LONG)
      : exceptionOf("ArithmeticException", TOO_LONG, {});
  });
};
