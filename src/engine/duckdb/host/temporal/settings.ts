import { nullOnError } from "../../../../errors/null-on-error.ts";
import type { Semantics } from "../../../../plan/typed.ts";
import type { Cell } from "../../../../types/cell.ts";
import type { DataType } from "../../../../types/data-type.ts";
import { type TimeZone, timeZoneOf } from "../../../../types/time-zone.ts";
import { eachRow } from "../definition.ts";

/** The zone in which values of `type` have their calendar: the session's for a timestamp, else none. */
export function zoneFor(type: DataType | undefined, { timeZone }: Semantics): TimeZone {
  return timeZoneOf(type?.kind === "timestamp" ? timeZone : "UTC");
}

/** `eachRow` for an operator, which `try_add` and its like may have wrapped. */
export function eachAttempt({ isTry }: Semantics, compute: (...cells: never[]) => Cell) {
  return eachRow(isTry ? nullOnError(compute) : compute);
}

/** Raises the error in ANSI mode, and otherwise gives null. */
export function nullOr({ ansi }: Semantics, error: () => Error): null {
  if (ansi) throw error();
  return null;
}
