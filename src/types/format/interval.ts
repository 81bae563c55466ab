import type { CalendarIntervalCell } from "../cell.ts";
import type { DataType, DayTimeIntervalType, YearMonthIntervalType } from "../data-type.ts";
import { DAY_TIME_FIELDS } from "../interval-types.ts";
import { MICROS_PER_FIELD } from "../micros.ts";
import { decimalText } from "./number.ts";
import { fractionText, padded } from "./temporal.ts";

/** An interval as its SQL literal: `INTERVAL '1 02:30' DAY TO MINUTE`. */
export function dayTimeText(micros: bigint, type: DayTimeIntervalType): string {
  let rest = micros < 0n ? -micros : micros;
  let text = micros < 0n ? "-" : "";
  for (const [field, unit] of MICROS_PER_FIELD.entries()) {
    if (field < type.startField || field > type.endField) continue;
    const name = DAY_TIME_FIELDS[field];
    if (field > type.startField) text += name === "hour" ? " " : ":";
    text += padded(rest / unit, name === "day" ? 1 : 2);
    rest %= unit;
    if (name === "second") text += fractionText(Number(rest));
  }
  return asLiteral(text, type);
}

/** An interval as its SQL literal: `INTERVAL '-1-6' YEAR TO MONTH`. */
export function yearMonthText(months: number, type: YearMonthIntervalType): string {
  const length = Math.abs(months);
  const fields = type.startField === 1 ? [length] : [Math.floor(length / 12), length % 12];
  return asLiteral(`${months < 0 ? "-" : ""}${fields.slice(0, type.endField + 1).join("-")}`, type);
}

/** A calendar interval in words: `1 years 2 days 0.5 seconds`. */
export function calendarIntervalText([months, days, micros]: CalendarIntervalCell): string {
  const amounts = {
    years: Math.trunc(months / 12),
    months: months % 12,
    days,
    hours: micros / 3_600_000_000n,
    minutes: (micros / 60_000_000n) % 60n,
    seconds: decimalText(micros % 60_000_000n, 6).replace(/\.?0+$/, ""),
  };
  const terms = Object.entries(amounts).filter(([, amount]) => Number(amount) !== 0);
  return terms.map(([unit, amount]) => `${amount} ${unit}`).join(" ") || "0 seconds";
}

function asLiteral(text: string, type: DataType): string {
  return type.simpleString().toUpperCase().replace(" ", ` '${text}' `);
}
