import type { Cell } from "../types/cell.ts";
import type { DataType } from "../types/data-type.ts";
import { cellFormatter } from "../types/format/cell.ts";
import type { DatetimeNotation } from "./datetimes.ts";

/** Writes a value that is neither null nor nested, as CSV and JSON have it. */
export function valuePrinter(type: DataType, _notation: DatetimeNotation): (cell: Cell) => string {
  return cellFormatter(type, { timeZone: "UTC", style: "show", hasExponents: true });
}
