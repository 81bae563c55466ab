// Dates, times and intervals as CSV and JSON have them.
import { notImplemented } from "../errors/conditions.ts";
import { nullOnError } from "../errors/null-on-error.ts";
import { cellCaster } from "../types/cast/cell.ts";
import type { Cell } from "../types/cell.ts";
import type { DataType } from "../types/data-type.ts";
import { compileDatePattern } from "../types/parse/date-pattern.ts";
import { parseDate, parseMoment, parseTimestamp } from "../types/parse/datetime.ts";
import { timestampCell, timestampNtzCell } from "../types/parse/moment.ts";
import { STRING } from "../types/standard-types.ts";
import { type TimeZone, timeZoneOf } from "../types/time-zone.ts";
import type { Options } from "./options.ts";

/** Gives `undefined` for text that is not a value of its type. */
export type Converter<T = Cell> = (text: string) => T | undefined;

export interface DatetimeNotation {
  readonly dateFormat: string | undefined;
  readonly timestampFormat: string | undefined;
  readonly timestampNtzFormat: string | undefined;
  readonly timeFormat: string | undefined;
  /** Whether text that misses its format is tried in the forms of a cast, if the user said. */
  readonly hasFallback: boolean | undefined;
  readonly zoneId: string;
  readonly timeZone: TimeZone;
}

export const DEFAULT_DATE_FORMAT = "yyyy-MM-dd";
/** The letters of a pattern whose text depends on the language. */
const WORDS = /MMM|LLL|QQQ|qqq|[EaBGzvO]/;

export function datetimeNotationOf(options: Options, sessionZone: string): DatetimeNotation {
  const locale = options.text("locale") ?? "en-US";
  const patterns = ["dateFormat", "timestampFormat", "timestampNTZFormat", "timeFormat"];
  const hasWords = (name: string) => WORDS.test(options.text(name)?.replace(/'[^']*'/g, "") ?? "");
  if (!/^en(?:-us)?$/i.test(locale) && patterns.some(hasWords))
    throw notImplemented(`A date pattern with words, in the locale ${locale},`);
  const zoneId = options.text("timeZone") ?? sessionZone;
  return {
    dateFormat: options.text("dateFormat"),
    timestampFormat: options.text("timestampFormat"),
    timestampNtzFormat: options.text("timestampNTZFormat"),
    timeFormat: options.text("timeFormat"),
    hasFallback: options.flag("enableDateTimeParsingFallback"),
    zoneId,
    timeZone: timeZoneOf(zoneId),
  };
}

/** Reads text as `type`, if that is a date, a time, a timestamp or an interval of fields. */
export function datetimeConverter(
  type: DataType,
  notation: DatetimeNotation,
): Converter | undefined {
  const { dateFormat, timestampFormat, timeFormat, hasFallback, timeZone } = notation;
  switch (type.kind) {
    case "date":
      if (dateFormat === undefined)
        return hasFallback === false ? dateReader(notation) : lenient(parseDate);
      return hasFallback ? either(dateReader(notation), lenient(parseDate)) : dateReader(notation);
    case "timestamp": {
      const fallback = lenient((text) => parseTimestamp(text, timeZone));
      const read = timestampReader(notation);
      return (hasFallback ?? timestampFormat === undefined) ? either(read, fallback) : read;
    }
    case "timestamp_ntz":
      return timestampNtzReader(notation);
    case "time":
      if (timeFormat !== undefined) throw notImplemented("Reading with the option `timeFormat`");
      return casting(type);
    case "daytimeinterval":
    case "yearmonthinterval":
      return casting(type);
    default:
      return undefined;
  }
}

/** Reads dates in their format alone, as inference does. */
export function dateReader({ dateFormat }: DatetimeNotation): Converter<number> {
  const read = compileDatePattern(dateFormat ?? DEFAULT_DATE_FORMAT);
  return (text) => read(text)?.days;
}

/** Reads timestamps in their format alone, as inference does. */
export function timestampReader({
  timestampFormat,
  timeZone,
}: DatetimeNotation): Converter<bigint> {
  if (timestampFormat === undefined) return (text) => parseTimestamp(text, timeZone);
  const read = compileDatePattern(timestampFormat);
  return (text) => {
    const moment = read(text);
    return moment && timestampCell(moment, timeZone);
  };
}

function timestampNtzReader({ timestampNtzFormat: format }: DatetimeNotation): Converter<bigint> {
  const read = format === undefined ? parseMoment : compileDatePattern(format);
  return (text) => {
    const moment = read(text);
    return moment && !moment.zone ? timestampNtzCell(moment) : undefined;
  };
}

function casting(type: DataType): Converter {
  const cast = nullOnError(cellCaster(STRING, type, { mode: "try", timeZone: "UTC" }));
  return (text) => cast(text) ?? undefined;
}

/** Spark's second try drops the word GMT, which older versions allowed anywhere. */
function lenient(parse: Converter): Converter {
  return (text) => parse(text.replace("GMT", ""));
}

function either(first: Converter, second: Converter): Converter {
  return (text) => first(text) ?? second(text);
}
