import type { ExceptionName } from "../../errors/conditions.ts";
import { nullOnError } from "../../errors/null-on-error.ts";
import type { Cell } from "../cell.ts";
import type { DecimalType } from "../data-type.ts";
import { bitsOf, fits, MOST_DIGITS, powerOfTen, wrappedCell } from "../exact.ts";
import { trimBlanks, trimForCast } from "../parse/blanks.ts";
import { parseDate, parseTimeOfDay, parseTimestamp, parseTimestampNtz } from "../parse/datetime.ts";
import { fitDecimal, parseBigDecimal } from "../parse/decimal.ts";
import { parseDouble, parseFloat32 } from "../parse/floating.ts";
import { intervalReader } from "../parse/interval-fields.ts";
import { parseUnitsInterval } from "../parse/interval-units.ts";
import { timeZoneOf } from "../time-zone.ts";
import { type Conversion, reject } from "./conversion.ts";

const WHOLE = /^([+-]?)(\d+)$/;
const WHOLE_WITH_FRACTION = /^([+-]?)(?=.)(\d*)(?:\.\d*)?$/;

/** Casts from a string. */
export function textConverter(conversion: Conversion): (cell: string) => Cell {
  const { to, mode, timeZone } = conversion;
  const reading =
    (parse: (text: string) => Cell | undefined, as?: ExceptionName) => (text: string) => {
      const cell = parse(text);
      return cell === undefined ? reject(conversion, text, "CAST_INVALID_INPUT", as) : cell;
    };
  switch (to.kind) {
    case "binary":
      return (text) => new TextEncoder().encode(text);
    case "boolean":
      return reading(parseBoolean, "SparkRuntimeException");
    case "float":
      return reading((text) => parseFloat32(text) ?? parseWord(text));
    case "double":
      return reading((text) => parseDouble(text) ?? parseWord(text));
    case "decimal":
      return reading((text) => parseDecimal(text, to, conversion));
    case "date":
      return reading(parseDate, "DateTimeException");
    case "timestamp": {
      const zone = timeZoneOf(timeZone);
      return reading((text) => parseTimestamp(text, zone), "DateTimeException");
    }
    case "timestamp_ntz":
      return reading(parseTimestampNtz, "DateTimeException");
    case "time":
      return reading((text) => {
        const micros = parseTimeOfDay(text);
        return micros && micros - (micros % powerOfTen(6 - to.precision));
      }, "DateTimeException");
    case "daytimeinterval":
    case "yearmonthinterval":
      return mode === "try" ? nullOnError(intervalReader(to)) : intervalReader(to);
    case "interval":
      return nullOnError((text: string) => parseUnitsInterval(text).cell);
    default: {
      const form = mode === "legacy" ? WHOLE_WITH_FRACTION : WHOLE;
      return reading((text) => parseWhole(text, form, bitsOf(to)));
    }
  }
}

function parseBoolean(text: string): boolean | undefined {
  const word = trimForCast(text);
  if (/^(t|true|y|yes|1)$/i.test(word)) return true;
  return /^(f|false|n|no|0)$/i.test(word) ? false : undefined;
}

function parseWord(text: string): number | undefined {
  const word = trimBlanks(text).toLowerCase();
  if (word === "nan") return Number.NaN;
  if (!/^[+-]?inf(inity)?$/.test(word)) return undefined;
  return word.startsWith("-") ? -Infinity : Infinity;
}

function parseWhole(text: string, form: RegExp, bits: number): Cell | undefined {
  const match = form.exec(trimForCast(text));
  if (!match) return undefined;
  const value = BigInt(`${match[1]}0${match[2]}`);
  return fits(value, bits) ? wrappedCell(value, bits) : undefined;
}

function parseDecimal(text: string, type: DecimalType, conversion: Conversion): Cell | undefined {
  const value = parseBigDecimal(trimBlanks(text));
  if (!value) return undefined;
  if (value.precision - value.scale > MOST_DIGITS) {
    return reject(conversion, text, "NUMERIC_OUT_OF_SUPPORTED_RANGE");
  }
  return (
    fitDecimal(value, type) ??
    reject(conversion, text, "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION")
  );
}
