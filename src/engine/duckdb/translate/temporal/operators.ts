import type { Call } from "../../../../plan/typed.ts";
import { MICROS_PER_DAY } from "../../../../types/calendar.ts";
import { failure } from "../../sql/failure.ts";
import { NULL, raw, sql } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { bindBoth, onlyIf, tryStored } from "../../sql/templates.ts";
import { hosted } from "../hosted.ts";
import type { ScalarTranslation, Template } from "../translation.ts";
import { isOnWallClock, isOrdinary, isWithin } from "./moments.ts";
import { type Quick, withShortcut } from "./shortcut.ts";

const symbolOf = (sign: number) => raw(sign > 0 ? "+" : "-");

/** A moment plus `sign` times an interval, or a count of months. */
export function shiftBy(sign: number): Template {
  return withShortcut(
    ({ semantics, type }, ...args) => hostCall("shiftMoment", { ...semantics, sign }, args, type),
    ({ args: [, interval], type, semantics }) => {
      const kind = interval?.type.kind;
      const isPlain = type.kind !== "time" && kind !== "interval";
      if (!isPlain || !isOnWallClock(type, semantics.timeZone)) return undefined;
      const [unit, limit] =
        kind === "daytimeinterval" ? ["microseconds", 10n ** 18n] : ["months", 1e6];
      return (moment, length) =>
        onlyIf(
          sql`${isOrdinary(moment)} AND ${isWithin(length, limit)}`,
          sql`${moment} ${symbolOf(sign)} to_${raw(unit)}(${length})`,
        );
    },
  );
}

function combined(sign: number): Template {
  return ({ type, semantics }, first, second) => {
    if (type.kind === "interval") {
      return hostCall("calendarSum", { ...semantics, sign }, [first, second], type);
    }
    const overflow = semantics.isTry
      ? NULL
      : failure(
          "INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION",
          "The result is more than an interval holds. Use try_add or try_subtract to get null instead.",
        );
    return bindBoth(first, second, (a, b) => {
      const result = tryStored(sql`CAST(${a} AS HUGEINT) ${symbolOf(sign)} ${b}`, type);
      return sql`coalesce(${result}, ${onlyIf(sql`${a} IS NOT NULL AND ${b} IS NOT NULL`, overflow)})`;
    });
  };
}

const scaled =
  (name: "intervalScale" | "calendarScale", divides: boolean): Template =>
  ({ type, semantics }, ...args) =>
    hostCall(name, { ...semantics, divides }, args, type);

function quickApart({ args, semantics }: Call): Quick | undefined {
  if (!args.every(({ type }) => isOnWallClock(type, semantics.timeZone))) return undefined;
  return (end, start) =>
    onlyIf(
      sql`${isOrdinary(end)} AND ${isOrdinary(start)}`,
      end.type.kind === "date"
        ? sql`(${end} - ${start}) * ${MICROS_PER_DAY}`
        : sql`epoch_us(${end}) - epoch_us(${start})`,
    );
}

export const OPERATORS = {
  $moment_plus: shiftBy(1),
  $moment_minus: shiftBy(-1),
  $interval_plus: combined(1),
  $interval_minus: combined(-1),
  $interval_times: scaled("intervalScale", false),
  $interval_over: scaled("intervalScale", true),
  $calendar_times: scaled("calendarScale", false),
  $calendar_over: scaled("calendarScale", true),
  $dates_apart: withShortcut(hosted("momentsApart"), quickApart),
  $timestamps_apart: withShortcut(hosted("momentsApart"), quickApart),
  $times_apart: (_, end, start) => sql`(${end} - ${start})`,
} satisfies Record<string, ScalarTranslation>;
