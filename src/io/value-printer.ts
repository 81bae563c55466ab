import { type Cell, orNull } from "../types/cell.ts";
import type { DataType } from "../types/data-type.ts";
import { cellFormatter } from "../types/format/cell.ts";
import { patternFormatter } from "../types/format/date-pattern.ts";
import type { DatetimeNotation } from "./datetimes.ts";

const TO_THE_MILLISECOND = "yyyy-MM-dd'T'HH:mm:ss.SSS";

/** Writes a value that is neither null nor nested, as CSV and JSON have it. */
export function valuePrinter(type: DataType, notation: DatetimeNotation): (cell: Cell) => string {
  const patterns: Record<string, string | undefined> = {
    date: notation.dateFormat,
    time: notation.timeFormat,
    timestamp: notation.timestampFormat ?? `${TO_THE_MILLISECOND}XXXXX`,
    timestamp_ntz: notation.timestampNtzFormat ?? TO_THE_MILLISECOND,
  };
  const pattern = patterns[type.kind];
  return pattern === undefined
    ? cellFormatter(type, { timeZone: notation.zoneId, style: "show", hasExponents: true })
    : orNull(patternFormatter(type, pattern, notation.zoneId), "");
}
