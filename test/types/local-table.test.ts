import fc from "fast-check";
import { Decimal, float, Row, Temporal, Timestamp } from "iskra";
import { Matrices, Vectors } from "iskra/ml/linalg";
import { DataType } from "iskra/sql/types";
import { describe, expect, test } from "vitest";
import { localTable } from "../../src/types/local-table.ts";
import { readRows } from "../../src/types/value.ts";
import { conditionOf } from "../support/failure.ts";

const tableOf = (data, schema) =>
  localTable(data, typeof schema === "string" ? DataType.fromDDL(schema) : schema);

function collect(data, given) {
  const { schema, batch } = tableOf(data, given);
  return readRows(schema, [batch]).map((row) => [...row]);
}

class Point {
  y = 1;
  x = 2;
}

describe("inference", () => {
  test.each([
    [[["a", 1]], undefined, "_1:string,_2:bigint"],
    [[["a", 1, float(2)]], ["first"], "first:string,_2:bigint,_3:double"],
    [[{ zone: "n", age: 3 }], undefined, "zone:string,age:bigint"],
    [
      [
        new Map([
          ["zone", "n"],
          ["age", 3],
          ["Name", "x"],
        ]),
      ],
      undefined,
      "Name:string,age:bigint,zone:string",
    ],
    [[new Point()], undefined, "x:bigint,y:bigint"],
    [[{ b: 1 }, { a: "x", b: 2 }, { c: 0.5 }], undefined, "b:bigint,a:string,c:double"],
    [[new Row({ b: 1, a: 2 })], ["x"], "x:bigint,a:bigint"],
    [
      [
        [null, []],
        [2, ["a", null]],
      ],
      ["n", "tags"],
      "n:bigint,tags:array<string>",
    ],
    [
      [
        [1, 1, 1e300],
        [2.5, "two", 1],
      ],
      undefined,
      "_1:double,_2:string,_3:double",
    ],
    [
      [
        [1, "x"],
        [2, "y"],
      ],
      ["a", "a"],
      "a:bigint,a:string",
    ],
    [
      [[new Row(1), { k: true }, new Map([[1, 0.5]]), Float64Array.of(1)]],
      ["r", "s", "m", "f"],
      "r:struct<_1:bigint>,s:struct<k:boolean>,m:map<bigint,double>,f:array<double>",
    ],
    [[[]], undefined, ""],
  ])("%#: the schema is found", (data, names, fields) => {
    expect(tableOf(data, names).schema.simpleString()).toBe(`struct<${fields}>`);
  });

  test("objects are matched by name, and rows by position", () => {
    expect(collect([{ a: 1, b: 2 }, { b: 3, a: 4 }, { b: 5 }])).toEqual([
      [1, 2],
      [4, 3],
      [null, 5],
    ]);
    expect(collect([new Row({ a: 1, b: 2 }), new Row({ b: 3, a: 4 })])).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(collect([{ extra: 9 }], "constructor int")).toEqual([[null]]);
  });
});

test.each([
  ["boolean", true],
  ["bigint", 2n ** 63n - 1n],
  ["double", -0.25],
  ["decimal(38,18)", new Decimal("-12345678901234567890.123456789012345678")],
  ["binary", Uint8Array.of(0, 255)],
  ["date", new Temporal.PlainDate(1969, 12, 31)],
  ["timestamp", Timestamp.fromEpochMicros(-1n)],
  ["timestamp_ntz", new Temporal.PlainDateTime(1969, 12, 31, 23, 59, 59, 999, 999)],
  ["time(6)", new Temporal.PlainTime(1, 2, 3, 4, 5)],
  ["interval day to second", Temporal.Duration.from({ days: -1, hours: -2, microseconds: -5 })],
  ["array<bigint>", [1, null]],
  ["map<string,bigint>", new Map([["k", 1]])],
  ["struct<a:bigint>", new Row({ a: 1 })],
  ["vector", Vectors.dense(1, 2)],
  ["vector", Vectors.sparse(3, { 1: 2 })],
  ["matrix", Matrices.dense(1, 2, [1, 2])],
  ["matrix", Matrices.dense(1, 2, [0, 2]).toSparse()],
])("a %s is inferred and comes back as it was", (type, value) => {
  const { schema, batch } = localTable([[value], [null]]);
  const [row, gap] = readRows(schema, [batch]);
  expect(schema.simpleString()).toBe(`struct<_1:${type}>`);
  expect(row.equals(new Row(value))).toBe(true);
  expect([row[0].constructor, gap[0]]).toEqual([value.constructor, null]);
});

test.prop([fc.array(fc.tuple(fc.maxSafeInteger(), fc.option(fc.double()), fc.string()))])(
  "any table comes back as it was",
  (rows) => {
    expect(collect(rows, "n long, x double, s string")).toEqual(rows);
  },
);

