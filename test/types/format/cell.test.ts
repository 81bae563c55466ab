import fc from "fast-check";
import { MatrixUDT, VectorUDT } from "iskra/ml/linalg";
import { DataType } from "iskra/sql/types";
import { expect, test } from "vitest";
import { daysFromCivil } from "../../../src/types/calendar.ts";
import { cellFormatter } from "../../../src/types/format/cell.ts";

function textOf(type, cell, style = "cast", timeZone = "UTC") {
  const dataType = typeof type === "string" ? DataType.fromDDL(type) : type;
  return cellFormatter(dataType, { timeZone, style })(cell);
}

const range = (length) => Array.from({ length }, (_, index) => index);
const denseText = (rows, columns) =>
  textOf(new MatrixUDT(), [1, rows, columns, null, null, range(rows * columns), false]);

test.each([
  ["double", 9999999, "9999999.0"],
  ["double", 12345678.9, "1.23456789E7"],
  ["double", 0.001, "0.001"],
  ["double", 0.0001, "1.0E-4"],
  ["double", -0, "-0.0"],
  ["double", Number.MIN_VALUE, "4.9E-324"],
  ["double", -Infinity, "-Infinity"],
  ["float", Math.fround(0.1), "0.1"],
  ["float", Math.fround(1e-5), "1.0E-5"],
  ["float", 16777216, "1.6777216E7"],
  ["float", 2097152.25, "2097152.2"],
  ["float", 2 ** -149, "1.4E-45"],
  ["decimal(10,10)", -1n, "-0.0000000001"],
  ["date", daysFromCivil(12345, 1, 1), "+12345-01-01"],
  ["date", daysFromCivil(-44, 3, 15), "-0044-03-15"],
  ["timestamp", -1n, "1969-12-31 23:59:59.999999"],
  ["time(4)", 3_723_120_000n, "01:02:03.12"],
  ["interval day", 432_000_000_000n, "INTERVAL '5' DAY"],
  ["interval day to hour", 93_600_000_000n, "INTERVAL '1 02' DAY TO HOUR"],
  ["interval hour to minute", -11_040_000_000n, "INTERVAL '-03:04' HOUR TO MINUTE"],
  ["interval minute to second", 6_002_500_000n, "INTERVAL '100:02.5' MINUTE TO SECOND"],
  ["interval second", 1_500_000n, "INTERVAL '01.5' SECOND"],
  [new VectorUDT(), [1, null, null, [1, 1e-5]], "[1.0,1.0E-5]"],
  [new VectorUDT(), [0, 3, [1], [2]], "(3,[1],[2.0])"],
  [
    new MatrixUDT(),
    [0, 2, 3, [0, 1, 3], [2, 0, 1], [1, 2, 3], true],
    "2 x 3 CSCMatrix\n(1,0) 2.0\n(1,1) 3.0\n(0,2) 1.0",
  ],
])("a cell is written as Spark writes it: %#", (type, cell, text) => {
  expect(textOf(type, cell)).toBe(text);
});

test.prop([fc.double(), fc.float()])("the text of a number reads back as it", (double, single) => {
  expect(Number(textOf("double", double))).toBe(double);
  expect(Math.fround(Number(textOf("float", single)))).toBe(single);
});

test("a cast and show differ in nulls and bytes", () => {
  const [type, cell] = [
    "map<int,struct<a:array<binary>>>",
    [
      [1, null],
      [2, [[Uint8Array.of(65, 66), null]]],
    ],
  ];
  expect(textOf(type, cell, "cast")).toBe("{1 -> null, 2 -> {[AB, null]}}");
  expect(textOf(type, cell, "show")).toBe("{1 -> NULL, 2 -> {[[41 42], NULL]}}");
});

test("only a timestamp follows the time zone", () => {
  expect(textOf("timestamp", 0n, "show", "Asia/Kolkata")).toBe("1970-01-01 05:30:00");
  expect(textOf("timestamp_ntz", 0n, "show", "Asia/Kolkata")).toBe("1970-01-01 00:00:00");
});

test("a large matrix is cut to fit a terminal", () => {
  expect(denseText(2, 30).split("\n")).toEqual([
    "0.0  2.0  4.0  6.0  8.0  10.0  12.0  14.0  16.0  18.0  20.0  ... (30 total)",
    "1.0  3.0  5.0  7.0  9.0  11.0  13.0  15.0  17.0  19.0  21.0  ...",
  ]);
  expect(denseText(97, 1).split("\n").slice(-2)).toEqual(["78.0  ", "... (97 total)"]);
});
