import { type Condition, type ExceptionName, sparkError } from "../../errors/conditions.ts";
import type { Cell } from "../cell.ts";
import type { DataType } from "../data-type.ts";
import { literalText } from "../format/literal.ts";
import { sqlTypeName } from "../schema-text.ts";
import { isAnsiInterval } from "../standard-types.ts";

export interface CastOptions {
  /** What a value that does not fit gives: an error, Spark's older result, or null. */
  readonly mode: "ansi" | "legacy" | "try";
  readonly timeZone: string;
}

export interface Conversion extends CastOptions {
  readonly from: DataType;
  readonly to: DataType;
}

/** Converts one cell that is not null. Each declares the kind of cell that its source type has. */
export type Convert = (cell: never) => Cell;

/** Raises the error for a cell that has no place in the target type, or gives null if the mode does. */
export function reject(
  { from, to, mode, timeZone }: Conversion,
  cell: Cell,
  condition: Condition,
  as?: ExceptionName,
): null {
  // Intervals came after Spark's older results, and have none.
  const hasInterval = isAnsiInterval(from) || isAnsiInterval(to);
  if (mode === "try" || (mode === "legacy" && !hasInterval)) return null;
  const text = literalText({ type: from, cell }, timeZone);
  const message =
    `The ${sqlTypeName(from)} ${from.kind === "string" ? JSON.stringify(text) : text} cannot be ` +
    `cast to ${sqlTypeName(to)}. Correct the value, or use try_cast to get null instead.`;
  throw sparkError(condition, message, { as });
}
