import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { newSession, rowsOf } from "../../support/session.ts";
import { testColumns, testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  [
    "get_json_object('{\"a\": {\"b\": [1.50, 1e3, 12345678901234567890]}}', '$.a')",
    '{"b":[1.5,1000.0,12345678901234567890]}',
  ],
  ['get_json_object(\'{"a": null, "a": "x"}\', \'$.a\')', "x"],
  ["get_json_object('[{\"k\": \"a\"}]', '$[*].k')", '"a"'],
  ["get_json_object('[[1, 2], [3, [4]]]', '$[*][*]')", "[1,2,3,4]"],
  ["get_json_object(\"{'a.b': 1} rest\", \"$['a.b']\")", "1"],
  ["get_json_object('{\"a\": 1,}', '$.a')", null],
  ["json_array_length('[1, [2]]')", "2"],
  ['json_object_keys(\'{"b": 1, "a": 2}\')', "[b, a]"],
  [
    "from_json('{\"a\": 9007199254740993, \"b\": 0.1234567890123456789012}', 'a bigint, b decimal(30, 25)')",
    "{9007199254740993, 0.1234567890123456789012000}",
  ],
  [
    'from_json(\'{"a": [1, "x"], "b": {"c": "x", "d": 2}}\', \'a array<int>, b struct<c int, d int>\')',
    "{null, {null, 2}}",
  ],
  [
    'from_json(\'{"a": "x", "b": [1]}\', \'a int, _corrupt_record string, b string\')',
    '{null, {"a": "x", "b": [1]}, [1]}',
  ],
  [
    'from_json(\'{"a": 1, "b": "YQ==", "c": "NaN", "d": 200}\', \'a timestamp, b binary, c double, d byte\')',
    "{1970-01-01 00:00:01, a, NaN, -56}",
  ],
  [
    "from_json('{\"a\": \"24.12.2021\"}', 'a date', map('dateFormat', 'dd.MM.yyyy'))",
    "{2021-12-24}",
  ],
  [
    "from_json('{a: /* x */ 07}', 'a int', map('allowComments', 'true', 'allowUnquotedFieldNames', 'true', 'allowNumericLeadingZeros', 'true'))",
    "{7}",
  ],
  ["from_json('{\"n\": 2}', 'array<struct<n double>>')", "[{2.0}]"],
  ["from_json('[]', 'a int')", "{null}"],
  ["from_json(' ', 'a int')", null],
  ["from_json('{\"a\": [1]}', schema_of_json('{\"a\": [0.5]}'))", "{[1.0]}"],
  [
    "to_json(struct(1.50 a, null b, array(1e10, null) c, map(1, x'FF') d, double('nan') e, 'é\\n' f))",
    '{"a":1.50,"c":[1.0E10,null],"d":{"1":"/w=="},"e":"NaN","f":"é\\n"}',
  ],
  ["to_json(array(date'2020-02-03'), map('dateFormat', 'd MMM yy'))", '["3 Feb 20"]'],
  ["to_json(struct(null a), map('ignoreNullFields', 'false'))", '{"a":null}'],
  [
    "to_json(array(timestamp'2020-02-03 04:05:06.789123', timestamp'1800-01-01'), map('timeZone', 'America/Los_Angeles'))",
    '["2020-02-02T20:05:06.789-08:00","1799-12-31T16:07:02.000-07:52:58"]',
  ],
  [
    "to_json(struct(array(1, 2) b, struct() a), map('pretty', 'true', 'sortKeys', 'true'))",
    '{\n  "a" : { },\n  "b" : [ 1, 2 ]\n}',
  ],
  [
    'schema_of_json(\'{"z": [1, 2.5], "a b": 12345678901234567890, "e": {}, "m": [{"k": null}, {"l": true}]}\')',
    "STRUCT<`a b`: DECIMAL(20,0), m: ARRAY<STRUCT<k: STRING, l: BOOLEAN>>, z: ARRAY<DOUBLE>>",
  ],
  ["schema_of_json('[1.50, 10]', map('prefersDecimal', 'true'))", "ARRAY<DECIMAL(22,2)>"],
  ["schema_of_json('[\"2020-01-01 10:00\"]', map('inferTimestamp', 'true'))", "ARRAY<TIMESTAMP>"],
]);

testErrors([
  [
    "from_json('{a}', 'a int', map('mode', 'FAILFAST'))",
    "MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION",
  ],
  ["from_json('{}', 'a int', map('mode', 'DROPMALFORMED'))", "PARSE_MODE_UNSUPPORTED"],
  ["from_json('{}', 'int')", "DATATYPE_MISMATCH.INVALID_JSON_SCHEMA"],
  ["from_json('{}', 'map<int, int>')", "DATATYPE_MISMATCH.INVALID_JSON_MAP_KEY_TYPE"],
  ["from_json('{}', 1)", "INVALID_SCHEMA.NON_STRING_LITERAL"],
  ["from_json('{}', 'a int', map('a', 1))", "INVALID_OPTIONS.NON_STRING_TYPE"],
  ["to_json(1)", "DATATYPE_MISMATCH.INVALID_JSON_SCHEMA"],
  ["json_tuple('{}', 1)", "DATATYPE_MISMATCH.NON_STRING_TYPE"],
]);

testColumns([
  ["from_json('{}', 'map<string, int>')", "entries: map<string,int>"],
  ["from_json('{}', 'a int not null', map('a', 'b'))", "from_json({}): struct<a:int>"],
]);

test("json_tuple gives one row for each text, with nulls for what it lacks", () => {
  const texts = [['{"a": 1.50, "b": {"c": "d"}}'], ["["], [null]];
  const df = newSession()
    .createDataFrame(texts, "j string")
    .select(F.json_tuple("j", "b", "a", "x"));
  expect(df.columns).toEqual(["c0", "c1", "c2"]);
  expect(rowsOf(df)).toEqual([
    ['{"c":"d"}', "1.5", null],
    [null, null, null],
    [null, null, null],
  ]);
});
