import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { testAggregates, testErrorsOver } from "../../support/over-table.ts";
import { newSession, rowsOf, sortedRowsOf, valuesOf } from "../../support/session.ts";

const TABLE =
  "values (1, 3, 'c'), (2, null, 'a'), (3, 1, null), (4, 3, 'b'), (5, 8, 'a') t(i, n, s)";

testAggregates(TABLE, [
  ["avg(distinct n)", "4.0"],
  ["var_samp(distinct n) filter (where i < 5)", "2.0"],
  ["sum(6 div (n - 1)) filter (where n > 1)", "6"],
  ["count(*) filter (where n > 1)", "3"],
  ["count_if(n > 1)", "3"],
  ["collect_list(distinct s)", "[c, a, b]"],
  ["collect_list(n) respect nulls", "[3, null, 1, 3, 8]"],
  ["first(n) filter (where i > 1)", null],
  ["first_value(n) filter (where i > 1) ignore nulls", "1"],
  ["any_value(s)", "c"],
  ["every(n > 0)", "true"],
  ["some(n > 8)", "false"],
  ["bit_and(n)", "0"],
  ["bit_or(n)", "11"],
  ["bit_xor(distinct n)", "10"],
  ["max_by(s, -n)", null],
  ["min_by(i, s)", "5"],
  ["max_by(s, i, 3)", "[a, b, null]"],
  ["mode(n)", "3"],
  ["mode(i, true)", "1"],
  ["mode() within group (order by i desc)", "5"],
  ["listagg(s, '-')", "c-a-b-a"],
  ["listagg(distinct s) within group (order by s desc)", "cba"],
  ["string_agg(s) within group (order by n desc, i desc)", "abca"],
  ["hex(listagg(binary(s), x'00'))", "63006100620061"],
  ["percentile_cont(array(0.1, 0.9)) within group (order by n desc)", "[6.5, 1.5999999999999996]"],
  ["percentile_disc(0.25) within group (order by n)", "1.0"],
  ["median(distinct n)", "3.0"],
  ["try_sum(9223372036854775807 - i)", null],
  ["avg(cast(n as interval month))", "INTERVAL '0-4' YEAR TO MONTH"],
  ["sum(cast(n as interval hour))", "INTERVAL '15' HOUR"],
  ["median(cast(n as interval day))", "INTERVAL '3 00:00:00' DAY TO SECOND"],
  ["approx_count_distinct(s)", "3"],
  ["histogram_numeric(n, 2)", "[{2, 3.0}, {8, 1.0}]"],
  ["histogram_numeric(n, 2) filter (where n > 1)", "[{3, 2.0}, {8, 1.0}]"],
  ["sort_array(collect_union(array(n, 2)))", "[1, 2, 3, 8]"],
  ["bitmap_count(bitmap_construct_agg(n))", "3"],
  ["bitmap_count(bitmap_and_agg(binary(s)))", "2"],
  ["bitmap_count(bitmap_or_agg(binary(s)))", "4"],
  ["vector_sum(array(float(n), 1F))", "[15.0, 4.0]"],
  ["vector_avg(array(float(i), 1F))", "[3.0, 1.0]"],
]);

testErrorsOver(TABLE, [
  ["sum(n) ignore nulls", "INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX"],
  ["max(abs(distinct n))", "INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX"],
  ["sum(n) filter (where n)", "INVALID_AGGREGATE_FILTER.NOT_BOOLEAN"],
  ["sum(n) filter (where rand() > 0.5)", "INVALID_AGGREGATE_FILTER.NON_DETERMINISTIC"],
  ["sum(n) within group (order by n)", "INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX"],
  ["percentile_cont(0.5)", "INVALID_WITHIN_GROUP_EXPRESSION.WITHIN_GROUP_MISSING"],
  ["mode(map(1, n), true)", "NOT_IMPLEMENTED"],
  ["mode(distinct n)", "INVALID_WITHIN_GROUP_EXPRESSION.DISTINCT_UNSUPPORTED"],
  [
    "listagg(distinct s) within group (order by n)",
    "INVALID_WITHIN_GROUP_EXPRESSION.MISMATCH_WITH_DISTINCT_INPUT",
  ],
  ["max_by(s, n, 0)", "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE"],
  ["histogram_numeric(n, 1)", "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE"],
  ["approx_count_distinct(n, 0.5)", "FAILED_FUNCTION_CALL"],
  ["sum(interval '2147483647' month)", "INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION"],
  ["bitmap_construct_agg(-i)", "INVALID_BITMAP_POSITION"],
  ["vector_sum(array_repeat(1F, i))", "VECTOR_DIMENSION_MISMATCH"],
]);

test("approx_count_distinct gives Spark's estimates, from linear counting to no correction", () => {
  const id = F.col("id");
  const estimates = [450, 1400, 2000, 15_000].map((count) =>
    F.approx_count_distinct(id.mod(count)),
  );
  expect(rowsOf(newSession().range(15_000).select(estimates))).toEqual([[437, 1327, 1947, 14240]]);
});

test("DISTINCT and FILTER apply within each group", () => {
  const rows = "values (1, 2), (1, 2), (1, 5), (2, 2), (2, 9), (3, 9) t(g, x)";
  const df = newSession().sql(
    `select g, avg(distinct x) filter (where x < 9), count(x) from ${rows} group by g`,
  );
  expect(sortedRowsOf(df)).toEqual([
    [1, 3.5, 3],
    [2, 2, 2],
    [3, null, 1],
  ]);
});

test("product passes over nulls", () => {
  const df = newSession().createDataFrame([[3], [null], [-4]], "x int");
  expect(valuesOf(df.select(F.product("x")))).toEqual([-12]);
});
