import { testColumns, testErrors, testValues } from "../../support/spark-answers.ts";

testValues([
  ["from_csv('4,\"a,b\"', 'n int, w string')", "{4, a,b}"],
  ["from_csv('x,a\\nb,c', 'n int, w string, _corrupt_record string')", "{null, a\nb, x,a\nb,c}"],
  ["from_csv('1;-', 'n int, w string', map('sep', ';', 'nullValue', '-'))", "{1, null}"],
  ["from_csv('', 'n int')", "{null}"],
  [
    "schema_of_csv('1,a,,1.5,2020-01-01')",
    "STRUCT<_c0: INT, _c1: STRING, _c2: STRING, _c3: DOUBLE, _c4: DATE>",
  ],
  [
    "to_csv(struct('#a', ' b ', '', null, 'c\"d', r'e\\f', r'g,\\', 1e10))",
    '"#a",b,"",,"c\\"d",e\\f,"g,\\\\",1.0E10',
  ],
  ["to_csv(struct(1, null, 'a\"'), map('quoteAll', 'true', 'escape', '\"'))", '"1","","a"""'],
  [
    "to_csv(struct(array(1, null), map('k', null), x'41', timestamp'2020-01-01'))",
    '"[1,]",{k ->},[41],2020-01-01T00:00:00.000Z',
  ],
]);

testErrors([
  [
    "from_csv('x', 'a int', map('mode', 'FAILFAST'))",
    "MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION",
  ],
  ["from_csv('1', 'array<int>')", "INVALID_SCHEMA.NON_STRUCT_TYPE"],
  ["from_csv('1', 'a array<int>')", "UNSUPPORTED_DATATYPE"],
  ["to_csv(1)", "DATATYPE_MISMATCH.UNSUPPORTED_INPUT_TYPE"],
]);

testColumns([["from_csv('1', 'a int')", "from_csv(1): struct<a:int> not null"]]);
