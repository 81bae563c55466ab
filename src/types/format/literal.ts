import type { TypedCell } from "../cell.ts";
import { cellFormatter, hexPairs } from "./cell.ts";
import { scientificDecimalText } from "./number.ts";

const QUOTED_KINDS = ["date", "time", "timestamp", "timestamp_ntz", "interval"];

/** A literal as it stands in a generated column name: `1.0`, `text`, `DATE '2024-01-01'`. */
export function literalText({ type, cell }: TypedCell, timeZone: string): string {
  if (cell === null) return "NULL";
  if (cell instanceof Uint8Array) return `X'${hexPairs(cell).join("")}'`;
  if (type.kind === "decimal" && typeof cell === "bigint") {
    return scientificDecimalText(cell, type.scale);
  }
  const text = cellFormatter(type, { timeZone, style: "cast" })(cell);
  return QUOTED_KINDS.includes(type.kind) ? `${type.kind.toUpperCase()} '${text}'` : text;
}
