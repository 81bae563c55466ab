import type { Semantics, Typed } from "../../../plan/typed.ts";
import { type DataType, DayTimeIntervalType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { coerce } from "../../cast-rules.ts";
import { literal } from "../../constants.ts";
import { composite, infix, type Signature, scalar, typeOfFirst } from "../../definition.ts";
import {
  ANY,
  applyParameters,
  type CallSite,
  family,
  mismatch,
  NUMBER,
  unify,
} from "../../parameters.ts";
import { ANY_TIME, isTime, isTimestamp, only } from "./parameters.ts";

const { DAY, HOUR, SECOND } = DayTimeIntervalType;

const bare = (symbol: string) => (args: readonly string[]) => args.join(` ${symbol} `);

/** The function that `a + b` or `a - b` means, where one of them is a date, a time or an interval. */
function additive(symbol: "+" | "-", a: DataType, b: DataType, { ansi }: Semantics) {
  const way = symbol === "+" ? "plus" : "minus";
  if (T.isInterval(b) && a.kind === b.kind) return `$interval_${way}`;
  if (a.kind === "date" && b.kind === "daytimeinterval" && b.endField === DAY)
    return `$days_${way}`;
  if (b.kind === "yearmonthinterval" && T.isDatetime(a)) return `$moment_${way}`;
  const isNull = a.kind === "void" || b.kind === "void";
  if (isNull && [a, b].some(T.isAnsiInterval)) return `$interval_${way}`;
  if (b.kind === "daytimeinterval" || b.kind === "interval") {
    return a.kind === "string" || a.kind === "void" ? `$text_${way}` : `$moment_${way}`;
  }
  if (symbol === "+" && b.kind === "void" && T.isMoment(a)) return "$moment_plus";
  if (symbol === "+") return a.kind === "date" ? "$date_plus" : undefined;
  if ([a, b].some(isTimestamp)) return "$timestamps_apart";
  const isLikeDate = b.kind === "void" || (ansi && b.kind === "string");
  if (b.kind === "date" || (a.kind === "date" && isLikeDate)) return "$dates_apart";
  if (a.kind === "date") return "$date_minus";
  const isLikeTime = (type: DataType) =>
    isTime(type) || type.kind === "void" || (ansi && type.kind === "string");
  return [a, b].some(isTime) && [a, b].every(isLikeTime) ? "$times_apart" : undefined;
}

/** What is added to something else comes later here, and so second among the operands. */
const ADDENDS = ["void", "yearmonthinterval", "daytimeinterval", "interval"];

/** For `standsFor`: the meaning of an arithmetic operator on dates, times and intervals. */
export function temporalMeaning(
  symbol: "+" | "-" | "*" | "/",
): NonNullable<Signature["standsFor"]> {
  return (args, semantics) => {
    const [a, b] = args.map(({ type }) => type);
    if (!a || !b || args.length > 2) return undefined;
    if (symbol === "*" || symbol === "/") {
      const isSwapped = symbol === "*" && !T.isInterval(a);
      const scaled = isSwapped ? b : a;
      if (!T.isInterval(scaled)) return undefined;
      const name = `$${scaled.kind === "interval" ? "calendar" : "interval"}_${symbol === "*" ? "times" : "over"}`;
      return { name, args: isSwapped ? args.toReversed() : args };
    }
    const [first, second] = [ADDENDS.indexOf(a.kind), ADDENDS.indexOf(b.kind)];
    const isSwapped =
      symbol === "+" &&
      (first > second ? b.kind !== "void" : first < 0 && second < 0 && a.kind !== "date");
    const name = isSwapped ? additive(symbol, b, a, semantics) : additive(symbol, a, b, semantics);
    return name ? { name, args: isSwapped ? args.toReversed() : args } : undefined;
  };
}

const SHIFTABLE = family("a date, a time or a timestamp", T.isMoment, T.TIMESTAMP);

function shift(symbol: string) {
  return scalar({
    args: [SHIFTABLE, family("an interval", T.isInterval, T.DAY_TIME)],
    refine(args, site) {
      const [moment, interval] = args.map(({ type }) => type.kind);
      if (moment === "time" && interval === "interval") {
        throw mismatch(site, "UNEXPECTED_INPUT_TYPE", "a time takes only a day-time interval.");
      }
      const gainsClock = moment === "date" && interval === "daytimeinterval";
      return args.map((arg, at) =>
        gainsClock && !at ? coerce(arg, T.TIMESTAMP, site.semantics) : arg,
      );
    },
    returns([moment, interval]) {
      const hasSeconds =
        interval?.type.kind === "daytimeinterval" && interval.type.endField === SECOND;
      return moment?.type.kind === "time" && hasSeconds ? T.TIME : (moment?.type ?? T.NULL);
    },
    nullable: (args) => args.some(({ type, nullable }) => nullable || isTime(type)),
    text: bare(symbol),
  });
}

/** Text is shifted as a timestamp, and then takes its own type again, which a bare null cannot. */
function shiftText(symbol: string, name: string) {
  return composite({
    args: [ANY, ANY],
    body: ({ call, semantics }, text, interval) =>
      coerce(call(name, text, interval), text.type, semantics),
    text: bare(symbol),
  });
}

function shiftByWholeDays(name: string, text: (days: string) => string) {
  return composite({
    args: [ANY, ANY],
    body: ({ call }, date, interval) =>
      call(name, date, call("$interval_field", interval, literal({ type: T.STRING, cell: "day" }))),
    text: ([date, days]) => `date_add(${date}, ${text(`extractansiintervaldays(${days})`)})`,
  });
}

/** As an operand, unlike an argument of `date_add`, text never counts as days. */
function shiftByCount(name: string) {
  const days = only("a number of days", ({ kind }) => kind !== "string", T.INTEGER);
  return composite({
    args: [ANY, days],
    body: ({ call }, ...args) => call(name, ...args),
    text: (args) => `${name}(${args.join(", ")})`,
  });
}

function combination(symbol: string) {
  return scalar({
    args: [ANY, ANY],
    refine: unify,
    returns: typeOfFirst,
    text: infix(symbol),
  });
}

function scaling(symbol: string) {
  return scalar({
    args: [ANY, NUMBER],
    returns: (args) => (typeOfFirst(args).kind === "daytimeinterval" ? T.DAY_TIME : T.YEAR_MONTH),
    text: infix(symbol),
  });
}

function calendarScaling(name: string) {
  return scalar({
    args: [ANY, T.DOUBLE],
    returns: T.CALENDAR_INTERVAL,
    nullable: true,
    text: (args) => `${name}(${args.join(", ")})`,
  });
}

/** A date takes the other's type. Of two timestamps of different kinds, both lose their zone. */
function timestampOperands(args: readonly Typed[], site: CallSite): Typed[] {
  const type = args.some((arg) => arg.type.kind === "timestamp_ntz")
    ? T.TIMESTAMP_NTZ
    : T.TIMESTAMP;
  const accepts = (given: DataType) =>
    T.isDatetime(given) || (site.semantics.ansi && given.kind === "string");
  const operand = only("a date or a timestamp", accepts, type);
  return applyParameters([operand, operand], args, site).map((arg) =>
    coerce(arg, type, site.semantics),
  );
}

/** What the arithmetic operators stand for. */
export const OPERATORS = {
  $moment_plus: shift("+"),
  $moment_minus: shift("-"),
  $text_plus: shiftText("+", "$moment_plus"),
  $text_minus: shiftText("-", "$moment_minus"),
  $days_plus: shiftByWholeDays("date_add", (days) => days),
  $days_minus: shiftByWholeDays("date_sub", (days) => `(- ${days})`),
  $date_plus: shiftByCount("date_add"),
  $date_minus: shiftByCount("date_sub"),
  $interval_plus: combination("+"),
  $interval_minus: combination("-"),
  $interval_times: scaling("*"),
  $interval_over: scaling("/"),
  $calendar_times: calendarScaling("multiply_interval"),
  $calendar_over: calendarScaling("divide_interval"),
  $dates_apart: scalar({
    args: [T.DATE, T.DATE],
    returns: new DayTimeIntervalType(DAY),
    text: infix("-"),
  }),
  $timestamps_apart: scalar({
    args: [ANY, ANY],
    refine: timestampOperands,
    returns: T.DAY_TIME,
    text: infix("-"),
  }),
  $times_apart: scalar({
    args: [ANY_TIME, ANY_TIME],
    returns: new DayTimeIntervalType(HOUR, SECOND),
    nullable: true,
    text: bare("-"),
  }),
};
