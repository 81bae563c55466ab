import { expect, test } from "vitest";
import { compileDatePattern } from "../../../src/types/parse/date-pattern.ts";
import { parseDate, parseTimestamp, parseTimestampNtz } from "../../../src/types/parse/datetime.ts";
import { timestampCell } from "../../../src/types/parse/moment.ts";
import { timeZoneOf } from "../../../src/types/time-zone.ts";
import { conditionOf } from "../../support/failure.ts";

const zone = timeZoneOf("America/Los_Angeles");
const microsOf = (iso) => iso && BigInt(Date.parse(`${iso}Z`)) * 1000n;

test.each([
  ["2024", "2024-01-01"],
  [" 2024-2-3", "2024-02-03"],
  ["2024-02-29 x", "2024-02-29"],
  ["-0001-01-01", "-000001-01-01"],
  ["2023-02-29", undefined],
  ["007", undefined],
])("the date of %j is %s", (text, iso) => {
  expect(parseDate(text)).toBe(iso && Date.parse(iso) / 86_400_000);
});

test.each([
  ["2024-02", "2024-02-01T08:00"],
  ["2024-02-29 1:2", "2024-02-29T09:02"],
  ["2024-02-29 01:02:03.", "2024-02-29T09:02:03"],
  ["2024-02-29 01:02:03Z", "2024-02-29T01:02:03"],
  ["2024-02-29 01:02:03 +1:30", "2024-02-28T23:32:03"],
  ["2024-02-29 01:02:03 Europe/Oslo", "2024-02-29T00:02:03"],
  ["2024-02-29 01:02Z", undefined],
  ["2024-02-29 01:02:03 utc", undefined],
  ["2024-02-29 24:00:00", undefined],
  ["2024-02-29T", undefined],
])("in Los Angeles, %j is %s UTC", (text, iso) => {
  expect(parseTimestamp(text, zone)).toBe(microsOf(iso));
});

test("digits beyond the microsecond are cut", () => {
  const second = microsOf("2024-02-29T01:02:03");
  expect(parseTimestampNtz("2024-02-29T01:02:03.123456789")).toBe(second + 123_456n);
});

test("a time alone is today's, and no timestamp_ntz", () => {
  const micros = parseTimestamp("12:30:00", timeZoneOf("UTC"));
  expect(micros % 86_400_000_000n).toBe(45_000_000_000n);
  expect(Math.abs(Number(micros / 1000n) - Date.now())).toBeLessThan(86_400_000);
  expect(parseTimestampNtz("12:30:00")).toBeUndefined();
});

test.each([
  ["dd/MM/yyyy", "03/04/2024", "2024-04-03T07:00"],
  ["dd/MM/yyyy", "3/04/2024", undefined],
  ["M/d/yy", "3/4/69", "2069-03-04T08:00"],
  ["yyyyMMddHHmmss", "20240229010203", "2024-02-29T09:02:03"],
  ["dMMyyyy", "1022024", undefined],
  ["yyyy-MM-dd'T'HH:mm:ss[.SSS][XXX]", "2024-02-29T01:02:03.12+01:00", "2024-02-29T00:02:03.12"],
  ["yyyy-MM-dd'T'HH:mm:ss[.SSS][XXX]", "2024-02-29t01:02:03z", "2024-02-29T01:02:03"],
  ["d MMM yyyy h:mm a", "3 feb 2024 12:05 AM", "2024-02-03T08:05"],
  ["d MMM yyyy h:mm a", "3 Feb 2024 1:05 pm", "2024-02-03T21:05"],
  ["yyyy-DDD", "2024-366", "2024-12-31T08:00"],
  ["kk:mm X", "24:00 +01", "1969-12-31T23:00"],
  ["hh:mm", "12:30", "1970-01-01T08:30"],
])("under %s, %j is %s UTC", (pattern, text, iso) => {
  const moment = compileDatePattern(pattern)(text);
  expect(moment && timestampCell(moment, zone)).toBe(microsOf(iso));
});

test.each([
  ["YYYY-MM-dd", "INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION"],
  ["EEE d", "INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION"],
  ["q", "INVALID_DATETIME_PATTERN.ILLEGAL_CHARACTER"],
  ["yyyy 'at", "INVALID_DATETIME_PATTERN.WITH_SUGGESTION"],
  ["HH:mm v", "NOT_IMPLEMENTED"],
])("%s is refused", (pattern, condition) => {
  expect(conditionOf(() => compileDatePattern(pattern))).toBe(condition);
});
