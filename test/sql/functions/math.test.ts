import fc from "fast-check";
import { Decimal } from "iskra";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { LEGACY, outcomesOf, signatureOf } from "../../support/expressions.ts";
import { newSession, valuesOf } from "../../support/session.ts";

const NAN = Number.NaN;

test.each([
  [F.round("a", 2), "double", [1.005, -0.001, 1e308, NAN], [1.01, 0, 1e308, NAN]],
  [F.round("a"), "double", [-2.5, 0.49999999999999994], [-3, 0]],
  [F.round("a", -1), "int", [5, -15, 2 ** 31 - 1], [10, -20, "ARITHMETIC_OVERFLOW"]],
  [F.round("a", 1), "string", ["6.25"], [6.3]],
  [F.floor("a"), "double", [-2.5, NAN, 1e308, null], [-3, 0, "ARITHMETIC_OVERFLOW", null]],
  [F.ceil("a"), "double", [-0.001, 1.005], [0, 2]],
  [F.abs("a"), "tinyint", [-5, -128], [5, "ARITHMETIC_OVERFLOW"]],
  [F.sqrt("a"), "double", [6.25, -1], [2.5, NAN]],
  [F.exp("a"), "double", [0, 1e308], [1, Infinity]],
  [F.log("a"), "double", [1, 0, -1, NAN], [0, null, null, NAN]],
  [F.log(2, "a"), "int", [4, 0], [2, null]],
  [F.log10("a").plus(F.log2("a")), "int", [1, 0], [0, null]],
  [F.pow(2, "a"), "int", [10, -1], [1024, 0.5]],
])("%s of a %s", (column, type, values, expected) => {
  expect(
    outcomesOf(
      column,
      `a ${type}`,
      values.map((value) => [value]),
    ),
  ).toEqual(expected);
});

test("without ANSI, floor saturates and round wraps", () => {
  expect(outcomesOf(F.floor("a"), "a double", [[Infinity]], LEGACY)).toEqual([2n ** 63n - 1n]);
  expect(outcomesOf(F.round("a", -1), "a tinyint", [[127]], LEGACY)).toEqual([-126]);
});

test.each([
  [F.round("a"), "round(a, 0): decimal(9,0)", "-3"],
  [F.round("a", 5), "round(a, 5): decimal(11,2)", "-2.55"],
  [F.round("a", -12), "round(a, -12): decimal(13,0)", "0"],
  [F.ceil("a"), "CEIL(a): decimal(9,0)", "-2"],
])("a rounded decimal has a digit to spare: %s", (column, signature, text) => {
  expect(signatureOf(column, "a decimal(10,2)")).toBe(signature);
  expect(String(outcomesOf(column, "a decimal(10,2)", [[new Decimal("-2.55")]]))).toBe(text);
});

const thousandths = fc.integer().map((count) => count / 1000);
test.prop([fc.array(fc.oneof(thousandths, fc.double({ noNaN: true }))), fc.nat(4)])(
  "round agrees with rounding the text of a double",
  (values, places) => {
    const df = newSession().createDataFrame(values, "double");
    const exact = (value) => new Decimal(value).toDecimalPlaces(places, Decimal.ROUND_HALF_UP);
    expect(valuesOf(df.select(F.round("value", places)))).toEqual(
      values.map((value) => exact(value).toNumber() || 0),
    );
  },
);
