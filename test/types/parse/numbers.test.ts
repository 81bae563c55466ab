import fc from "fast-check";
import { expect, test } from "vitest";
import { fitDecimal, parseBigDecimal } from "../../../src/types/parse/decimal.ts";
import { parseDouble, parseFloat32 } from "../../../src/types/parse/floating.ts";
import { parseInteger, parseLong } from "../../../src/types/parse/integer.ts";

test.each([
  ["007", 7],
  ["+5", 5],
  ["-0", 0],
  ["-2147483648", -2147483648],
  ["１２", 12],
  ["٣", 3],
  ...["2147483648", " 2", "5.", "1e3", "0x1F", "-", ""].map((text) => [text, undefined]),
])("the int of %j is %s", (text, value) => expect(parseInteger(text)).toBe(value));

test("each integer type ends where its bits do", () => {
  expect([parseInteger("127", 8), parseInteger("128", 8)]).toEqual([127, undefined]);
  expect(parseLong("9223372036854775807")).toBe(2n ** 63n - 1n);
  expect(parseLong("9223372036854775808")).toBeUndefined();
});

test.each([
  [" 2", 2],
  ["5.", 5],
  [".5", 0.5],
  ["-0", -0],
  ["12d", 12],
  ["1.5F", 1.5],
  ["0x1p3", 8],
  ["0x.8p1", 1],
  ["1e400", Number.POSITIVE_INFINITY],
  ["+Infinity", Number.POSITIVE_INFINITY],
  ["-NaN", Number.NaN],
  ...["", ".", "nan", "0x1F", "1,000", "٣"].map((text) => [text, undefined]),
])("the double of %j is %s", (text, value) => expect(parseDouble(text)).toBe(value));

test("a float is rounded once, from the text", () => {
  expect(parseFloat32("1.00000017881393432617187499")).toBe(1 + 2 ** -23);
  expect(parseFloat32("1.00000005960464477539062501")).toBe(1 + 2 ** -23);
  expect(parseFloat32("3.4028235677973366e38")).toBe(2 ** 128 - 2 ** 104);
});

test.prop([fc.float()])("a float survives its own text", (value) => {
  expect(parseFloat32(Object.is(value, -0) ? "-0" : String(value))).toBe(value);
});

test.each([
  ["1.005", 101n],
  ["-1.005", -101n],
  ["1.5e1", 1500n],
  ["0.004", 0n],
  ["1E-400", 0n],
  ["99.995", undefined],
  ["1e400", undefined],
])("%s as decimal(4,2) has the digits %s", (text, digits) => {
  expect(fitDecimal(parseBigDecimal(text), { precision: 4, scale: 2 })).toBe(digits);
});
