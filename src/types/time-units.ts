/** The microseconds in each unit of the clock. */
export const CLOCK_UNITS = new Map([
  ["hour", 3_600_000_000n],
  ["minute", 60_000_000n],
  ["second", 1_000_000n],
  ["millisecond", 1000n],
  ["microsecond", 1n],
]);

/** The months and the days in each unit of the calendar. */
export const CALENDAR_UNITS = new Map([
  ["year", { months: 12, days: 0 }],
  ["quarter", { months: 3, days: 0 }],
  ["month", { months: 1, days: 0 }],
  ["week", { months: 0, days: 7 }],
  ["day", { months: 0, days: 1 }],
]);

const SHORT_FORMS = new Map(
  Object.entries({ yyyy: "year", yy: "year", mon: "month", mm: "month", dd: "day" }),
);

/** The unit that `trunc` and `date_trunc` take `format` for. */
export function truncationUnit(format: string): string | undefined {
  const unit = SHORT_FORMS.get(format.toLowerCase()) ?? format.toLowerCase();
  return CLOCK_UNITS.has(unit) || CALENDAR_UNITS.has(unit) ? unit : undefined;
}
