import fc from "fast-check";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { conditionOf } from "../../support/failure.ts";
import { newSession, rowsOf, valuesOf } from "../../support/session.ts";
import { testColumns, testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  ["transform(array(5, null, 7), (x, i) -> x * i)", "[0, null, 14]"],
  ["transform(array(1, 2), x -> transform(array(10, 20), y -> x + y))", "[[11, 21], [12, 22]]"],
  ["transform(array(1), x -> transform(array(2), x -> x))", "[[2]]"],
  ["transform(array(named_struct('a', 'straße')), s -> upper(S.a))", "[STRASSE]"],
  ["transform(array(1, 2), 0)", "[0, 0]"],
  ["filter(array(1, null, 3), x -> x > 1)", "[3]"],
  ["filter(array('a', 'b', 'c'), (x, i) -> i <> 1)", "[a, c]"],
  ["exists(array(1, null), x -> x > 1)", null],
  ["exists(array(1, 0), x -> 1 / x > 0)", "true"],
  ["forall(array(1, null), x -> x > 1)", "false"],
  ["forall(array(), x -> false)", "true"],
  ["aggregate(array(1, 2, 3), '', (s, x) -> concat(x, s))", "321"],
  [
    "aggregate(array(2, 4), (0, 0), (s, x) -> (s.col1 + x, s.col2 + 1), s -> s.col1 / s.col2)",
    "3.0",
  ],
  ["reduce(cast(null as array<int>), 0, (s, x) -> s, s -> 1 / s)", null],
  ["zip_with(array(1), array(10, 20), (a, b) -> array(a, b))", "[[1, 10], [null, 20]]"],
  ["array_sort(array('bb', 'c', 'aa', 'a'), (a, b) -> length(a) - length(b))", "[c, a, bb, aa]"],
  ["array_sort(array(2, 3, 1), (a, b) -> if(a > b, -1, 1))", "[3, 2, 1]"],
  ["map_filter(map(1, 2, 4, 3, 5, null), (k, v) -> k < v)", "{1 -> 2}"],
  ["transform_keys(map(1, 2), (k, v) -> k + v)", "{3 -> 2}"],
  ["transform_values(map(1, 2), (k, v) -> array(k, v))", "{1 -> [1, 2]}"],
  [
    "map_zip_with(map(2, 'a', 1, 'b'), map(3L, 'c', 1L, 'd'), (k, a, b) -> concat_ws('', k, a, b))",
    "{2 -> 2a, 1 -> 1bd, 3 -> 3c}",
  ],
]);

testErrors([
  ["transform(1, x -> x.a)", "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
  ["transform(array(1), (a, b, c) -> 1)", "INVALID_LAMBDA_FUNCTION_CALL.NUM_ARGS_MISMATCH"],
  ["transform(array(1), (a, A) -> 1)", "INVALID_LAMBDA_FUNCTION_CALL.DUPLICATE_ARG_NAMES"],
  ["abs(x -> x)", "INVALID_LAMBDA_FUNCTION_CALL.NON_HIGHER_ORDER_FUNCTION"],
  ["filter(array(1), x -> x)", "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
  ["aggregate(array(1.5), 0, (s, x) -> s + x)", "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
  ["array_sort(array(1, 2), (a, b) -> 1L)", "DATATYPE_MISMATCH.UNEXPECTED_RETURN_TYPE"],
  ["array_sort(array(1, 2), (a, b) -> int(null))", "COMPARATOR_RETURNS_NULL"],
  ["transform_keys(map(1, 0, 2, 0), (k, v) -> v)", "DUPLICATED_MAP_KEY"],
  [
    "transform(array(1), x -> (select 1))",
    "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.HIGHER_ORDER_FUNCTION",
  ],
]);

testColumns([
  [
    "transform(array(1), x -> x + 1)",
    "transform(array(1), lambdafunction((namedlambdavariable() + 1), namedlambdavariable())): array<int> not null",
  ],
  [
    "exists(array(1, null), x -> x > 0)",
    "exists(array(1, NULL), lambdafunction((namedlambdavariable() > 0), namedlambdavariable())): boolean",
  ],
]);

test("a lambda reads the row's columns and the parameters of the lambdas around it", () => {
  const df = newSession().createDataFrame([[[1, 2], 10]], "a array<int>, k int");
  const table = F.transform("a", (x) =>
    F.transform("a", (y, i) => x.multiply(F.col("k")).plus(y).plus(i)),
  );
  expect(valuesOf(df.select(table))).toEqual([
    [
      [11, 13],
      [21, 23],
    ],
  ]);
});

test("a lambda reads the row of an enclosing query", () => {
  const inner = "select 1 from values (array(1, 2)) u(b) where exists(b, x -> x = a)";
  expect(
    valuesOf(newSession().sql(`select a from values (1), (5) t(a) where exists (${inner})`)),
  ).toEqual([1]);
});

test("lambdas that differ only in the names of their parameters are one grouping key", () => {
  const query =
    "select transform(a, x -> -x) from values (array(1)), (array(1)) t(a) group by transform(a, y -> -y)";
  expect(valuesOf(newSession().sql(query))).toEqual([[-1]]);
});

test.each([
  ["NOT_EXPECTED_TYPE", "x -> x"],
  ["WRONG_NUM_ARGS_FOR_HIGHER_ORDER_FUNCTION", () => F.lit(1)],
  ["HIGHER_ORDER_FUNCTION_SHOULD_RETURN_COLUMN", (x) => x + 1],
])("a bad lambda raises %s", (condition, f) => {
  expect(conditionOf(() => F.transform("a", f))).toBe(condition);
});

test.prop([fc.array(fc.array(fc.nat(99)), { minLength: 20, maxLength: 20 })], { numRuns: 3 })(
  "a comparator sorts stably, and a fold runs from the left",
  (lists) => {
    const df = newSession().createDataFrame(
      lists.map((list) => [list]),
      "a array<int>",
    );
    const sorted = F.array_sort("a", (x, y) => x.mod(5).minus(y.mod(5)));
    const folded = F.aggregate("a", F.lit(0), (state, x) => x.minus(state));
    expect(rowsOf(df.select(sorted, folded))).toEqual(
      lists.map((list) => [
        list.toSorted((x, y) => (x % 5) - (y % 5)),
        list.reduce((state, x) => x - state, 0),
      ]),
    );
  },
);
