import { notImplemented } from "../errors/conditions.ts";
import type { TypedCell } from "../types/cell.ts";

/** `DATE '2020-02-29'` and its like. `type` is in lower case: date, time, timestamp, timestamp_ltz, timestamp_ntz, interval, x or any other word. */
export function typedLiteral(type: string, _text: string, _timeZone: string): TypedCell {
  throw notImplemented(`A literal of the type ${type}`);
}

/** One amount of an interval. Units are in lower case, as written: `day` or `days`. */
export interface IntervalPart {
  /** The sign written before the amount. */
  readonly isNegated: boolean;
  /** A number as written, or the text inside the quotes. */
  readonly amount: string;
  readonly isQuoted: boolean;
  readonly unit: string;
  /** The second unit of `DAY TO SECOND`. */
  readonly toUnit: string | undefined;
}

/** `INTERVAL 1 day '2' hours`, or `INTERVAL '1-2' YEAR TO MONTH`. */
export function intervalLiteral(_parts: readonly IntervalPart[]): TypedCell {
  throw notImplemented("An interval literal");
}
