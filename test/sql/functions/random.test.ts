import { expect, test } from "vitest";
import { testErrorsOver, testRows } from "../../support/over-table.ts";
import { newSession, rowsOf } from "../../support/session.ts";

const TABLE = "range(0, 3, 1, 1) t(i)";

testRows(TABLE, [
  ["randn(11)", "[-1.866319666602813, -0.6846366521022034, -0.42888221219840145]"],
  ["randstr(4, -2)", "[Vgtm, bPtI, uB5X]"],
  [
    "uuid(5)",
    "[99b370cd-2be6-4419-b53a-bf23bbe7c58b, f818d780-2c21-4ec4-8941-9ac0541ea444, 7767b1d4-1251-4a28-aaf7-b457bfdba8b7]",
  ],
  ["shuffle(sequence(0, i + 3), 8)", "[[1, 2, 0, 3], [1, 3, 4, 0, 2], [1, 3, 4, 2, 5, 0]]"],
  ["uniform(-5, 50, 3)", "[9, 31, 46]"],
  ["uniform(1.00, 2, 3)", "[1.26, 1.67, 1.94]"],
  [
    "transform(array(1, 2), x -> rand(4))",
    "[[0.9531453492357947, 0.06613556112256402], [0.144530390957615, 0.4263983524051669], [0.005557060713267559, 0.482428420848627]]",
  ],
  ["monotonically_increasing_id()", "[0, 1, 2]"],
  ["spark_partition_id()", "[0, 0, 0]"],
]);

testErrorsOver(TABLE, [
  ["rand(i)", "SEED_EXPRESSION_IS_UNFOLDABLE"],
  ["rand('1')", "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
  ["randstr(-1)", "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE"],
  ["uniform(0, i)", "DATATYPE_MISMATCH.NON_FOLDABLE_INPUT"],
]);

test("a column without a seed keeps its values from one action to the next, and two differ", () => {
  const df = newSession().range(3).selectExpr("rand() a", "rand() b");
  const rows = rowsOf(df);
  expect(rowsOf(df)).toEqual(rows);
  expect(new Set(rows.flat()).size).toBe(6);
});

test("a later filter does not change what is drawn for a row", () => {
  const df = newSession()
    .range(6)
    .selectExpr("id", "shuffle(sequence(1, 5), 2)", "transform(array(1, 2), x -> rand(2))");
  expect(rowsOf(df.filter("id > 3"))).toEqual(rowsOf(df).slice(4));
});
