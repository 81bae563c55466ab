import { expect, test } from "vitest";
import { LEGACY } from "../../support/expressions.ts";
import { answersFor } from "../../support/sql-answers.ts";

test("fields of dates, times and intervals", () => {
  const expected = {
    "quarter(date'2020-05-01')": "int: 2",
    "weekofyear(date'2021-01-03')": "int: 53",
    "dayofweek(date'2023-10-01')": "int: 1",
    "weekday(date'2023-10-01')": "int: 6",
    "dayname('2020-01-01')": "string: Wed",
    "monthname(date'2020-09-01')": "string: Sep",
    "hour(timestamp'1969-12-31 23:59:59.5')": "int: 23",
    "second(time'12:30:01.5')": "int: 1",
    "extract(yearofweek from date'2021-01-03')": "int: 2020",
    "extract(second from timestamp'1969-12-31 23:59:59.5')": "decimal(8,6): 59.500000",
    "extract(hour from interval 100 hours)": "tinyint: 4",
    "extract(month from interval -27 months)": "tinyint: -3",
    "extract(d from make_interval(0, 0, 1, 0, 30))": "int: 8",
    "extract(day from interval 100 hours)": "INVALID_EXTRACT_FIELD",
  };
  expect(answersFor(expected)).toEqual(expected);
});

test("moves along the calendar", () => {
  const expected = {
    "add_months(date'2020-01-31', 1)": "date: 2020-02-29",
    "add_months(date'0100-01-31', -1201)": "date: -0001-12-31",
    "last_day(date'2020-02-01')": "date: 2020-02-29",
    "next_day(date'2020-01-01', 'we')": "date: 2020-01-08",
    "datediff(date'2020-03-01', '2020-02-01')": "int: 29",
    "months_between(date'2020-01-01', date'2020-03-31')": "double: -2.96774194",
    "trunc(date'2020-05-06', 'week')": "date: 2020-05-04",
    "trunc(date'0020-05-06', 'quarter')": "date: 0020-04-01",
    "trunc(date'2020-05-06', 'day')": "date: NULL",
    "date_trunc('millisecond', timestamp'1969-07-20 20:17:40.5678')":
      "timestamp: 1969-07-20 20:17:40.567",
    "timestampadd(quarter, -1, timestamp'2020-05-31')": "timestamp: 2020-02-29 00:00:00",
    "timestampdiff(month, timestamp'2020-01-31 12:00', timestamp'2020-03-31 11:00')": "bigint: 1",
    "timestampdiff(week, date'2020-02-01', date'2020-01-01')": "bigint: -4",
    "time_bucket(interval 1 month, timestamp'2020-03-15', timestamp'2020-01-31 12:00')":
      "timestamp: 2020-02-29 12:00:00",
    "next_day(date'2020-01-01', 'x')": "ILLEGAL_DAY_OF_WEEK",
    "timestampadd(year, 1000000, timestamp'2020-01-01')": "DATETIME_OVERFLOW",
  };
  expect(answersFor(expected)).toEqual(expected);
});

test("patterns", () => {
  const expected = {
    "date_format(timestamp'2020-05-20 00:07:08.012345', 'G yy DDD LLL QQQQ EEEE F')":
      "string: AD 20 141 May 2nd quarter Wednesday 6",
    "date_format(timestamp'2020-05-20 00:07:08.012345', 'a h K k SSSS VV z O XXX xx')":
      "string: AM 12 0 24 0123 UTC UTC GMT Z +0000",
    "date_format(timestamp'-0044-05-20', 'y yy yyyy')": "string: -44 44 -0044",
    "date_format(timestamp'12020-05-20', 'yyy yyyy')": "string: 12020 +12020",
    "date_format(time'1:2', 'HH a[ yyyy]')": "string: 01 AM",
    "to_date('7/4/2021', 'M/d/yyyy')": "date: 2021-07-04",
    "to_date('2021-07-04 10:00', 'yyyy-MM-dd')": "CANNOT_PARSE_TIMESTAMP",
    "to_timestamp('44 BC', 'y G')": "timestamp: -0043-01-01 00:00:00",
    "to_timestamp('2020-07 EST', 'y-M z')": "timestamp: 2020-07-01 04:00:00",
    "to_timestamp('2020 Europe/Oslo', 'y VV')": "timestamp: 2019-12-31 23:00:00",
    "to_timestamp_ntz('2020 +01', 'y X')": "timestamp_ntz: 2020-01-01 00:00:00",
    "try_to_timestamp('20200101123', 'yyyyMMddSSS')": "timestamp: NULL",
    "try_to_date('30/02/2020', 'dd/MM/yyyy')": "date: NULL",
    "unix_timestamp('2009-02-13 23:31:30')": "bigint: 1234567890",
    "from_unixtime(-1, 'dd MMM yyyy')": "string: 31 Dec 1969",
    "date_format(now(), 'YYYY')":
      "INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION",
    "date_format(now(), 'B')": "INVALID_DATETIME_PATTERN.ILLEGAL_CHARACTER",
  };
  expect(answersFor(expected)).toEqual(expected);
});

