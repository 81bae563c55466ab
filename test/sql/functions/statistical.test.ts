import fc from "fast-check";
import { Decimal, Window } from "iskra";
import * as F from "iskra/sql/functions";
import { all, create } from "mathjs";
import { expect, test } from "vitest";
import { conditionOf } from "../../support/failure.ts";
import { newSession, rowsOf, sortedRowsOf, valuesOf } from "../../support/session.ts";

const spark = newSession();
const exact = create(all, { number: "BigNumber", precision: 100, relTol: 1e-90, absTol: 1e-95 });
const big = (x) => exact.bignumber(x.toPrecision(100));
const [NAN, INF] = [Number.NaN, Number.POSITIVE_INFINITY];

const column = (values) =>
  spark.createDataFrame(
    values.map((x) => [x]),
    "x double",
  );
const table = (rows) => spark.createDataFrame(rows, "x double, y double");
const of = (df, ...aggregates) => rowsOf(df.agg(...aggregates))[0];
const near = (values, digits = 12) =>
  values.map((x) => (Number.isFinite(x) ? expect.closeTo(x, digits) : x));

/** Multiples of 1/64, which a shift of 1e9 moves without rounding. */
const value = fc.integer({ min: -64_000, max: 64_000 }).map((n) => n / 64);
const sample = fc.uniqueArray(value, { minLength: 3, maxLength: 40 });
const pairs = sample.chain((xs) =>
  fc
    .uniqueArray(value, { minLength: xs.length, maxLength: xs.length })
    .map((ys) => xs.map((x, at) => [x, ys[at]])),
);

const SHAPE = [F.avg, F.var_samp, F.var_pop, F.stddev, F.skewness, F.kurtosis].map((f) => f("x"));

test.each([
  [
    "ordinary values",
    [4, 4, 6, 9],
    [5.75, 5.583333333333333, 4.1875, 2.362907813126304, 0.6892544771146767, -1.1419024281577184],
  ],
  ["one value", [3], [3, null, 0, null, null, null]],
  ["a constant", [0.1, 0.1, 0.1], [0.1, 0, 0, 0, null, null]],
  ["only nulls", [null], Array(6).fill(null)],
  ["a NaN", [1, NAN], Array(6).fill(NAN)],
  ["an infinity", [1, INF], [INF, NAN, NAN, NAN, NAN, NAN]],
])("the moments of %s are Spark's", (_, values, expected) => {
  expect(of(column(values), ...SHAPE)).toEqual(near(expected));
});

test("a variance too large for a double is infinite", () => {
  expect(of(column([1e200, -1e200]), F.variance("x"))).toEqual([INF]);
});

const LINE = [
  F.regr_count,
  F.regr_avgx,
  F.regr_slope,
  F.regr_intercept,
  F.regr_r2,
  F.regr_sxy,
  F.corr,
].map((f) => f("y", "x"));

test.each([
  [
    "pairs with nulls",
    [
      [1, 2],
      [2, 4.5],
      [4, 7],
      [null, 9],
      [7, null],
    ],
    [3, 7 / 3, 1.6071428571428574, 0.75, 0.9642857142857141, 7.5, 0.9819805060619656],
  ],
  [
    "a constant x",
    [
      [1, 2],
      [1, 3],
    ],
    [2, 1, null, null, null, 0, null],
  ],
  [
    "a constant y",
    [
      [1, 2],
      [5, 2],
    ],
    [2, 3, 0, 2, 1, 0, null],
  ],
  ["no pair", [[null, 1]], [0, null, null, null, null, null, null]],
])("the regression of %s is Spark's", (_, rows, expected) => {
  expect(of(table(rows), ...LINE)).toEqual(near(expected));
});

test("moments work over a moving frame", () => {
  const df = spark.createDataFrame(
    [
      [1, 4],
      [2, 4],
      [3, 6],
      [4, null],
      [5, 19],
    ],
    "t int, x double",
  );
  const over = (aggregate) =>
    valuesOf(df.select(aggregate.over(Window.orderBy("t").rowsBetween(-2, 0))));
  expect(over(F.variance("x"))).toEqual(near([null, 0, 4 / 3, 2, 84.5]));
  expect(over(F.kurtosis("x"))).toEqual(near([null, null, -1.5, -2, -2]));
});

test("percentiles interpolate, count frequencies, or pick a value", () => {
  const df = spark.createDataFrame(
    [
      [1, 3],
      [2, 0],
      [5, 2],
      [9, 1],
      [7, null],
    ],
    "x double, n int",
  );
  const percentiles = [
    F.median("x"),
    F.percentile("x", [0.125, 1]),
    F.percentile("x", [0, 0.5, 0.9], F.col("n")),
  ];
  expect(of(df, ...percentiles)).toEqual([5, [1.5, 9], [1, 3, 7]]);
  expect(of(spark.range(1, 1235), F.percentile_approx("id", [0.25, 0.5, 0.7], 10))).toEqual([
    [358, 504, 810],
  ]);
  expect(conditionOf(() => df.agg(F.percentile("x", 1.5)))).toBe(
    "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE",
  );
});

