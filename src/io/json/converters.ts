import { notImplemented } from "../../errors/conditions.ts";
import { MICROS_PER_SECOND } from "../../types/calendar.ts";
import type { Cell } from "../../types/cell.ts";
import type { DataType, StructType } from "../../types/data-type.ts";
import type { JsonParser } from "../../types/json/parser.ts";
import { textOfJson } from "../../types/json/printer.ts";
import { JsonMembers, JsonNumber, type JsonValue } from "../../types/json/value.ts";
import { fitDecimal, parseBigDecimal } from "../../types/parse/decimal.ts";
import { parseFloat32 } from "../../types/parse/floating.ts";
import { parseInteger, parseLong } from "../../types/parse/integer.ts";
import { datetimeConverter } from "../datetimes.ts";
import type { JsonOptions } from "./options.ts";

/** What a conversion found out about its record. */
export interface Verdict {
  isMalformed: boolean;
  /** Given, a value that is read as text keeps the text that it was written in. */
  readonly sources?: Pick<JsonParser, "sourceOf"> | undefined;
}

/**
 * Gives `undefined` for a value that does not fit. Such a value spoils the arrays and maps around
 * it, up to the nearest field of a struct, which becomes null and marks the record as malformed.
 */
export type JsonConverter = (value: JsonValue, verdict: Verdict) => Cell | undefined;

const NON_NUMBER = /^(?:NaN|[+-]?Infinity|[+-]INF)$/;
const BASE_64 = /^(?:[\0- ]*[A-Za-z\d+/]{2}(?:[A-Za-z\d+/][A-Za-z\d+/=]|==))*[\0- ]*$/;

export function jsonConverter(type: DataType, options: JsonOptions): JsonConverter {
  const convert = presentConverter(type, options);
  return (value, verdict) => (value === null ? null : convert(value, verdict));
}

function presentConverter(type: DataType, options: JsonOptions): JsonConverter {
  switch (type.kind) {
    case "struct":
      return structConverter(type, options);
    case "vector":
    case "matrix":
      return structConverter(type.sqlType(), options);
    case "array": {
      const convert = jsonConverter(type.elementType, options);
      return (value, verdict) =>
        Array.isArray(value) ? ifAll(value.map((element) => convert(element, verdict))) : undefined;
    }
    case "map": {
      const convert = jsonConverter(type.valueType, options);
      return (value, verdict) =>
        value instanceof JsonMembers
          ? ifAll(value.entries.map(([key, member]) => ifAll([key, convert(member, verdict)])))
          : undefined;
    }
    case "string":
      return (value, { sources }) =>
        typeof value === "string" ? value : (sources?.sourceOf(value) ?? textOfJson(value));
    case "boolean":
      return (value) => (typeof value === "boolean" ? value : undefined);
    case "void":
      return () => null;
    default: {
      const [ofNumber, ofText] = [numberReader(type), textReader(type, options)];
      if (!ofNumber && !ofText)
        throw notImplemented(`Reading the type ${type.simpleString()} from JSON`);
      return (value) => {
        if (value instanceof JsonNumber) return ofNumber?.(value);
        return typeof value === "string" ? ofText?.(value) : undefined;
      };
    }
  }
}

function ifAll(cells: (Cell | undefined)[]): Cell[] | undefined {
  return cells.every((cell) => cell !== undefined) ? cells : undefined;
}

function structConverter({ fields }: StructType, options: JsonOptions): JsonConverter {
  const columns = new Map(
    fields.map(({ name, dataType }, at) => [
      name,
      { at, convert: jsonConverter(dataType, options) },
    ]),
  );
  return (value, verdict) => {
    if (!(value instanceof JsonMembers)) return undefined;
    const cells = new Array<Cell>(fields.length).fill(null);
    for (const [key, member] of value.entries) {
      const column = columns.get(key);
      if (!column) continue;
      const cell = column.convert(member, verdict);
      if (cell === undefined) verdict.isMalformed = true;
      else cells[column.at] = cell;
    }
    return cells;
  };
}

function numberReader(type: DataType): ((number: JsonNumber) => Cell | undefined) | undefined {
  switch (type.kind) {
    case "byte":
      // Jackson takes a byte with or without a sign.
      return ({ text }) => {
        const value = parseInteger(text, 16);
        return value === undefined || value < -128 || value > 255 ? undefined : (value << 24) >> 24;
      };
    case "short":
      return ({ text }) => parseInteger(text, 16);
    case "integer":
      return ({ text }) => parseInteger(text);
    case "long":
      return ({ text }) => parseLong(text);
    case "float":
      return (number) => (number.text === "-0" ? 0 : (parseFloat32(number.text) ?? number.double));
    case "double":
      return (number) => (number.text === "-0" ? 0 : number.double);
    case "decimal":
      return ({ text }) => {
        const value = parseBigDecimal(text);
        return value && fitDecimal(value, type);
      };
    case "timestamp":
      return ({ text }) => {
        const seconds = parseLong(text);
        return seconds && BigInt.asIntN(64, seconds * MICROS_PER_SECOND);
      };
    default:
      return undefined;
  }
}

function textReader(
  type: DataType,
  options: JsonOptions,
): ((text: string) => Cell | undefined) | undefined {
  const { syntax, notation } = options;
  const read = datetimeConverter(type, notation);
  switch (type.kind) {
    case "float":
    case "double":
      return (text) =>
        syntax.allowNonNumericNumbers && NON_NUMBER.test(text)
          ? new JsonNumber(text).double
          : undefined;
    case "decimal":
      return (text) => {
        const value = notation.readDecimal(text);
        return value && fitDecimal(value, type);
      };
    case "binary":
      return (text) =>
        BASE_64.test(text)
          ? Buffer.concat(text.split(/=+/).map((run) => Buffer.from(run, "base64")))
          : undefined;
    case "date": {
      // Spark 1.5 wrote a date as its number of days.
      const takesDays = notation.hasFallback ?? notation.dateFormat === undefined;
      return (text) => read?.(text) ?? (takesDays ? parseInteger(text) : undefined);
    }
    default:
      return read;
  }
}
