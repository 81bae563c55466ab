import { sparkError } from "../errors/conditions.ts";
import { BaseType } from "./base-type.ts";

export const DAY_TIME_FIELDS = ["day", "hour", "minute", "second"];
export const YEAR_MONTH_FIELDS = ["year", "month"];

/** An interval that is one number, shown in the fields from `startField` to `endField`. */
abstract class AnsiIntervalType extends BaseType {
  readonly startField: number;
  readonly endField: number;
  readonly #names: readonly string[];

  constructor(names: readonly string[], startField?: number, endField?: number) {
    super();
    this.#names = names;
    this.startField = startField ?? 0;
    this.endField = endField ?? startField ?? names.length - 1;
    const isKnown = this.startField in names && this.endField in names;
    if (!isKnown || this.startField > this.endField) {
      const message = `An interval goes from a larger unit to a smaller one, from ${names[0]} to ${names.at(-1)}.`;
      throw sparkError("UNSUPPORTED_DATATYPE", message);
    }
  }

  override simpleString(): string {
    const fields = new Set([this.#names[this.startField], this.#names[this.endField]]);
    return `interval ${[...fields].join(" to ")}`;
  }

  override toString(): string {
    return `${this.constructor.name}(${this.startField}, ${this.endField})`;
  }
}

/** A length of time from days to microseconds, as a `Temporal.Duration`. */
export class DayTimeIntervalType extends AnsiIntervalType {
  static readonly DAY = 0;
  static readonly HOUR = 1;
  static readonly MINUTE = 2;
  static readonly SECOND = 3;
  readonly kind = "daytimeinterval";

  constructor(startField?: number, endField?: number) {
    super(DAY_TIME_FIELDS, startField, endField);
  }
}

/** A number of years and months. As in PySpark, it can be computed with and shown, but not collected. */
export class YearMonthIntervalType extends AnsiIntervalType {
  static readonly YEAR = 0;
  static readonly MONTH = 1;
  readonly kind = "yearmonthinterval";

  constructor(startField?: number, endField?: number) {
    super(YEAR_MONTH_FIELDS, startField, endField);
  }
}

/** Months, days and microseconds, each kept apart, as `make_interval` gives them. It cannot be collected. */
export class CalendarIntervalType extends BaseType {
  readonly kind = "interval";
}

/** The interval from the unit called `start` to that called `end`, if they are of one kind and in order. */
export function intervalTypeOf(
  start: string,
  end = start,
): DayTimeIntervalType | YearMonthIntervalType | undefined {
  const [names, Type] = DAY_TIME_FIELDS.includes(start)
    ? [DAY_TIME_FIELDS, DayTimeIntervalType]
    : [YEAR_MONTH_FIELDS, YearMonthIntervalType];
  const [first, last] = [names.indexOf(start), names.indexOf(end)];
  return first >= 0 && last >= first ? new Type(first, last) : undefined;
}
