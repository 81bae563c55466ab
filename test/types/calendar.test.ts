import fc from "fast-check";
import { expect, test } from "vitest";
import { civilFromDays, daysFromCivil, daysInMonth } from "../../src/types/calendar.ts";

test.prop([fc.integer({ min: -1e8, max: 1e8 })], { numRuns: 500 })(
  "a day has the date that JavaScript gives it",
  (days) => {
    const date = new Date(days * 86_400_000);
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    expect(civilFromDays(days)).toEqual({ year, month, day });
    expect(daysFromCivil(year, month, day)).toBe(days);
  },
);

test.each([1900, 2000])(
  "months follow each other without a gap, around the turn of a century: %i",
  (century) => {
    let days = daysFromCivil(century - 4, 1, 1);
    for (let year = century - 4; year <= century + 4; year++) {
      for (let month = 1; month <= 12; month++) {
        days += daysInMonth(year, month);
        expect(civilFromDays(days - 1)).toEqual({ year, month, day: daysInMonth(year, month) });
      }
    }
  },
);
