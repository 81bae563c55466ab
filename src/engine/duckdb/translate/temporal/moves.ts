import type { Call } from "../../../../plan/typed.ts";
import { MICROS_PER_DAY } from "../../../../types/calendar.ts";
import { INTEGER } from "../../../../types/standard-types.ts";
import { CALENDAR_UNITS, CLOCK_UNITS, truncationUnit } from "../../../../types/time-units.ts";
import { fallible, NULL, type Operand, sql } from "../../sql/fragment.ts";
import { onlyIf, wrapped } from "../../sql/templates.ts";
import { printText, stored } from "../../sql/values.ts";
import { hosted } from "../hosted.ts";
import type { ScalarTranslation, Template } from "../translation.ts";
import { isOnWallClock, isOrdinary } from "./moments.ts";
import { shiftBy } from "./operators.ts";
import { knownText, type Quick, withShortcut } from "./shortcut.ts";

const truncated = (unit: string, value: Operand) =>
  onlyIf(isOrdinary(value), sql`date_trunc(${printText(unit)}, ${value})`);

/** With a constant that is no unit of `isUnit`, Spark gives null and does not compute the value. */
function truncation(at: number, isUnit: (unit: string) => boolean, exact: Template): Template {
  return (call, ...args) => {
    const format = knownText(call.args[at]);
    const unit = truncationUnit(format ?? "");
    return format === undefined || (unit && isUnit(unit))
      ? exact(call, ...args)
      : stored(NULL, call.type);
  };
}

function quickTrunc({ args }: Call): Quick | undefined {
  const unit = truncationUnit(knownText(args[1]) ?? "");
  return unit ? (date) => truncated(unit, date) : undefined;
}

function quickDateTrunc({ args, type, semantics }: Call): Quick | undefined {
  const unit = truncationUnit(knownText(args[0]) ?? "");
  return unit && isOnWallClock(type, semantics.timeZone)
    ? (_, value) => truncated(unit, value)
    : undefined;
}

function quickDiff({ args: [name, start], semantics }: Call): Quick | undefined {
  const unit = knownText(name)?.toLowerCase() ?? "";
  const length =
    CLOCK_UNITS.get(unit) ?? BigInt(CALENDAR_UNITS.get(unit)?.days ?? 0) * MICROS_PER_DAY;
  if (!length || !start || !isOnWallClock(start.type, semantics.timeZone)) return undefined;
  return (_, from, to) =>
    onlyIf(
      sql`${isOrdinary(from)} AND ${isOrdinary(to)}`,
      sql`(epoch_us(${to}) - epoch_us(${from})) // ${length}`,
    );
}

export const MOVES = {
  date_add: (_, date, days) => fallible(sql`(${date} + ${days})`),
  date_sub: (_, date, days) => fallible(sql`(${date} - ${days})`),
  add_months: shiftBy(1),
  last_day: "last_day",
  next_day: hosted("nextDay"),
  datediff: (_, end, start) => wrapped(sql`(${end} - ${start})`, INTEGER),
  months_between: hosted("monthsBetween"),
  timestampadd: hosted("timestampAdd"),
  timestampdiff: withShortcut(hosted("timestampDiff"), quickDiff),
  time_diff: hosted("timeDiff"),
  trunc: truncation(
    1,
    (unit) => unit !== "day" && CALENDAR_UNITS.has(unit),
    withShortcut(hosted("truncateDate"), quickTrunc),
  ),
  date_trunc: truncation(0, () => true, withShortcut(hosted("truncateTimestamp"), quickDateTrunc)),
  time_trunc: hosted("timeTrunc"),
  time_bucket: hosted("timeBucket"),
} satisfies Record<string, ScalarTranslation>;
