// The values in the names of partition folders, such as `year=2024`.

import { nullOnError } from "../errors/null-on-error.ts";
import { NULL_PARTITION } from "../plan/partition-folder.ts";
import { cellCaster } from "../types/cast/cell.ts";
import type { Cell } from "../types/cell.ts";
import { type DataType, DecimalType } from "../types/data-type.ts";
import { MOST_DIGITS } from "../types/exact.ts";
import { parseDate, parseTimeOfDay, parseTimestampNtz } from "../types/parse/datetime.ts";
import { fitDecimal, parseBigDecimal } from "../types/parse/decimal.ts";
import { parseDouble, parseFloat32 } from "../types/parse/floating.ts";
import { parseInteger, parseLong } from "../types/parse/integer.ts";
import * as T from "../types/standard-types.ts";

/** Each `%XX` is one character, not one byte of UTF-8. */
export function unescapeName(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}

/** The type that Spark takes one value for. Numbers and dates are judged with their escapes. */
export function partitionTypeOf(text: string): DataType {
  if (text === NULL_PARTITION) return T.NULL;
  if (parseInteger(text) !== undefined) return T.INTEGER;
  if (parseLong(text) !== undefined) return T.LONG;
  const decimal = parseBigDecimal(text);
  const digits = decimal && decimal.scale <= 0 && decimal.precision - decimal.scale;
  if (digits && digits <= MOST_DIGITS) return new DecimalType(digits, 0);
  if (parseDouble(text) !== undefined) return T.DOUBLE;
  if (/^\d{4}-\d\d-\d\d$/.test(text) && parseDate(text) !== undefined) return T.DATE;
  const [, day, time = ""] =
    /^(\d{4}-\d\d-\d\d )?(\d\d:\d\d:\d\d(?:\.\d{1,6})?)$/.exec(unescapeName(text)) ?? [];
  if (!day) return parseTimeOfDay(time) === undefined ? T.STRING : T.TIME;
  // Spark's pattern for a timestamp has one digit after the second.
  return time.length <= 10 && parseTimestampNtz(day + time) !== undefined ? T.TIMESTAMP : T.STRING;
}

/** The type that holds the values of both types without loss. */
export function commonPartitionType(a: DataType, b: DataType): DataType {
  if (a.equals(b) || b.kind === "void") return a;
  if (a.kind === "void") return b;
  const kinds = [a.kind, b.kind].sort().join();
  if (kinds === "date,timestamp") return T.TIMESTAMP;
  if (kinds === "double,integer") return T.DOUBLE;
  if (kinds === "integer,long") return T.LONG;
  const [x, y] = [a, b].map((type) =>
    type.kind === "decimal" ? type.precision : { integer: 10, long: 20 }[String(type.kind)],
  );
  return x && y ? new DecimalType(Math.max(x, y), 0) : T.STRING;
}

/** The value that `text` stands for, or `undefined` if it is not one of `type`. */
export function partitionCell(text: string, type: DataType, timeZone: string): Cell | undefined {
  if (text === NULL_PARTITION || type.kind === "void") return null;
  switch (type.kind) {
    case "byte":
      return parseInteger(text, 8);
    case "short":
      return parseInteger(text, 16);
    case "integer":
      return parseInteger(text);
    case "long":
      return parseLong(text);
    case "float":
      return parseFloat32(text);
    case "double":
      return parseDouble(text);
    case "decimal": {
      const value = parseBigDecimal(text);
      return value && fitDecimal(value, type);
    }
    default: {
      if (T.innerTypes(type).length > 0) return undefined;
      const cast = nullOnError(cellCaster(T.STRING, type, { mode: "try", timeZone }));
      return cast(unescapeName(text)) ?? undefined;
    }
  }
}
