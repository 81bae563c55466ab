import { expect, test } from "vitest";
import { newSession, valuesOf } from "../../support/session.ts";
import { testColumns, testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  ["map(2, 'a', 1L, null)", "{2 -> a, 1 -> null}"],
  ["map(-0D, 1)", "{0.0 -> 1}"],
  ["map(array(1, null), 7)[array(1, null)]", "7"],
  ["map_from_arrays(array('a'), array(1))", "{a -> 1}"],
  ["map_from_entries(array((1, 2), null))", null],
  ["map_concat(map(1, 2), map(3L, 4))", "{1 -> 2, 3 -> 4}"],
  ["map_concat()", "{}"],
  ["map_keys(map(2, 0, 1, 0))", "[2, 1]"],
  ["map_values(map(2, 5, 1, null))", "[5, null]"],
  ["map_entries(map('k', 1))", "[{k, 1}]"],
  ["map_contains_key(map(1, null), 1.0)", "true"],
  ["element_at(map(1, 2), 3)", null],
  ["cardinality(map(1, 2))", "1"],
  ["str_to_map('a=1|b|c=2=3', '[|]', '=')", "{a -> 1, b -> null, c -> 2=3}"],
  ["named_struct('a', 1, 'b' || 'c', null).a", "1"],
]);

testErrors([
  ["map(1)", "WRONG_NUM_ARGS.WITHOUT_SUGGESTION"],
  ["map(null, 1)", "NULL_MAP_KEY"],
  ["map(1, 1, 1, 2)", "DUPLICATED_MAP_KEY"],
  ["map(double('nan'), 1, double('nan'), 2)", "DUPLICATED_MAP_KEY"],
  ["map(array(0D), 1, array(-0D), 2)", "DUPLICATED_MAP_KEY"],
  ["map(map(), 1)", "DATATYPE_MISMATCH.INVALID_MAP_KEY_TYPE"],
  ["map(1, 1, 2, array())", "DATATYPE_MISMATCH.CREATE_MAP_VALUE_DIFF_TYPES"],
  ["map_concat(map(1, 2), null)", "DATATYPE_MISMATCH.MAP_CONCAT_DIFF_TYPES"],
  ["element_at(map(1, 2), '1')", "DATATYPE_MISMATCH.MAP_FUNCTION_DIFF_TYPES"],
  ["str_to_map('a:1,a:2')", "DUPLICATED_MAP_KEY"],
  ["named_struct(1, 1)", "DATATYPE_MISMATCH.CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING"],
]);

testColumns([
  ["map('a', 1, 'b', 2.5)", "map(a, 1, b, 2.5): map<string,decimal(11,1)> not null"],
  ["str_to_map('a')", "str_to_map(a, ,, :): map<string,string> not null"],
  [
    "named_struct('a', 1, 'b' || 'c', 'd')",
    "named_struct(a, 1, concat(b, c), d): struct<a:int,bc:string> not null",
  ],
]);

test("with LAST_WIN, a key keeps its first place and its last value", () => {
  const spark = newSession({ "spark.sql.mapKeyDedupPolicy": "LAST_WIN" });
  const df = spark.sql("select cast(map(1, 'a', 2, 'b', 1, 'c') as string)");
  expect(valuesOf(df)).toEqual(["{1 -> c, 2 -> b}"]);
});

test("the error for a repeated key names it", () => {
  expect(() => newSession().sql("select map('x', 1, 'x', 2)").collect()).toThrow("key x twice");
});
