import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { newSession, rowsOf } from "../../support/session.ts";
import { testErrors } from "../../support/spark-answers.ts";

const PAIRS = [
  [1, [[7, "a"], null]],
  [2, []],
  [3, null],
];
const table = () =>
  newSession().createDataFrame(PAIRS, "id int, a array<struct<n: int, s: string>>");
const numbers = F.col("a.n");

test.each([
  [
    F.inline("a"),
    [
      [1, 7, "a"],
      [1, null, null],
    ],
  ],
  [
    F.inline_outer("a"),
    [
      [1, 7, "a"],
      [1, null, null],
      [2, null, null],
      [3, null, null],
    ],
  ],
  [
    F.explode_outer(numbers),
    [
      [1, 7],
      [1, null],
      [2, null],
      [3, null],
    ],
  ],
  [
    F.posexplode_outer(numbers),
    [
      [1, 0, 7],
      [1, 1, null],
      [2, null, null],
      [3, null, null],
    ],
  ],
])("%s", (generator, expected) => {
  expect(rowsOf(table().orderBy("id").select("id", generator))).toEqual(expected);
});

test("stack fills its last rows with nulls", () => {
  expect(rowsOf(newSession().sql("select stack(4, null, 'a', 2, 'b', 3)"))).toEqual([
    [null, "a"],
    [2, "b"],
    [3, null],
    [null, null],
  ]);
});

test("any generator can be an outer one", () => {
  const df = newSession().sql("select * from range(1) lateral view outer posexplode(array()) v");
  expect(rowsOf(df)).toEqual([[0, null, null]]);
});

testErrors([
  ["stack(0, 1)", "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE"],
  ["stack(2, 1, 2L)", "DATATYPE_MISMATCH.STACK_COLUMN_DIFF_TYPES"],
  ["inline(array(1))", "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
]);
