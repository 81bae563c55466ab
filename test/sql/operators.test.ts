import fc from "fast-check";
import { Decimal, Temporal } from "iskra";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { LEGACY, outcomesOf, signatureOf } from "../support/expressions.ts";
import { conditionOf } from "../support/failure.ts";
import { newSession, rowsOf } from "../support/session.ts";

const [a, b] = [F.col("a"), F.col("b")];
const OVERFLOW = "ARITHMETIC_OVERFLOW";
const DIFFERENT_TYPES = "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES";
const LEAST_INT = -(2 ** 31);

test.each([
  [a.plus(b), "a int, b int", [2 ** 31 - 1, 2], OVERFLOW, -2147483647],
  [a.multiply(b), "a tinyint, b tinyint", [100, 100], "BINARY_ARITHMETIC_OVERFLOW", 16],
  [a.multiply(a), "a bigint", [2n ** 63n - 1n], OVERFLOW, 1],
  [a.negate(), "a int", [LEAST_INT], OVERFLOW, LEAST_INT],
  [a.divide(b), "a int, b int", [7, -2], -3.5, -3.5],
  [a.divide(b), "a double, b double", [1, 0], "DIVIDE_BY_ZERO", null],
  [a.divide(b), "a int, b int", [null, 0], null, null],
  [a.mod(b), "a int, b int", [5, 0], "REMAINDER_BY_ZERO", null],
  [a.mod(b), "a int, b int", [LEAST_INT, -1], 0, 0],
  [a.mod(4), "a bigint", [-15], -3, -3],
  [a.bitwiseXOR(b), "a int, b int", [7, -2], -7, -7],
  [a.pow(b), "a double, b double", [1, Number.NaN], Number.NaN, Number.NaN],
  [a.plus(b), "a float, b int", [16777216, 16777217], 33554433, 33554432],
  [a.plus(b), "a string, b int", ["2.5", 2], "CAST_INVALID_INPUT", 4.5],
  [a.plus(a), "a string", ["7"], "DATATYPE_MISMATCH.BINARY_OP_WRONG_TYPE", 14],
  [a.plus(true), "a int", [1], DIFFERENT_TYPES, DIFFERENT_TYPES],
  [a.gt(2), "a string", ["2.5"], "CAST_INVALID_INPUT", false],
  [a.eq(true), "a int", [1], DIFFERENT_TYPES, true],
  [a.isin("2024-2-28"), "a date", [new Temporal.PlainDate(2024, 2, 28)], true, false],
  [a.isin(), "a int", [null], false, null],
  [a.not(), "a string", ["true"], false, "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
  [F.struct(a).eq(F.struct(b)), "a int, b int", [1, 1], true, true],
  [
    a.multiply(a),
    "a decimal(38,18)",
    [new Decimal("1e19")],
    "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION",
    null,
  ],
  [a.minus(a), "a date", [null], null, null],
])("%s of %s, with ANSI and without", (column, ddl, row, ...expected) => {
  expect([{}, LEGACY].flatMap((settings) => outcomesOf(column, ddl, [row], settings))).toEqual(
    expected,
  );
});

test.each([
  [a.plus(b), "(a + b): decimal(11,2) not null", "-1.85"],
  [a.multiply(b), "(a * b): decimal(21,4) not null", "-1.785"],
  [a.divide(b), "(a / b): decimal(23,13)", "-3.6428571428571"],
  [a.mod(b), "(a % b): decimal(10,2)", "-0.45"],
  [a.multiply(100), "(a * 100): decimal(14,2)", "-255"],
  [a.divide(3), "(a / 3): decimal(14,6)", "-0.85"],
  [a.plus(1.5), "(a + 1.5): double not null", "-1.0499999999999998"],
])("decimals have Spark's result types: %s", (column, signature, text) => {
  const ddl = "a decimal(10,2) not null, b decimal(10,2) not null";
  expect(signatureOf(column, ddl)).toBe(signature);
  expect(String(outcomesOf(column, ddl, [[new Decimal("-2.55"), new Decimal("0.7")]]))).toBe(text);
});

test("past 38 digits, a decimal result is rounded half up", () => {
  const [sum] = outcomesOf(a.plus(a), "a decimal(38,18)", [[new Decimal("-1.000000000000000004")]]);
  expect(signatureOf(a.plus(a), "a decimal(38,18)")).toBe("(a + a): decimal(38,17)");
  expect(String(sum)).toBe("-2.00000000000000001");
});

test("a date plus a number counts days", () => {
  const [ddl, row] = ["a date, b int", [new Temporal.PlainDate(2024, 2, 28), 2]];
  expect(signatureOf(b.plus(a), ddl)).toBe("date_add(a, b): date");
  const parts = F.array(F.year(a), F.month(a.plus(b)), F.dayofmonth(a.minus(b)));
  expect(outcomesOf(parts, ddl, [row])).toEqual([[2024, 3, 26]]);
});

const int = fc.integer();
test.prop([fc.array(fc.tuple(int, int))], { numRuns: 10 })("without ANSI, ints wrap", (rows) => {
  const df = newSession(LEGACY).createDataFrame(rows, "a int, b int");
  expect(rowsOf(df.select(a.plus(b), a.minus(b), a.multiply(b)))).toEqual(
    rows.map(([x, y]) => [(x + y) | 0, (x - y) | 0, Math.imul(x, y)]),
  );
});

test.each([
  ["b = 1", "b", true],
  ["0 = b", "(NOT b)", false],
  ["b <=> 1.0", "((b IS NOT NULL) AND b)", true],
  [
    "coalesce(null, interval 1 hour, '1')",
    "coalesce(NULL, INTERVAL '01' HOUR, 1)",
    "INTERVAL '01' HOUR",
  ],
  ["string(least(-z, z))", "least((- z), z)", "-0.0"],
  ["trunc('x', 'hour')", "trunc(x, hour)", null],
])("without ANSI, %s is called %s and gives %j", (text, name, value) => {
  const df = newSession({ "spark.sql.ansi.enabled": false }).sql(
    `select ${text} from values (true, 0D) t(b, z)`,
  );
  expect([df.columns[0], df.first()[0]]).toEqual([name, value]);
});

test("IS UNKNOWN tests a boolean, and names its column so for a literal", () => {
  const session = newSession();
  const tested = session.sql("select true is unknown, true is not unknown, null is unknown");
  expect(tested.columns).toEqual(["(true IS UNKNOWN)", "(true IS NOT UNKNOWN)", "(NULL IS NULL)"]);
  expect([...tested.first()]).toEqual([false, true, true]);
  expect(conditionOf(() => session.sql("select 1 is unknown"))).toBe(
    "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
  );
});
