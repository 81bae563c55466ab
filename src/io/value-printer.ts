import { notImplemented } from "../errors/conditions.ts";
import { type Cell, orNull } from "../types/cell.ts";
import type { DataType } from "../types/data-type.ts";
import { cellFormatter } from "../types/format/cell.ts";
import { dateTimeText, timeText } from "../types/format/temporal.ts";
import type { DatetimeNotation } from "./datetimes.ts";

/** Writes a value that is neither null nor nested, as CSV and JSON have it. */
export function valuePrinter(type: DataType, notation: DatetimeNotation): (cell: Cell) => string {
  const { dateFormat, timeFormat, timestampFormat, timestampNtzFormat, timeZone } = notation;
  const patterns: Record<string, string | undefined> = {
    date: dateFormat,
    time: timeFormat,
    timestamp: timestampFormat,
    timestamp_ntz: timestampNtzFormat,
  };
  const pattern = patterns[type.kind];
  if (pattern !== undefined) throw notImplemented(`Writing in the format ${pattern}`);
  if (type.kind === "timestamp_ntz") return orNull(isoText, "");
  if (type.kind !== "timestamp")
    return cellFormatter(type, { timeZone: "UTC", style: "show", hasExponents: true });
  return orNull((cell: bigint) => {
    const local = timeZone.toLocal(cell);
    return isoText(local) + offsetText(local - cell);
  }, "");
}

function isoText(localMicros: bigint): string {
  const [seconds = "", fraction = ""] = dateTimeText(localMicros).split(".");
  return `${seconds.replace(" ", "T")}.${fraction.padEnd(3, "0").slice(0, 3)}`;
}

/** The seconds show only where there are any, as in the years before standard time. */
function offsetText(micros: bigint): string {
  if (micros === 0n) return "Z";
  return (micros < 0n ? "-" : "+") + timeText(Math.abs(Number(micros))).replace(/:00$/, "");
}