test("counts since 1970, constructors and times", () => {
  const expected = {
    "unix_seconds(timestamp'1969-12-31 23:59:59.5')": "bigint: -1",
    "unix_date(date'1582-10-04')": "int: -141438",
    "timestamp_seconds(1.5)": "timestamp: 1970-01-01 00:00:01.5",
    "timestamp_seconds(1e300)": "timestamp: +294247-01-10 04:00:54.775807",
    "timestamp_millis(-1)": "timestamp: 1969-12-31 23:59:59.999",
    "make_date(2024, 2, 29)": "date: 2024-02-29",
    "make_timestamp(1999, 12, 31, 23, 59, 60)": "timestamp: 2000-01-01 00:00:00",
    "make_timestamp(date'2020-01-01', time'1:2', 'PST')": "timestamp: 2020-01-01 09:02:00",
    "try_make_timestamp(2020, 13, 1, 1, 1, 1)": "timestamp: NULL",
    "make_interval(1, 2, 3, 4, 5, 6, 7.5)":
      "interval: 1 years 2 months 25 days 5 hours 6 minutes 7.5 seconds",
    "make_dt_interval(1, -2)": "interval day to second: INTERVAL '0 22:00:00' DAY TO SECOND",
    "make_ym_interval(-2, 1)": "interval year to month: INTERVAL '-1-11' YEAR TO MONTH",
    "to_time('2020-13', 'y-M')": "time(6): 00:00:00",
    "isnull(try_to_time('2020-02-30', 'y-M-d'))": "boolean: true",
    "isnull(try_to_time('9223372036854775808', 'y'))": "boolean: true",
    "to_time('1:02:03 PM')": "time(6): 13:02:03",
    "time_diff('hour', time'3:00', time'1:30')": "bigint: -1",
    "time_trunc('minute', make_time(1, 2, 3.5))": "time(6): 01:02:00",
    "time_to_seconds(time_from_millis(1500))": "decimal(14,6): 1.500000",
    "make_date(2023, 2, 29)": "DATETIME_FIELD_OUT_OF_BOUNDS.WITHOUT_SUGGESTION",
    "make_timestamp(2020, 1, 1, 1, 1, 60.5)": "INVALID_FRACTION_OF_SECOND",
    "time_from_seconds(86400)": "DATETIME_FIELD_OUT_OF_BOUNDS.WITHOUT_SUGGESTION",
  };
  expect(answersFor(expected)).toEqual(expected);
});

test("a zone with summer time", () => {
  const expected = {
    "hour(timestamp'2021-03-14 10:30:00Z')": "int: 3",
    "to_date(timestamp'2021-03-14 07:30:00Z')": "date: 2021-03-13",
    "to_timestamp('2021-03-14 02:30', 'yyyy-MM-dd HH:mm')": "timestamp: 2021-03-14 03:30:00",
    "unix_timestamp('2021-11-07 01:30:00')": "bigint: 1636273800",
    "unix_seconds(timestamp'2021-11-08 01:30' - interval 1 day)": "bigint: 1636277400",
    "unix_seconds(date_trunc('hour', timestamp'2021-11-07 01:30:00-08:00'))": "bigint: 1636275600",
    "timestamp'2021-03-15' - timestamp'2021-03-14'":
      "interval day to second: INTERVAL '1 00:00:00' DAY TO SECOND",
    "timestampadd(hour, 24, timestamp'2021-03-14')": "timestamp: 2021-03-15 01:00:00",
    "time_bucket(interval 36 hours, timestamp'2021-03-15 00:10')": "timestamp: 2021-03-14 13:00:00",
    "date_format(timestamp'2020-07-01', 'VV z zzzz O X ZZZZ')":
      "string: America/Los_Angeles PDT Pacific Daylight Time GMT-7 -07 GMT-07:00",
    "convert_timezone('JST', timestamp_ntz'2020-01-01')": "timestamp_ntz: 2020-01-01 17:00:00",
    "to_utc_timestamp(timestamp'2023-10-29 02:30', 'Europe/Berlin')":
      "timestamp: 2023-10-29 01:30:00",
    "current_date() = to_date(now())": "boolean: true",
  };
  expect(answersFor(expected, { "spark.sql.session.timeZone": "America/Los_Angeles" })).toEqual(
    expected,
  );
});

test("bad values without ANSI", () => {
  const expected = {
    "to_timestamp('x', 'y')": "timestamp: NULL",
    "make_date(2023, 2, 29)": "date: NULL",
    "next_day(date'2020-01-01', 'x')": "date: NULL",
    "make_interval(2147483647)": "interval: NULL",
    "make_time(24, 0, 0)": "DATETIME_FIELD_OUT_OF_BOUNDS.WITHOUT_SUGGESTION",
  };
  expect(answersFor(expected, LEGACY)).toEqual(expected);
});
