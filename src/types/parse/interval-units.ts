import { sparkError } from "../../errors/conditions.ts";
import type { CalendarIntervalCell } from "../cell.ts";
import { fits } from "../exact.ts";
import { trimForCast } from "./blanks.ts";

/** What one of each unit adds to an interval's months, days and microseconds. */
const UNITS = new Map<string, readonly [bigint, bigint, bigint]>([
  ["year", [12n, 0n, 0n]],
  ["month", [1n, 0n, 0n]],
  ["week", [0n, 7n, 0n]],
  ["day", [0n, 1n, 0n]],
  ["hour", [0n, 0n, 3_600_000_000n]],
  ["minute", [0n, 0n, 60_000_000n]],
  ["second", [0n, 0n, 1_000_000n]],
  ["millisecond", [0n, 0n, 1000n]],
  ["microsecond", [0n, 0n, 1n]],
]);

const TERM = /([+-]?)\s*(?=\.?\d)(\d*)(?:\.(\d*))?\s+(\S+?)s?(?:\s+|$)/y;

export interface UnitsInterval {
  readonly cell: CalendarIntervalCell;
  /** The units that the text names, in the singular. */
  readonly units: readonly string[];
}

/** Reads amounts with their units, such as `1 day -2.5 seconds`. The word `interval` may come first. */
export function parseUnitsInterval(text: string): UnitsInterval {
  const invalid = (problem: string, reason: string) =>
    sparkError(
      `INVALID_INTERVAL_FORMAT.${problem}`,
      `"${text}" is not an interval: ${reason}. One looks like "1 day 2.5 seconds".`,
    );
  const terms = trimForCast(text)
    .toLowerCase()
    .replace(/^interval\s+/, "");
  if (!terms) throw invalid("INPUT_IS_EMPTY", "it is empty");
  let [months, days, micros] = [0n, 0n, 0n];
  const units: string[] = [];
  for (TERM.lastIndex = 0; TERM.lastIndex < terms.length; ) {
    const [term, sign, whole, fraction = "", unit = ""] = TERM.exec(terms) ?? [];
    if (!term) throw invalid("UNRECOGNIZED_NUMBER", "each unit needs a number before it");
    if (fraction.length > 9) throw invalid("INVALID_PRECISION", "a fraction has at most 9 digits");
    const part = BigInt(`${sign}${fraction.slice(0, 6).padEnd(6, "0")}`);
    if (part !== 0n && unit !== "second") {
      throw invalid("INVALID_FRACTION", "only seconds can have a fraction");
    }
    const weights = UNITS.get(unit);
    if (!weights) throw invalid("INVALID_UNIT", `there is no unit "${unit}"`);
    const amount = BigInt(`${sign}0${whole}`);
    months += amount * weights[0];
    days += amount * weights[1];
    micros += amount * weights[2] + part;
    if (!fits(months, 32) || !fits(days, 32) || !fits(micros, 64)) {
      throw invalid("ARITHMETIC_EXCEPTION", "it is too long");
    }
    units.push(unit);
  }
  return { cell: [Number(months), Number(days), micros], units };
}
