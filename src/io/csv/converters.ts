import { notImplemented } from "../../errors/conditions.ts";
import type { Cell } from "../../types/cell.ts";
import type { StructField } from "../../types/data-type.ts";
import { compileDatePattern } from "../../types/parse/date-pattern.ts";
import { parseDate, parseMoment, parseTimestamp } from "../../types/parse/datetime.ts";
import { fitDecimal, parseBigDecimal } from "../../types/parse/decimal.ts";
import { parseDouble, parseFloat32 } from "../../types/parse/floating.ts";
import { parseInteger, parseLong } from "../../types/parse/integer.ts";
import { timestampCell, timestampNtzCell } from "../../types/parse/moment.ts";
import { unsupportedColumn } from "../failures.ts";
import { parseBoolean } from "../options.ts";
import type { Notation } from "./options.ts";

/** Gives `undefined` for text that is not a value of its type. */
export type Converter<T = Cell> = (text: string) => T | undefined;

export const DEFAULT_DATE_FORMAT = "yyyy-MM-dd";

/** Reads the text of one column's fields. */
export function converterOf(field: StructField, notation: Notation): Converter {
  const type = field.dataType;
  const { specialNumbers, dateFormat, timestampFormat, hasFallback, timeZone } = notation;
  switch (type.kind) {
    case "string":
      return (text) => text;
    case "binary":
      return (text) => new TextEncoder().encode(text);
    case "boolean":
      return parseBoolean;
    case "byte":
      return (text) => parseInteger(text, 8);
    case "short":
      return (text) => parseInteger(text, 16);
    case "integer":
      return (text) => parseInteger(text);
    case "long":
      return parseLong;
    case "float":
      return (text) => specialNumbers.get(text) ?? parseFloat32(text);
    case "double":
      return (text) => specialNumbers.get(text) ?? parseDouble(text);
    case "decimal":
      return (text) => {
        const value = parseBigDecimal(text.replaceAll(",", ""));
        return value && fitDecimal(value, type);
      };
    case "date":
      // The forms of a cast include the default format, and are quicker to read.
      if (dateFormat === undefined && hasFallback !== false) return lenient(parseDate);
      return hasFallback ? either(dateReader(notation), lenient(parseDate)) : dateReader(notation);
    case "timestamp": {
      const fallback = lenient((text) => parseTimestamp(text, timeZone));
      const read = timestampReader(notation);
      return (hasFallback ?? timestampFormat === undefined) ? either(read, fallback) : read;
    }
    case "timestamp_ntz":
      return timestampNtzReader(notation);
    case "time":
    case "daytimeinterval":
    case "yearmonthinterval":
      throw notImplemented(`Reading the type ${type.simpleString()} from CSV`);
    default:
      throw unsupportedColumn("CSV", field);
  }
}

/** Reads dates in their format alone, as inference does. */
export function dateReader({ dateFormat, preferDate }: Notation): Converter<number> {
  if (dateFormat === undefined && !preferDate) return parseDate;
  const read = compileDatePattern(dateFormat ?? DEFAULT_DATE_FORMAT);
  return (text) => read(text)?.days;
}

/** Reads timestamps in their format alone, as inference does. */
export function timestampReader({ timestampFormat, timeZone }: Notation): Converter<bigint> {
  if (timestampFormat === undefined) return (text) => parseTimestamp(text, timeZone);
  const read = compileDatePattern(timestampFormat);
  return (text) => {
    const moment = read(text);
    return moment && timestampCell(moment, timeZone);
  };
}

function timestampNtzReader({ timestampNtzFormat: format }: Notation): Converter<bigint> {
  const read = format === undefined ? parseMoment : compileDatePattern(format);
  return (text) => {
    const moment = read(text);
    return moment && !moment.zone ? timestampNtzCell(moment) : undefined;
  };
}

/** Spark's second try drops the word GMT, which older versions allowed anywhere. */
function lenient(parse: Converter): Converter {
  return (text) => parse(text.replace("GMT", ""));
}

function either(first: Converter, second: Converter): Converter {
  return (text) => first(text) ?? second(text);
}