describe("a given schema", () => {
  test("narrows numbers and takes the other forms of a value", () => {
    const ddl =
      "f float, m decimal(5,2), nan decimal, d date, t timestamp_ntz, o map<string,int>, s struct<a:int>";
    const noon = new Date(Date.UTC(2020, 0, 2, 12));
    const [row] = collect(
      [[0.1, new Decimal("2.345"), new Decimal("NaN"), noon, noon, { k: 1 }, [1]]],
      ddl,
    );
    expect(row.slice(0, 5).map(String)).toEqual([
      "0.10000000149011612",
      "2.35",
      "null",
      "2020-01-02",
      "2020-01-02T12:00:00",
    ]);
    expect(row.slice(5)).toEqual([new Map([["k", 1]]), new Row({ a: 1 })]);
  });

  test("of one type gives a column called value", () => {
    expect(tableOf([1, null], "int").schema.simpleString()).toBe("struct<value:int>");
    expect(collect(new Set([1, null]), "int")).toEqual([[1], [null]]);
  });

  test.each([
    [1, "1"],
    [float(1), "1.0"],
    [true, "true"],
    [[1, "a"], "[1, 'a']"],
    [Uint8Array.of(97), "b'a'"],
    [new Date(Date.UTC(2020, 0, 2, 3, 4)), "2020-01-02 03:04:00"],
    [Temporal.Duration.from({ days: 1, seconds: 2, microseconds: 3 }), "1 day, 0:00:02.000003"],
  ])("writes other values into a string column as Python does: %#", (value, text) => {
    expect(collect([value], "string")).toEqual([[text]]);
  });
});

test("later changes to the data change nothing", () => {
  const [list, bytes] = [[1], Uint8Array.of(1)];
  const { schema, batch } = localTable([[list, bytes]]);
  list[0] = bytes[0] = 2;
  expect([...readRows(schema, [batch])[0]]).toEqual([[1], Uint8Array.of(1)]);
});

test("numbers with no null among them are packed", () => {
  const { columns } = localTable([
    [1, 0.5, 1],
    [2, 1, null],
  ]).batch;
  expect(columns).toEqual([BigInt64Array.of(1n, 2n), Float64Array.of(0.5, 1), [1n, null]]);
});

test.each([
  [[], ["id"], "CANNOT_INFER_EMPTY_SCHEMA"],
  [[[1, null]], undefined, "CANNOT_DETERMINE_TYPE"],
  [[1, 2], undefined, "CANNOT_INFER_SCHEMA_FOR_TYPE"],
  [[[1], null], undefined, "CANNOT_INFER_SCHEMA_FOR_TYPE"],
  [[[new Set()]], undefined, "CANNOT_INFER_TYPE_FOR_FIELD"],
  [[[1], [true]], undefined, "CANNOT_MERGE_TYPE"],
  [[[Vectors.dense(1)], ["a"]], undefined, "CANNOT_MERGE_TYPE"],
  [[["a"], [[1]]], undefined, "CANNOT_MERGE_TYPE"],
  [[[1], [1, 2]], undefined, "STRUCT_ARRAY_LENGTH_MISMATCH"],
  [[[1]], ["a", "b"], "LENGTH_SHOULD_BE_THE_SAME"],
  [[["1"]], "n int", "FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME"],
  [[[1.5]], "n int", "FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME"],
  [[[1]], "n decimal", "FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME"],
  [[["2024-01-01"]], "d date", "FIELD_DATA_TYPE_UNACCEPTABLE_WITH_NAME"],
  [[1], "n int", "FIELD_DATA_TYPE_UNACCEPTABLE"],
  [[[null]], "n int not null", "FIELD_NOT_NULLABLE_WITH_NAME"],
  [[[new Map([[null, 1]])]], "m map<int,int>", "FIELD_NOT_NULLABLE_WITH_NAME"],
  [[[1, 2, 3]], "a int, b int", "FIELD_STRUCT_LENGTH_MISMATCH"],
  [[[[1, 2]]], "s struct<a:int>", "FIELD_STRUCT_LENGTH_MISMATCH_WITH_NAME"],
  [[[128]], "b byte", "VALUE_OUT_OF_BOUNDS"],
  [[[2n ** 63n]], "n long", "VALUE_OUT_OF_BOUNDS"],
  [[[new Decimal("99.995")]], "d decimal(4,2)", "NUMERIC_VALUE_OUT_OF_RANGE.WITHOUT_SUGGESTION"],
  [[[Temporal.Duration.from({ months: 1 })]], undefined, "NOT_IMPLEMENTED"],
  ["text", undefined, "NOT_EXPECTED_TYPE"],
])("bad data is refused: %#", (data, schema, condition) => {
  expect(conditionOf(() => tableOf(data, schema))).toBe(condition);
});
