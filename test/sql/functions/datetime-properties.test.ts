import fc from "fast-check";
import { Temporal, Timestamp } from "iskra";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { newSession } from "../../support/session.ts";

const FEW = { numRuns: 3 };
const many = (values) => fc.array(values, { minLength: 60, maxLength: 60 });
/** From about the year 390 to about 11,500, which is beyond where SQL does the work. */
const micros = fc.bigInt({ min: -(5n * 10n ** 16n), max: 3n * 10n ** 17n });
const zone = fc.constantFrom("UTC", "Europe/Oslo", "America/Sao_Paulo");
const PATTERNS = ["yyyy-MM-dd HH:mm:ss.SSSSSS", "d/M/yy h:mm a", "MMMM d, yyyy H:m:s", "yyyyMMdd"];

test.prop([many(micros), zone], FEW)(
  "a constant pattern, which SQL applies, agrees with the same pattern in a column",
  (instants, timeZone) => {
    const rows = instants.map((instant) => [Timestamp.fromEpochMicros(instant), PATTERNS]);
    const frame = newSession({ "spark.sql.session.timeZone": timeZone })
      .createDataFrame(rows, "t timestamp, patterns array<string>")
      .withColumns(Object.fromEntries(PATTERNS.map((p, at) => [`s${at}`, F.date_format("t", p)])));
    const outcomes = (patternAt) =>
      frame
        .selectExpr(
          PATTERNS.flatMap((_, at) => [
            `date_format(t, ${patternAt(at)})`,
            `unix_micros(try_to_timestamp(s${at}, ${patternAt(at)}))`,
          ]),
        )
        .collect()
        .map((row) => [...row]);
    expect(outcomes((at) => `'${PATTERNS[at]}'`)).toEqual(outcomes((at) => `patterns[${at}]`));
  },
);

test.prop(
  [many(fc.tuple(fc.integer({ min: -1e6, max: 4e6 }), fc.integer({ min: -999, max: 999 })))],
  FEW,
)("months and weeks are those of the ISO calendar", (pairs) => {
  const rows = pairs.map(([days, n]) => [new Temporal.PlainDate(1970, 1, 1).add({ days }), n]);
  const found = newSession()
    .createDataFrame(rows, "d date, n int")
    .select(F.add_months("d", "n"), F.weekofyear("d"), F.trunc("d", "week"))
    .collect();
  const expected = rows.map(([date, months]) => [
    date.add({ months }),
    date.weekOfYear,
    date.subtract({ days: date.dayOfWeek - 1 }),
  ]);
  expect(found.map((row) => [...row].join())).toEqual(expected.map(String));
});

test.prop([many(fc.tuple(fc.integer(), fc.integer({ min: 1 })))], FEW)(
  "div and % make up the dividend, pmod is the floor's remainder, and an interval reads its own text",
  (pairs) => {
    const wrong = newSession()
      .createDataFrame(pairs, "a bigint, b bigint")
      .selectExpr("*", "make_ym_interval(0, a) m", "make_dt_interval(0, 0, a, b / 1000) s")
      .where(
        `a div b * b + a % b <> a or pmod(a, b) <> a - floor(a / b) * b
          or cast(string(m) as interval year to month) <> m
          or cast(string(s) as interval day to second) <> s`,
      );
    expect(wrong.collect()).toEqual([]);
  },
);

test("the clock is read once for a query, and anew for the next", async () => {
  const frame = newSession().range(10_000).select(F.now().alias("a"), F.current_timestamp());
  const before = Date.now();
  const rows = frame.distinct().collect();
  expect(rows).toHaveLength(1);
  expect(rows[0].a.epochMicros).toBe(rows[0][1].epochMicros);
  expect(rows[0].a.getTime()).toBeGreaterThanOrEqual(before);
  await new Promise((resolve) => setTimeout(resolve, 3));
  expect(frame.first().a.epochMicros).toBeGreaterThan(rows[0].a.epochMicros);
});

test("a timestamp is made from fields or from a date and a time, but not both", () => {
  expect(() => F.make_timestamp("y", { date: "d" })).toThrow("CANNOT_SET_TOGETHER");
});

test("only a table's schema may have a varchar", () => {
  expect(() => newSession().createDataFrame([["a"]], "s varchar(3)")).toThrow(
    "UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING",
  );
});
