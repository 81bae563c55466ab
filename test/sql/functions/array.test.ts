import fc from "fast-check";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { LEGACY, outcomesOf } from "../../support/expressions.ts";
import { newSession, rowsOf } from "../../support/session.ts";
import { testColumns, testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  ["array_position(array(4, 5, 5), 5)", "2"],
  ["array_position(array(4), 9)", "0"],
  ["array_append(array(1), 2L)", "[1, 2]"],
  ["array_prepend(array(1), null)", "[null, 1]"],
  ["array_append(cast(null as array<int>), 1)", null],
  ["array_insert(array(1, 2), 4, 9)", "[1, 2, null, 9]"],
  ["array_insert(array(1, 2), -1, 9)", "[1, 2, 9]"],
  ["array_insert(array(1, 2), -5, 9)", "[9, null, null, 1, 2]"],
  ["array_remove(array(1, null, 1, 2), 1)", "[null, 2]"],
  ["array_compact(array(null, 3))", "[3]"],
  ["array_repeat('a', 2)", "[a, a]"],
  ["array_repeat('a', -1)", "[]"],
  ["slice(array(1, 2, 3), -2, 5)", "[2, 3]"],
  ["slice(array(1, 2, 3), -4, 5)", "[]"],
  ["flatten(array(array(1), array(), array(null)))", "[1, null]"],
  ["flatten(array(array(1), null))", null],
  ["array_join(array(1, null, 2), '-')", "1-2"],
  ["array_join(array(null), '-')", ""],
  ["array_join(array('a', null), upper('x'), '?')", "aX?"],
  ["array_max(array(1D, double('nan'), null))", "NaN"],
  ["array_min(array(array(1, 0), array(1, null)))", "[1, null]"],
  ["array_sort(array(struct(2), null, struct(null)))", "[{null}, {2}, null]"],
  ["sort_array(array(struct(2), null, struct(null)), false)", "[{2}, {null}, null]"],
  ["array_distinct(array(-0D, null, 0D, double('nan'), null, double('nan')))", "[0.0, null, NaN]"],
  ["array_union(array(3, 1, 3), array(null, 1, 2))", "[3, 1, null, 2]"],
  ["array_intersect(array(3, null, 1), array(1, null))", "[null, 1]"],
  ["array_except(array(3, null, 3, 1), array(1))", "[3, null]"],
  ["arrays_overlap(array(1, null), array(2))", null],
  ["arrays_overlap(array(), array(null))", "false"],
  ["arrays_zip(array(1, 2), array('a'))", "[{1, a}, {2, null}]"],
  ["reverse(array(1, null))", "[null, 1]"],
  ["reverse('a😀b')", "b😀a"],
  ["get(array(1), -1)", null],
  ["element_at(array(1, 2), -2)", "1"],
  ["try_element_at(array(1), 2)", null],
  ["sequence(2, -1)", "[2, 1, 0, -1]"],
  ["sequence(1, 8, 3)", "[1, 4, 7]"],
  ["sequence(5, 5, 0)", "[5]"],
  [
    "sequence(date'2023-12-31', date'2024-03-30', interval 1 month)",
    "[2023-12-31, 2024-01-31, 2024-02-29]",
  ],
  [
    "sequence(timestamp'2024-01-02', timestamp'2024-01-01', interval -13 hours)",
    "[2024-01-02 00:00:00, 2024-01-01 11:00:00]",
  ],
  ["vector_cosine_similarity(array(1F, 2F), array(2F, 1F))", "0.8"],
  ["vector_inner_product(array(16777216F, 1F, 1F), array(1F, 1F, 1F))", "1.6777218E7"],
  ["vector_l2_distance(array(1F, null), array(1F, 2F))", null],
  ["vector_norm(array(-2F, 5F), 1F)", "7.0"],
  ["vector_normalize(array(5F, 12F))", "[0.3846154, 0.9230769]"],
  ["vector_normalize(array(0F))", null],
]);

testErrors([
  ["element_at(array(1), 2)", "INVALID_ARRAY_INDEX_IN_ELEMENT_AT"],
  ["try_element_at(array(1), 0)", "INVALID_INDEX_OF_ZERO"],
  ["element_at(array(1), 1L)", "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
  ["slice(array(1), 0, 1)", "INVALID_PARAMETER_VALUE.START"],
  ["slice(array(1), 1, -1)", "INVALID_PARAMETER_VALUE.LENGTH"],
  ["array_insert(array(1), 0, 1)", "INVALID_INDEX_OF_ZERO"],
  ["array_append(array(1), 1.5)", "DATATYPE_MISMATCH.ARRAY_FUNCTION_DIFF_TYPES"],
  ["array_union(array(1), array('a'))", "DATATYPE_MISMATCH.BINARY_ARRAY_DIFF_TYPES"],
  ["array_repeat(1, 2147483647)", "COLLECTION_SIZE_LIMIT_EXCEEDED.PARAMETER"],
  ["sequence(1.0, 2.0)", "DATATYPE_MISMATCH.SEQUENCE_WRONG_INPUT_TYPES"],
  ["vector_norm(array(1F), 3F)", "INVALID_VECTOR_NORM_DEGREE"],
  ["vector_inner_product(array(1F), array(1F, 2F))", "VECTOR_DIMENSION_MISMATCH"],
]);

testColumns([
  ["element_at(array(1, 2), -1)", "element_at(array(1, 2), -1): int not null"],
  ["array_append(array(1), 2L)", "array_append(array(1), 2): array<bigint> not null"],
  [
    "arrays_zip(array(1), named_struct('b', array(2)).b)",
    "arrays_zip(array(1), named_struct(b, array(2)).b): array<struct<0:int,b:int>> not null",
  ],
  ["sequence(1Y, 2S)", "sequence(1, 2): array<smallint> not null"],
]);

const lists = fc.array(fc.option(fc.nat(400)), { maxLength: 700, size: "max" });

test.prop([fc.array(fc.tuple(lists, lists), { minLength: 8, maxLength: 8 })], { numRuns: 3 })(
  "arrays are sets in the order of first sight, whether short or long",
  (pairs) => {
    const df = newSession().createDataFrame(pairs, "a array<int>, b array<int>");
    const columns = [
      F.array_union("a", "b"),
      F.array_intersect("a", "b"),
      F.array_except("a", "b"),
    ];
    expect(rowsOf(df.select(columns))).toEqual(
      pairs.map(([a, b]) =>
        [[...a, ...b], a.filter((x) => b.includes(x)), a.filter((x) => !b.includes(x))].map(
          (list) => [...new Set(list)],
        ),
      ),
    );
  },
);

test("without ANSI mode, a position beyond an array is null, and 0 is still an error", () => {
  const outcomes = outcomesOf(F.element_at(F.lit([7]), F.col("i")), "i int", [[2], [0]], LEGACY);
  expect(outcomes).toEqual([null, "INVALID_INDEX_OF_ZERO"]);
});

test("a sequence that steps away from its stop is refused", () => {
  expect(() => newSession().sql("select sequence(1, 3, -1)").collect()).toThrow(
    "from 1 to 3 in steps of -1",
  );
});

test("an interval as a bound of a sequence is cast only where the others are widened", () => {
  const sequence = (args) => () => newSession().sql(`select sequence(${args})`).first()[0];
  expect(sequence("1, interval 1 day, 1L")()).toEqual([1]);
  expect(sequence("1, interval 1 day, 1")).toThrow("SEQUENCE_WRONG_INPUT_TYPES");
  expect(sequence("1.5D, interval 1 day, 1")).toThrow("CAST_WITHOUT_SUGGESTION");
});
