import fc from "fast-check";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { newSession, rowsOf } from "../../support/session.ts";
import { testColumns, testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  ["asin(0.5)", "0.5235987755982989"],
  ["acos(2)", "NaN"],
  ["atan2(-0D, -1)", "3.141592653589793"],
  ["sin(double('inf'))", "NaN"],
  ["cot(0)", "Infinity"],
  ["sinh(0.5)", "0.5210953054937474"],
  ["acosh(1.3)", "0.7564329108569596"],
  ["atanh(0.3)", "0.3095196042031117"],
  ["asinh(-1e200)", "-461.2101657793691"],
  ["cbrt(27)", "3.0"],
  ["expm1(1e-10)", "1.00000000005E-10"],
  ["log1p(-1)", null],
  ["log(10)", "2.302585092994046"],
  ["hypot(3e200, 4e200)", "4.9999999999999995E200"],
  ["degrees(pi())", "180.0"],
  ["radians(90)", "1.5707963267948966"],
  ["rint(-0.2)", "-0.0"],
  ["rint(2.5)", "2.0"],
  ["signum(-0D)", "-0.0"],
  ["sign(interval -1 day)", "-1.0"],
  ["bround(2.5)", "2"],
  ["bround(0.135D, 2)", "0.14"],
  ["bround(25, -1)", "20"],
  ["ceil(-1.25, 1)", "-1.2"],
  ["floor(-1.25D, 1)", "-1.3"],
  ["ceil(101, -2)", "200"],
  ["factorial(20)", "2432902008176640000"],
  ["factorial(21)", null],
  ["bin(-2)", "1111111111111111111111111111111111111111111111111111111111111110"],
  ["conv('-1', 10, 16)", "FFFFFFFFFFFFFFFF"],
  ["conv('ffffffffffffffff', 16, -10)", "-1"],
  ["conv(' 12x3', 10, 2)", "1100"],
  ["conv('1', 1, 2)", null],
  ["width_bucket(3, 10, 0, 5)", "4"],
  ["width_bucket(10, 0, 10, 5)", "6"],
  ["width_bucket(1, 1, 1, 5)", null],
  ["shiftleft(1, 33)", "2"],
  ["1L << 63", "-9223372036854775808"],
  ["-8 >> 1", "-4"],
  ["-8 >>> 1", "2147483644"],
  ["~5", "-6"],
  ["bit_count(-1Y)", "64"],
  ["getbit(5, 2)", "1"],
  ["bitmap_bucket_number(32769)", "2"],
  ["bitmap_bit_position(-3)", "3"],
  ["bitmap_count(x'ff01')", "9"],
]);

testErrors([
  ["conv('1ffffffffffffffff', 16, 10)", "ARITHMETIC_OVERFLOW"],
  ["bit_get(1Y, 8)", "INVALID_PARAMETER_VALUE.BIT_POSITION_RANGE"],
  ["~1.0", "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
  ["ceil(1.5, 1L)", "NON_FOLDABLE_ARGUMENT"],
  ["bround(127Y, -1)", "ARITHMETIC_OVERFLOW"],
  ["width_bucket(interval 1 day, 0, 1, 1)", "DATATYPE_MISMATCH.DATA_DIFF_TYPES"],
]);

testColumns([
  ["log(2)", "LOG(E(), 2): double"],
  ["pow(2, 2)", "pow(2, 2): double not null"],
  ["sign(1)", "sign(1): double"],
  ["ceil(1.5D, 1)", "ceil(1.5, 1): decimal(17,1)"],
  ["1Y << 2", "(1 << 2): int not null"],
  ["bround(1.5)", "bround(1.5, 0): decimal(2,0)"],
]);

const longs = fc.array(
  fc.tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.integer({ min: -70, max: 70 })),
  { minLength: 50, maxLength: 50 },
);

test.prop([longs], { numRuns: 3 })("shifts keep 64 bits, and conv goes there and back", (rows) => {
  const df = newSession().createDataFrame(rows, "x bigint, n int");
  const [x, n] = [F.col("x"), F.col("n")];
  const columns = [
    F.shiftleft(x, n),
    F.shiftright(x, n),
    F.shiftrightunsigned(x, n),
    F.conv(F.conv(F.bin(x), 2, 36), 36, -10),
  ];
  expect(rowsOf(df.select(columns)).map((row) => row.map(BigInt))).toEqual(
    rows.map(([value, distance]) => {
      const by = BigInt(distance & 63);
      const exact = [value << by, value >> by, BigInt.asUintN(64, value) >> by, value];
      return exact.map((result) => BigInt.asIntN(64, result));
    }),
  );
});

const sides = fc.array(
  fc.tuple(fc.nat(2 ** 25), fc.nat(2 ** 25), fc.integer({ min: -900, max: 900 })),
  { minLength: 50, maxLength: 50 },
);

test.prop([sides], { numRuns: 3 })(
  "hypot of a Pythagorean triple is right to the last digit at any scale",
  (rows) => {
    const triples = rows.map(([m, n, power]) =>
      [m * m - n * n, 2 * m * n, m * m + n * n].map((side) => side * 2 ** power),
    );
    const df = newSession().createDataFrame(triples, "a double, b double, c double");
    for (const [found, exact] of rowsOf(df.select(F.hypot("a", "b"), "c")))
      expect(Math.abs(found - exact)).toBeLessThanOrEqual(exact * Number.EPSILON);
  },
);
