import { expect, test } from "vitest";
import { LEGACY } from "../support/expressions.ts";
import { answersFor } from "../support/sql-answers.ts";

test("literals", () => {
  const expected = {
    "interval 1 week 1 millisecond":
      "interval day to second: INTERVAL '7 00:00:00.001' DAY TO SECOND",
    "interval '1 year 2 months'": "interval year to month: INTERVAL '1-2' YEAR TO MONTH",
    "interval -1 day +2 hours": "interval day to hour: INTERVAL '-0 22' DAY TO HOUR",
    "interval -'-1-2' year to month": "interval year to month: INTERVAL '1-2' YEAR TO MONTH",
    "interval '-100:2.5' minute to second":
      "interval minute to second: INTERVAL '-100:02.5' MINUTE TO SECOND",
    "date'epoch'": "date: 1970-01-01",
    "time'T12'": "time(6): 12:00:00",
    "hex(x'1')": "string: 01",
    "interval 1.5 days": "INVALID_INTERVAL_FORMAT.INVALID_FRACTION",
    "interval '1-12' year to month": "INVALID_INTERVAL_FORMAT.INTERVAL_PARSING",
    "date'2021-02-29'": "INVALID_TYPED_LITERAL",
  };
  expect(answersFor(expected)).toEqual(expected);
});

test("casts", () => {
  const expected = {
    "cast('-1 02:03' as interval day to minute)":
      "interval day to minute: INTERVAL '-1 02:03' DAY TO MINUTE",
    "cast(\"INTERVAL -'3' YEAR\" as interval year)": "interval year: INTERVAL '-3' YEAR",
    "cast('1 day 2 month' as interval)": "interval: 2 months 1 days",
    "cast(interval 14 months as interval year)": "interval year: INTERVAL '1' YEAR",
    "cast(interval 14 months as int)": "int: 14",
    "cast(1.5 as interval year)": "interval year: INTERVAL '1' YEAR",
    "cast('1:2:3.45' as time(1))": "time(1): 01:02:03.4",
    "cast('abc' as varchar(2))": "string: abc",
    "try_cast('x' as interval day)": "interval day: NULL",
    "cast('x' as interval day)": "INVALID_INTERVAL_FORMAT.UNMATCHED_FORMAT_STRING_WITH_NOTICE",
    "cast(2147483647 as interval year)": "CAST_OVERFLOW",
  };
  expect(answersFor(expected)).toEqual(expected);
});

test("arithmetic on times and intervals", () => {
  const expected = {
    "date'2020-01-31' + interval 1 month": "date: 2020-02-29",
    "interval 1 day + date'2020-01-31'": "date: 2020-02-01",
    "date'2020-01-31' - interval 1 hour": "timestamp: 2020-01-30 23:00:00",
    "date'2020-01-31' + make_interval(0, 1, 0, 1)": "date: 2020-03-01",
    "date'2020-01-01' - '2019-01-01'": "interval day: INTERVAL '365' DAY",
    "timestamp_ntz'2020-01-31' - date'2020-01-05'":
      "interval day to second: INTERVAL '26 00:00:00' DAY TO SECOND",
    "'2020-01-01' + interval 1 day": "string: 2020-01-02 00:00:00",
    "time'1:2' - time'3:4:5.5'": "interval hour to second: INTERVAL '-02:02:05.5' HOUR TO SECOND",
    "interval 1 year - interval 1 month": "interval year to month: INTERVAL '0-11' YEAR TO MONTH",
    "interval 1 month * -0.5d": "interval year to month: INTERVAL '-0-1' YEAR TO MONTH",
    "interval 1 microsecond / -2":
      "interval day to second: INTERVAL '-0 00:00:00.000001' DAY TO SECOND",
    "make_interval(1, 0, 0, 1) * 1.5": "interval: 1 years 6 months 1 days 12 hours",
    "-make_interval(1, 0, 0, 1)": "interval: -1 years -1 days",
    "interval 7 days div interval 2 hours": "bigint: 84",
    "interval 1 day / 0": "INTERVAL_DIVIDED_BY_ZERO",
    "interval 2147483647 month + interval 1 month": "INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION",
    "time'23:2' + interval 1 hour": "DATETIME_OVERFLOW",
    "date'2020-01-01' + make_interval(0, 0, 0, 0, 1)":
      "INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION",
    "interval 1 day + 1": "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
  };
  expect(answersFor(expected)).toEqual(expected);
});

test("quotients, remainders and attempts", () => {
  const expected = {
    "-7 div 2": "bigint: -3",
    "7.5 div 2": "bigint: 3",
    "pmod(-7, 3)": "int: 2",
    "pmod(-7, -2)": "int: -1",
    "pmod(-7.5, 2)": "decimal(2,1): 0.5",
    "pmod(-2147483647, -2147483648)": "int: 1",
    "try_add(2147483647, 1)": "int: NULL",
    "try_add('a', 2)": "bigint: NULL",
    "try_subtract(date'2020-01-01', 1)": "date: 2019-12-31",
    "try_multiply(interval 1 day, 1e300)": "interval day to second: NULL",
    "try_divide(1.0, 3)": "decimal(7,6): 0.333333",
    "try_mod(1, 0)": "int: NULL",
    "try_add(1 / 0, 2)": "DIVIDE_BY_ZERO",
    "-9223372036854775808L div -1": "ARITHMETIC_OVERFLOW",
  };
  expect(answersFor(expected)).toEqual(expected);
});

test("arithmetic without ANSI", () => {
  const expected = {
    "7 div 0": "bigint: NULL",
    "date'2020-01-01' - make_interval(0, 0, 0, 0, 1)": "date: 2019-12-31",
    "make_interval(0, 2147483647) * 2": "interval: 178956970 years 7 months",
    "'x' - interval 1 day": "string: NULL",
    "interval 1 day / 0": "INTERVAL_DIVIDED_BY_ZERO",
  };
  expect(answersFor(expected, LEGACY)).toEqual(expected);
});
