import { DataType } from "iskra/sql/types";
import { expect, test } from "vitest";
import { conditionOf } from "../support/failure.ts";

test.each([
  ["INT", "int"],
  ["decimal", "decimal(10,0)"],
  ["dec(5)", "decimal(5,0)"],
  ["interval year to month", "interval year to month"],
  ["a interval, b character(2), c varchar(3)", "struct<a:interval,b:char(2),c:varchar(3)>"],
  ["interval day to hour", "interval day to hour"],
  ["timestamp without time zone", "timestamp_ntz"],
  ["a time without time zone", "struct<a:time(6)>"],
  ["", "struct<>"],
  ["struct<>", "struct<>"],
  ["1a int -- a remark", "struct<1a:int>"],
  [
    "id: long, `a``b --` map<string,array<real>>",
    "struct<id:bigint,a`b --:map<string,array<float>>>",
  ],
])("%j is read as %s", (ddl, text) => {
  expect(DataType.fromDDL(ddl).simpleString()).toBe(text);
});

test.each([
  ["'x\\ny'", "x\ny"],
  ["'it''s'", "it's"],
  ['"\\u00e9\\101"', "éA"],
])("the comment %s is unescaped", (literal, comment) => {
  const [field] = DataType.fromDDL(`a int not null comment ${literal}`);
  expect([field.nullable, field.metadata]).toEqual([false, { comment }]);
});

test.each([
  ["array<int", "PARSE_SYNTAX_ERROR"],
  ["a int,", "PARSE_SYNTAX_ERROR"],
  ["int(3)", "PARSE_SYNTAX_ERROR"],
  ["a.b int", "PARSE_SYNTAX_ERROR"],
  ["a foo", "UNSUPPORTED_DATATYPE"],
  ["a varchar", "DATATYPE_MISSING_SIZE"],
  ["time(7)", "NOT_IMPLEMENTED"],
])("%j raises %s", (ddl, condition) => {
  expect(conditionOf(() => DataType.fromDDL(ddl))).toBe(condition);
});
