import { type ExceptionName, sparkError } from "../../errors/conditions.ts";
import type { DayTimeIntervalType, YearMonthIntervalType } from "../data-type.ts";
import { fits } from "../exact.ts";
import { MICROS_PER_FIELD, MONTHS_PER_FIELD } from "../micros.ts";
import { trimForCast } from "./blanks.ts";

/** For each field: what comes before it, its most digits where it leads, and its bound where not. */
const LAYOUTS = {
  yearmonthinterval: [
    { mark: "", digits: "", bound: 0n },
    { mark: "-", digits: "", bound: 12n },
  ],
  daytimeinterval: [
    { mark: "", digits: "9", bound: 0n },
    { mark: " ", digits: "10", bound: 24n },
    { mark: ":", digits: "12", bound: 60n },
    { mark: ":", digits: "13", bound: 60n },
  ],
};

/**
 * A reader of the fields of `type`, such as `-1 02:30`, or of the whole literal that `show` prints.
 * It raises an error of the class `as` for anything else.
 */
export function intervalReader(
  type: DayTimeIntervalType | YearMonthIntervalType,
  as?: ExceptionName,
): (text: string) => number | bigint {
  const isMonths = type.kind === "yearmonthinterval";
  const own = <T>(list: readonly T[]) => list.slice(type.startField, type.endField + 1);
  const [fields, sizes] = [
    own(LAYOUTS[type.kind]),
    own(isMonths ? MONTHS_PER_FIELD : MICROS_PER_FIELD),
  ];
  const numbers = fields.map(({ mark, digits }, at) =>
    at === 0 ? `(\\d{1,${digits}})` : `${mark}(\\d{1,${isMonths ? "" : 2}})`,
  );
  const fraction = !isMonths && type.endField === 3 ? "(?:\\.(\\d{1,9}))?" : "";
  const bare = new RegExp(`^([+-]?)${numbers.join("")}${fraction}$`);
  const units = type.simpleString().replace("interval", "").replaceAll(" ", "\\s+");
  const literal = new RegExp(`^interval\\s+([+-]?)'(.*)'${units}$`, "i");
  return (text) => {
    const invalid = (problem: string, reason: string) =>
      sparkError(
        `INVALID_INTERVAL_FORMAT.${problem}`,
        `"${text}" is not an ${type.simpleString()}: ${reason}.`,
        { as },
      );
    const trimmed = trimForCast(text);
    const [, outerSign, body = trimmed] = literal.exec(trimmed) ?? [];
    const [found, sign, ...digits] = bare.exec(body) ?? [];
    if (!found) {
      const form = fields.map(({ mark }, at) => (at === 0 ? "1" : `${mark}2`)).join("");
      const problem = `UNMATCHED_FORMAT_STRING${isMonths ? "" : "_WITH_NOTICE"}`;
      throw invalid(problem, `one looks like "${form}"`);
    }
    const amounts = fields.map((_, at) => BigInt(digits[at] ?? 0));
    const micros = BigInt((digits[fields.length] ?? "").slice(0, 6).padEnd(6, "0"));
    const length = amounts.reduce((sum, amount, at) => sum + amount * (sizes[at] ?? 0n), micros);
    const total = (sign === "-") === (outerSign === "-") ? length : -length;
    const overflows = fields.some(({ bound }, at) => at > 0 && (amounts[at] ?? 0n) >= bound);
    if (overflows || !fits(total, isMonths ? 32 : 64)) {
      throw invalid(isMonths ? "INTERVAL_PARSING" : "DAY_TIME_PARSING", "a field is too large");
    }
    return isMonths ? Number(total) : total;
  };
}
