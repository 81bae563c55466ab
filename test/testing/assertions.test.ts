import { Decimal, Row } from "iskra";
import { PySparkAssertionError } from "iskra/errors";
import { DataType } from "iskra/sql/types";
import { assertDataFrameEqual, assertDataFrameEqualAsync, assertSchemaEqual } from "iskra/testing";
import { expect, test } from "vitest";
import { conditionOf, failureOf, rejectionOf } from "../support/failure.ts";
import { newSession } from "../support/session.ts";

const spark = newSession();
const select = (text) => spark.sql(`select ${text}`);
const table = (rows) => spark.createDataFrame(rows, "id int, pay double");
const [ROWS, SCHEMA, ARGUMENT] = [
  "DIFFERENT_ROWS",
  "DIFFERENT_SCHEMA",
  "INVALID_TYPE_DF_EQUALITY_ARG",
];

function outcomeOf(check) {
  try {
    check();
    return "equal";
  } catch (error) {
    if (error instanceof PySparkAssertionError) return error.getCondition();
    throw error;
  }
}

test.each([
  ["1.000009D a", "1D a", {}, "equal"],
  ["1.00002D a", "1D a", {}, ROWS],
  ["1.1D a", "1D a", { rtol: 0.2 }, "equal"],
  ["0.1D a", "0D a", { atol: 0.2 }, "equal"],
  ["1000001 a", "1000000 a", {}, ROWS],
  ["1.000001 a", "1.000000 a", {}, "equal"],
  [
    "map(1, array(struct(1.000001D x)), 2, null) a",
    "map(2, null, 1, array(struct(1D x))) a",
    {},
    "equal",
  ],
  ["map(1, 1) a", "map(2, 1) a", {}, ROWS],
  ["array(1) a", "array(1, 1) a", {}, ROWS],
  ["double('NaN') a", "double('NaN') a", {}, "equal"],
  ["double('NaN') a", "1D a", {}, ROWS],
  ["1D a", "double('inf') a", {}, ROWS],
  ["1 a", "1L a", {}, SCHEMA],
  ["1 a", "1 b", {}, SCHEMA],
  ["1 a", "1 b", { ignoreColumnName: true }, "equal"],
  ["1 a, 2 `b.c`", "2 `b.c`, 1 a", { ignoreColumnOrder: true }, "equal"],
  ["1 a, 'x' b", "1D a, 'x' b", { ignoreColumnType: true }, "equal"],
  ["1 a", "1.5D a", { ignoreColumnType: true }, ROWS],
  ["1 a", "nullif(1, 2) a", {}, "equal"],
  ["1 a", "nullif(1, 2) a", { ignoreNullable: false }, SCHEMA],
  ["explode(array(1, 2))", "explode(array(2, 1))", {}, "equal"],
  ["explode(array(1, 2))", "explode(array(2, 1))", { checkRowOrder: true }, ROWS],
  ["explode(array(1, 1, 2))", "explode(array(1, 2, 2))", {}, ROWS],
])("%s against %s with %j: %s", (actual, expected, options, outcome) => {
  expect(outcomeOf(() => assertDataFrameEqual(select(actual), select(expected), options))).toBe(
    outcome,
  );
});

test.each([
  [[new Row({ x: 1, y: 2, z: new Decimal("1.5") })], "equal"],
  [[[1, 2, 1.5]], "equal"],
  [[{ c: 1.5, b: 2, a: 1 }], "equal"],
  [[{ a: 1, b: 2, d: 1.5 }], SCHEMA],
  [[new Row(1, 2)], ROWS],
  [[], ROWS],
  [[1], ARGUMENT],
  [null, ARGUMENT],
])("against the list %j: %s", (expected, outcome) => {
  expect(outcomeOf(() => assertDataFrameEqual(select("1 a, 2.0000001D b, 1.50 c"), expected))).toBe(
    outcome,
  );
});

test("the message marks the rows and names the columns that differ", () => {
  const [actual, expected] = [
    table([
      [2, 5],
      [1, 3],
    ]),
    table([
      [1, 3],
      [2, 6],
    ]),
  ];
  const diff = ["- Row(id=2, pay=5.0)", "+ Row(id=2, pay=6.0)", "? differs in pay"];
  const head = [
    "[DIFFERENT_ROWS] Results do not match: ( 50.00000 % )",
    "--- actual",
    "+++ expected",
  ];
  const linesWith = (options) =>
    failureOf(() => assertDataFrameEqual(actual, expected, options)).message.split("\n");
  expect(linesWith({})).toEqual([...head, "  Row(id=1, pay=3.0)", ...diff]);
  expect(linesWith({ showOnlyDiff: true })).toEqual([...head, ...diff]);
});

test("a missing row counts once, and maxErrors ends the search", async () => {
  const dataWith = async (options) => {
    const check = assertDataFrameEqualAsync(spark.range(4), [[1], [3]], {
      includeDiffRows: true,
      ...options,
    });
    return (await rejectionOf(check)).data.map((pair) => pair.map((row) => row?.id));
  };
  expect(await dataWith({})).toEqual([
    [0, undefined],
    [2, undefined],
  ]);
  expect(await dataWith({ maxErrors: 1 })).toEqual([[0, undefined]]);
});

test.each([
  ["a struct<b: int not null>", "a struct<b: int>", {}, "equal"],
  ["a struct<b: int not null>", "a struct<b: int>", { ignoreNullable: false }, SCHEMA],
  ["a array<decimal(5, 2)>", "a array<decimal(5, 1)>", {}, SCHEMA],
  ["a int, b date", "b date, a int", { ignoreColumnOrder: true }, "equal"],
  ["a int, b date", "c int, d date", { ignoreColumnName: true }, "equal"],
  ["a struct<b: int>", "a struct<c: int>", { ignoreColumnName: true }, SCHEMA],
  ["a int", "a int, b int", {}, SCHEMA],
])("the schema %s against %s with %j: %s", (actual, expected, options, outcome) => {
  const schemas = [actual, expected].map((text) => DataType.fromDDL(text));
  expect(outcomeOf(() => assertSchemaEqual(...schemas, options))).toBe(outcome);
});

test("schemas that differ are shown line by line, and only a StructType is one", () => {
  const [actual, expected] = ["a int not null, b date", "a int, b string"].map((text) =>
    DataType.fromDDL(text),
  );
  expect(failureOf(() => assertSchemaEqual(actual, expected)).message).toContain(
    "   |-- a: integer\n-  |-- b: date\n+  |-- b: string",
  );
  expect(conditionOf(() => assertSchemaEqual(actual, "a int"))).toBe("NOT_EXPECTED_TYPE");
});