test("percentiles over whole partitions give each row its group's value", () => {
  const df = spark
    .range(200_000)
    .select(
      F.col("id").mod(3).alias("k"),
      F.when(F.col("id").mod(3).gt(0), F.col("id")).alias("x"),
    );
  const statistics = [F.percentile_approx("x", [0.1, 0.5]), F.median("x")];
  const windowed = df.select("k", ...statistics.map((f) => f.over(Window.partitionBy("k"))));
  expect(sortedRowsOf(windowed.distinct())).toEqual([
    [0, null, null],
    [1, [19_999, 100_000], 100_000],
    [2, [20_000, 99_998], 99_999.5],
  ]);
});

test("decimal sums and means gain digits, and fail past 38", () => {
  const decimals = (type, ...texts) =>
    spark.createDataFrame(
      texts.map((text) => [new Decimal(text)]),
      `m ${type}`,
    );
  const df = decimals("decimal(5,2)", "1.10", "2.25", "0.05").agg(F.sum("m"), F.avg("m"));
  expect(df.dtypes.map(([, type]) => type)).toEqual(["decimal(15,2)", "decimal(9,6)"]);
  expect(rowsOf(df)[0].map(String)).toEqual(["3.4", "1.133333"]);
  expect(conditionOf(() => of(decimals("decimal(38,0)", "9".repeat(38), "1"), F.sum("m")))).toBe(
    "ARITHMETIC_OVERFLOW",
  );
});

test.prop([sample, fc.constantFrom(0, 1e9)])(
  "the moments equal exact arithmetic, near zero or shifted by 1e9",
  (xs, shift) => {
    const mean = exact.mean(xs.map(big));
    const [m2, m3, m4] = [2, 3, 4].map((power) =>
      exact.mean(xs.map((x) => big(x).minus(mean).pow(power))),
    );
    const [average, , variance, , skewness, kurtosis] = of(
      column(xs.map((x) => x + shift)),
      ...SHAPE,
    );
    expect(average).toBeCloseTo(mean.plus(shift).toNumber(), shift ? 6 : 12);
    expect([variance / m2.toNumber(), skewness, kurtosis]).toEqual(
      near([1, m3.div(m2.pow(1.5)).toNumber(), m4.div(m2.pow(2)).minus(3).toNumber()]),
    );
  },
);

test.prop([fc.array(fc.double({ min: -1e100, max: 1e100, noNaN: true }), { minLength: 1 })])(
  "the variance is never negative, and the mean lies between the limits",
  (xs) => {
    const [least, mean, most, variance] = of(
      column(xs),
      F.min("x"),
      F.avg("x"),
      F.max("x"),
      F.var_pop("x"),
    );
    // A sum divided by a count can be one rounding beyond equal values, in Spark too.
    const rounding = Number.EPSILON * Math.max(Math.abs(least), Math.abs(most));
    expect(variance).toBeGreaterThanOrEqual(0);
    expect(mean).toBeGreaterThanOrEqual(least - rounding);
    expect(mean).toBeLessThanOrEqual(most + rounding);
  },
);

test.prop([pairs, fc.constantFrom(-4, 2 ** -20, 8), fc.constantFrom(0, 1000)])(
  "corr equals the exact value whatever the order, the unit and the origin",
  (rows, scale, offset) => {
    const expected = Number(
      exact.corr(
        rows.map(([x]) => big(x)),
        rows.map(([, y]) => big(y)),
      ),
    );
    const [r] = of(
      table(rows.toReversed().map(([x, y]) => [scale * x + offset, y])),
      F.corr("x", "y"),
    );
    expect(r).toBeCloseTo(Math.sign(scale) * expected, 12);
    expect(Math.abs(r)).toBeLessThanOrEqual(1);
  },
);

test.prop([fc.array(fc.tuple(fc.option(fc.nat(3)), fc.option(value)))])(
  "the counts and sums of groups add up to the whole",
  (rows) => {
    const groups = rowsOf(
      spark.createDataFrame(rows, "k int, x double").groupBy("k").agg(F.count("*"), F.sum("x")),
    );
    const total = (lists, at) => lists.reduce((sum, list) => sum + (list[at] ?? 0), 0);
    expect([groups.length, total(groups, 1), total(groups, 2)]).toEqual([
      new Set(rows.map(([k]) => k)).size,
      rows.length,
      total(rows, 1),
    ]);
  },
);
