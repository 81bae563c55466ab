import { type Cell, orNull } from "../cell.ts";
import type { DataType } from "../data-type.ts";
import { timeZoneOf } from "../time-zone.ts";
import { calendarIntervalText, dayTimeText, yearMonthText } from "./interval.ts";
import { matrixText, vectorText } from "./linalg.ts";
import { decimalText, doubleText, floatText, scientificDecimalText } from "./number.ts";
import { dateText, dateTimeText, timeText } from "./temporal.ts";

export interface FormatOptions {
  readonly timeZone: string;
  /** The text of a cast to string, or that of `show()`. They differ in nulls and in bytes. */
  readonly style: "cast" | "show";
  /** Whether tiny decimals get an exponent, as in a cast without ANSI. */
  readonly hasExponents?: boolean;
}

const UTF_8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Writes cells of `type` as Spark does. */
export function cellFormatter(type: DataType, options: FormatOptions): (cell: Cell) => string {
  return orNull(presentFormatter(type, options), options.style === "show" ? "NULL" : "null");
}

/** Each byte as two hexadecimal digits. */
export function hexPairs(bytes: Uint8Array): string[] {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, "0"));
}

function presentFormatter(type: DataType, options: FormatOptions): (cell: never) => string {
  const inner = (innerType: DataType) => cellFormatter(innerType, options);
  switch (type.kind) {
    case "void":
    case "boolean":
    case "byte":
    case "short":
    case "integer":
    case "long":
    case "string":
      return String;
    case "float":
      return floatText;
    case "double":
      return doubleText;
    case "decimal":
      return (cell: bigint) =>
        (options.hasExponents ? scientificDecimalText : decimalText)(cell, type.scale);
    case "binary":
      return (cell: Uint8Array) =>
        options.style === "show" ? `[${hexPairs(cell).join(" ")}]` : UTF_8.decode(cell);
    case "date":
      return dateText;
    case "timestamp": {
      const zone = timeZoneOf(options.timeZone);
      return (cell: bigint) => dateTimeText(zone.toLocal(cell));
    }
    case "timestamp_ntz":
      return dateTimeText;
    case "time":
      return (cell: bigint) => timeText(Number(cell));
    case "daytimeinterval":
      return (cell: bigint) => dayTimeText(cell, type);
    case "yearmonthinterval":
      return (cell: number) => yearMonthText(cell, type);
    case "interval":
      return calendarIntervalText;
    case "array": {
      const element = inner(type.elementType);
      return (cell: readonly Cell[]) => `[${cell.map(element).join(", ")}]`;
    }
    case "map": {
      const [key, value] = [inner(type.keyType), inner(type.valueType)];
      return (cell: readonly [Cell, Cell][]) =>
        `{${cell.map(([k, v]) => `${key(k)} -> ${value(v)}`).join(", ")}}`;
    }
    case "struct": {
      const fields = type.fields.map((field) => inner(field.dataType));
      return (cell: readonly Cell[]) =>
        `{${fields.map((format, at) => format(cell[at] ?? null)).join(", ")}}`;
    }
    case "vector":
      return vectorText;
    case "matrix":
      return matrixText;
  }
}
