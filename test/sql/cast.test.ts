import fc from "fast-check";
import { Decimal, Temporal, Timestamp } from "iskra";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { LEGACY, outcomesOf, signatureOf } from "../support/expressions.ts";
import { conditionOf } from "../support/failure.ts";
import { newSession, valuesOf } from "../support/session.ts";

const a = F.col("a");
const LOS_ANGELES = { "spark.sql.session.timeZone": "America/Los_Angeles" };
const OVERFLOW = "CAST_OVERFLOW";
const INVALID = "CAST_INVALID_INPUT";
const OUT_OF_RANGE = "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION";
const ILLEGAL = "DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION";
const NEEDS_LEGACY = "DATATYPE_MISMATCH.CAST_WITH_CONF_SUGGESTION";
const NEEDS_FUNCTION = "DATATYPE_MISMATCH.CAST_WITH_FUNC_SUGGESTION";
const HALF_SECOND_EARLY = Timestamp.fromEpochMicros(-500_000n);
const GAP = Temporal.Duration.from({ milliseconds: -86_394_500 });

test.each([
  ["double", -2.7, "int", "-2", "-2", "-2"],
  ["double", 2147483647.9, "int", "2147483647", "2147483647", "2147483647"],
  ["double", 2 ** 63, "int", OVERFLOW, "2147483647", null],
  ["double", 300.5, "tinyint", OVERFLOW, "44", null],
  ["double", Number.NaN, "bigint", OVERFLOW, "0", null],
  ["double", 1.005, "decimal(5,2)", "1.01", "1.01", "1.01"],
  ["double", Number.NaN, "decimal(5,2)", null, null, null],
  ["double", 1e40, "float", "Infinity", "Infinity", "Infinity"],
  ["double", Number.NaN, "boolean", "true", "true", "true"],
  ["double", Number.NaN, "timestamp", INVALID, null, null],
  ["bigint", 9007199791611905n, "int", OVERFLOW, "536870913", null],
  ["bigint", 1000, "decimal(5,2)", OUT_OF_RANGE, null, null],
  ["bigint", 5, "interval hour", ...Array(3).fill("INTERVAL '05' HOUR")],
  ["decimal(38,18)", new Decimal("12345678901234567890.1"), "int", OVERFLOW, "-350287150", null],
  ["decimal(10,10)", new Decimal("1e-10"), "string", "0.0000000001", "1E-10", "0.0000000001"],
  ["string", " 1 ", "boolean", "true", "true", "true"],
  ["string", "-4.56", "int", INVALID, "-4", null],
  ["string", "1e2", "int", INVALID, null, null],
  ["string", "inf", "double", "Infinity", "Infinity", "Infinity"],
  ["string", "1e2", "decimal(5,2)", "100.00", "100.00", "100.00"],
  ["string", "2020-1-2 3:4:5", "date", "2020-01-02", "2020-01-02", "2020-01-02"],
  ["string", "2023-02-30", "date", INVALID, null, null],
  ["string", "1", "interval hour", ...Array(3).fill("INTERVAL '01' HOUR")],
  ["timestamp", HALF_SECOND_EARLY, "bigint", "-1", "-1", "-1"],
  ["timestamp", HALF_SECOND_EARLY, "decimal(5,2)", "-0.50", "-0.50", "-0.50"],
  ["timestamp", HALF_SECOND_EARLY, "boolean", NEEDS_LEGACY, "true", ILLEGAL],
  ["date", new Temporal.PlainDate(2020, 5, 5), "int", NEEDS_FUNCTION, null, NEEDS_FUNCTION],
  ["interval day to second", GAP, "int", "-86394", "-86394", "-86394"],
  ["interval day to second", GAP, "tinyint", OVERFLOW, OVERFLOW, null],
  ["array<double>", [Number.NaN], "array<int>", OVERFLOW, "[0]", "[null]"],
  ["map<string,int>", { k: 300 }, "map<string,tinyint>", OVERFLOW, "{k -> 44}", "{k -> null}"],
  ["map<string,int>", { 1: 3 }, "map<int,int>", "{1 -> 3}", ILLEGAL, ILLEGAL],
  ["struct<x:string>", ["x"], "struct<y:int>", INVALID, "{null}", "{null}"],
  ["array<int>", [1], "int", ILLEGAL, ILLEGAL, ILLEGAL],
])("%s %s to %s, with ANSI, without it and by try_cast", (from, value, to, ...expected) => {
  const outcome = (cast, settings) =>
    outcomesOf(cast.cast("string"), `a ${from}`, [[value]], settings)[0];
  expect([outcome(a.cast(to)), outcome(a.cast(to), LEGACY), outcome(a.try_cast(to))]).toEqual(
    expected,
  );
});

