import { sparkError } from "../errors/conditions.ts";
import { PySparkException } from "../errors/exceptions.ts";
import { MICROS_PER_DAY } from "../types/calendar.ts";
import type { Cell, TypedCell } from "../types/cell.ts";
import { type DataType, TimeType } from "../types/data-type.ts";
import { fits } from "../types/exact.ts";
import { DAY_TIME_FIELDS, intervalTypeOf, YEAR_MONTH_FIELDS } from "../types/interval-types.ts";
import {
  parseDate,
  parseTimeOfDay,
  parseTimestamp,
  parseTimestampNtz,
} from "../types/parse/datetime.ts";
import { intervalReader } from "../types/parse/interval-fields.ts";
import { parseUnitsInterval, type UnitsInterval } from "../types/parse/interval-units.ts";
import { specialMoment } from "../types/parse/special-moments.ts";
import * as T from "../types/standard-types.ts";
import { timeZoneOf } from "../types/time-zone.ts";
import { numberedError } from "./numbered-error.ts";

type Reader = (text: string, timeZone: string) => TypedCell | undefined;

function reading(
  type: DataType,
  parse: (text: string, timeZone: string) => Cell | undefined,
): Reader {
  return (text, timeZone) => {
    const cell = specialMoment(text, type, timeZone) ?? parse(text, timeZone);
    return cell === undefined ? undefined : { type, cell };
  };
}

const timestamp = reading(T.TIMESTAMP, (text, zone) => parseTimestamp(text, timeZoneOf(zone)));

const READERS = new Map<string, Reader>([
  ["date", reading(T.DATE, parseDate)],
  ["time", readTime],
  ["timestamp", timestamp],
  ["timestamp_ltz", timestamp],
  ["timestamp_ntz", reading(T.TIMESTAMP_NTZ, parseTimestampNtz)],
  ["interval", readInterval],
  ["x", reading(T.BINARY, parseHex)],
]);

/** `DATE '2020-02-29'` and its like. `type` is in lower case. */
export function typedLiteral(type: string, text: string, timeZone: string): TypedCell {
  const read = READERS.get(type);
  if (!read) {
    const known = [...READERS.keys()].join(", ");
    const message = `There is no literal of the type ${type}. There are ${known}; cast() gives the others.`;
    throw sparkError("UNSUPPORTED_TYPED_LITERAL", message);
  }
  const literal = read(text, timeZone);
  if (literal) return literal;
  throw sparkError("INVALID_TYPED_LITERAL", `'${text}' is not a value of ${type.toUpperCase()}.`);
}

function parseHex(text: string): Uint8Array | undefined {
  if (!/^[\da-f]*$/i.test(text)) return undefined;
  return new Uint8Array(Buffer.from(text.length % 2 ? `0${text}` : text, "hex"));
}

function readTime(text: string): TypedCell | undefined {
  const cell = parseTimeOfDay(text);
  const digits = /\.(\d*)/.exec(text)?.[1]?.length ?? 0;
  return cell === undefined ? undefined : { type: new TimeType(Math.max(digits, 6)), cell };
}

function readInterval(text: string): TypedCell | undefined {
  try {
    return ansiInterval(parseUnitsInterval(text));
  } catch (error) {
    const isMalformed =
      error instanceof PySparkException &&
      error.getCondition()?.startsWith("INVALID_INTERVAL_FORMAT");
    if (isMalformed) return undefined;
    throw error;
  }
}

/** One amount of an interval. Units are in lower case, as written: `day` or `days`. */
export interface IntervalPart {
  /** The sign written before the amount. */
  readonly isNegated: boolean;
  /** A number as written, or the text inside the quotes. */
  readonly amount: string;
  readonly isQuoted: boolean;
  readonly unit: string;
  /** The second unit of `DAY TO SECOND`. */
  readonly toUnit: string | undefined;
}

/** `INTERVAL 1 day '2' hours`, or `INTERVAL '1-2' YEAR TO MONTH`. */
export function intervalLiteral(parts: readonly IntervalPart[]): TypedCell {
  const range = parts.find(({ toUnit }) => toUnit !== undefined);
  if (range && parts.length > 1) {
    throw numberedError(
      "0024",
      "An interval with TO has no other amounts. Add two intervals instead.",
    );
  }
  if (range) return rangeLiteral(range);
  const terms = parts.map(({ isNegated, amount, isQuoted, unit }) => {
    if (isQuoted && /[a-z]/i.test(amount)) {
      throw numberedError("0026", `The amount before ${unit} should be a number, not '${amount}'.`);
    }
    const negated = amount.startsWith("-") ? amount.slice(1) : `-${amount}`;
    return `${isNegated ? negated : amount} ${unit}`;
  });
  return ansiInterval(parseUnitsInterval(terms.join(" ")));
}

function rangeLiteral({ isNegated, amount, isQuoted, unit, toUnit = "" }: IntervalPart): TypedCell {
  const units = `${unit} to ${toUnit}`.toUpperCase();
  if (![unit, toUnit].every((name) => intervalTypeOf(name))) {
    throw sparkError(
      "PARSE_SYNTAX_ERROR",
      `${units} should name two units in the singular, from year to second.`,
    );
  }
  if (!isQuoted) throw numberedError("0027", `Put the amount before ${units} in quotes.`);
  const type = unit === toUnit ? undefined : intervalTypeOf(unit, toUnit);
  if (!type) {
    throw sparkError(
      "INVALID_INTERVAL_FORMAT.UNSUPPORTED_FROM_TO_EXPRESSION",
      `There is no interval ${units}. One goes from year to month, or down among day, hour, minute and second.`,
      { as: "ParseException" },
    );
  }
  const cell = intervalReader(type, "ParseException")(amount);
  return { type, cell: isNegated ? -cell || cell : cell };
}

/** The interval whose fields span the units that were named. */
function ansiInterval({ cell: [months, days, micros], units }: UnitsInterval): TypedCell {
  const named = units.map((unit) =>
    unit === "week" ? "day" : unit.replace(/^m\w+second/, "second"),
  );
  const fields = [...YEAR_MONTH_FIELDS, ...DAY_TIME_FIELDS].filter((name) => named.includes(name));
  const type = intervalTypeOf(fields[0] ?? "", fields.at(-1));
  if (!type) {
    throw numberedError(
      "0029",
      "An interval cannot mix years or months with days or less. Use two, or make_interval().",
    );
  }
  if (type.kind === "yearmonthinterval") return { type, cell: months };
  const cell = BigInt(days) * MICROS_PER_DAY + micros;
  if (fits(cell, 64)) return { type, cell };
  throw sparkError(
    "INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION",
    `${days} days is more than an interval holds.`,
  );
}