test("casts between dates and timestamps follow the session's zone", () => {
  const outcome = (column, from, value) =>
    outcomesOf(column, `a ${from}`, [[value]], LOS_ANGELES)[0];
  expect(String(outcome(a.cast("date"), "timestamp", new Date("2040-07-01T03:00Z")))).toBe(
    "2040-06-30",
  );
  expect(outcome(a.cast("timestamp"), "string", "2021-11-07 01:30:00").toISOString()).toBe(
    "2021-11-07T08:30:00.000Z",
  );
});

test.each([
  ["int", a.cast("tinyint"), "a: tinyint not null"],
  ["int", a.try_cast("tinyint"), "a: tinyint"],
  ["int", a.try_cast("bigint"), "a: bigint not null"],
  ["int", a.cast("decimal(5,2)"), "a: decimal(5,2)"],
  ["double", a.cast("int"), "a: int"],
  ["date", a.cast("timestamp_ntz"), "a: timestamp_ntz"],
])("a cast is nullable where Spark's is: %#", (from, column, signature) => {
  expect(signatureOf(column, `a ${from} not null`)).toBe(signature);
});

test("a constant that cannot be cast fails only for the rows that reach it", () => {
  const guarded = F.when(a.gt(0), F.lit("x").cast("int"));
  expect(outcomesOf(guarded, "a int", [[0], [1]])).toEqual([null, INVALID]);
  expect(conditionOf(() => signatureOf(a.cast("date"), "a boolean"))).toBe(ILLEGAL);
});

test.prop([fc.array(fc.double(), { maxLength: 50 })], { numRuns: 10 })(
  "a double survives the trip through text",
  (values) => {
    const df = newSession().createDataFrame(values, "double");
    expect(valuesOf(df.select(F.col("value").cast("string").cast("double")))).toEqual(values);
  },
);

test.prop([fc.array(fc.bigInt(-(10n ** 37n), 10n ** 37n), { maxLength: 50 })], { numRuns: 10 })(
  "a decimal becomes the nearest double",
  (digits) => {
    const texts = digits.map((unscaled) => `${unscaled}e-20`);
    const df = newSession().createDataFrame(
      texts.map((text) => new Decimal(text)),
      "decimal(38,20)",
    );
    expect(valuesOf(df.select(F.col("value").cast("double")))).toEqual(texts.map(Number));
  },
);

const thousandths = fc.integer({ min: -110_000, max: 110_000 }).map((count) => count / 1000);
test.prop(
  [
    fc.array(fc.oneof(thousandths, fc.double({ min: -110, max: 110, noNaN: true })), {
      size: "large",
    }),
  ],
  { numRuns: 10 },
)("a double becomes the decimal that its text rounds to", (values) => {
  const df = newSession().createDataFrame(values, "double");
  const rounded = values.map((value) =>
    new Decimal(value).toDecimalPlaces(2, Decimal.ROUND_HALF_UP),
  );
  expect(valuesOf(df.select(F.col("value").try_cast("decimal(4,2)"))).map(String)).toEqual(
    rounded.map((value) => String(value.abs().lt(100) ? value : null)),
  );
});

test("a timestamp's type may spell out its zone and its six digits", () => {
  const session = newSession();
  const typeOf = (name) => session.sql(`select cast(null as ${name})`).dtypes[0][1];
  const zoned = ["timestamp with local time zone", "timestamp(6)", "timestamp_ltz(6)"];
  const plain = ["timestamp(6) without time zone", "timestamp_ntz(6)"];
  expect(new Set(zoned.map(typeOf))).toEqual(new Set(["timestamp"]));
  expect(new Set(plain.map(typeOf))).toEqual(new Set(["timestamp_ntz"]));
  expect(conditionOf(() => typeOf("timestamp(3)"))).toBe("INVALID_TIMESTAMP_PRECISION");
  expect(conditionOf(() => typeOf("timestamp_ntz(9)"))).toBe("NOT_IMPLEMENTED");
});
