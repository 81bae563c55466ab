import { inspect } from "node:util";
import { Decimal, float, Row, Temporal, Timestamp } from "iskra";
import { Matrices, Vectors } from "iskra/ml/linalg";
import { StructType } from "iskra/sql/types";
import { expect, test } from "vitest";
import { rowMaker } from "../../src/types/row.ts";
import { conditionOf } from "../support/failure.ts";

const rowOf = (ddl, ...values) => rowMaker(StructType.fromDDL(ddl))(values);

test("values are read by name, by position and by destructuring", () => {
  const row = new Row({ city: "Oslo", rain: 763, snow: undefined });
  const [city, rain, snow] = row;
  expect([row.city, row[1], row.length, row[3]]).toEqual(["Oslo", 763, 3, undefined]);
  expect([city, rain, snow]).toEqual(["Oslo", 763, null]);
  expect([row.get("rain"), row.get(-3)]).toEqual([763, "Oslo"]);
  expect(conditionOf(() => row.get("ran"))).toBe("KEY_NOT_EXISTS");
  expect(conditionOf(() => row.get(3))).toBe("INDEX_OUT_OF_RANGE");
});

test("a row knows its names and its schema where it has them", () => {
  expect(Row.fieldsOf(new Row(1, 2))).toBeUndefined();
  expect(Row.fieldsOf(new Row({ b: 1, a: 2 }))).toEqual(["b", "a"]);
  expect(Row.schemaOf(new Row({ a: 1 }))).toBeUndefined();
  expect(Row.schemaOf(rowOf("a int", 1)).simpleString()).toBe("struct<a:int>");
});

test("a row cannot be changed", () => {
  const row = new Row({ a: 1 });
  expect(() => Object.assign(row, { a: 2 })).toThrow(TypeError);
  expect(row.a).toBe(1);
});

test("toEqual, spreading and JSON see the fields", () => {
  const row = rowOf("a int, b string", 1, "x");
  expect(row).toEqual(new Row({ a: 1, b: "x" }));
  expect(row).not.toEqual(new Row({ a: 1, b: "y" }));
  expect(new Row(1, 2)).toEqual(new Row(1, 2));
  expect(new Row(1, 2)).not.toEqual(new Row(1, 3));
  expect({ ...row }).toStrictEqual({ a: 1, b: "x" });
  expect(JSON.stringify(row)).toBe('{"a":1,"b":"x"}');
});

test("equals compares values as Python does, and ignores names", () => {
  const nested = (n) => new Row({ equals: [n], m: new Map([["k", new Decimal(n)]]) });
  expect(new Row({ a: 1, b: 2n }).equals(new Row(float(1), 2))).toBe(true);
  expect(new Row(nested(1)).equals(new Row(nested(1)))).toBe(true);
  expect(new Row(nested(1)).equals(new Row(nested(2)))).toBe(false);
  const at = (micros) => new Row(Timestamp.fromEpochMicros(micros));
  expect([at(1n).equals(at(1n)), at(1n).equals(at(2n))]).toEqual([true, false]);
  expect(new Row(new Temporal.PlainDate(2020, 1, 1)).equals(new Row([1]))).toBe(false);
});

test.each(["length", "asDict", "toString", "constructor", "__proto__", "get", "2024"])(
  "a field may be called %s",
  (name) => {
    const row = rowOf(`id int, \`${name}\` string`, 7, "x");
    expect(row[name]).toBe("x");
    expect(row instanceof Row).toBe(true);
    expect([...row]).toEqual([7, "x"]);
    expect(String(row)).toBe(`Row(id=7, ${name}='x')`);
    expect(new Map(Object.entries(Row.prototype.asDict.call(row))).get(name)).toBe("x");
  },
);

test("a name that is also another position is refused, and get tells the two apart", () => {
  const row = rowOf("key string, `0` int, `2` int", "a", 5, 6);
  expect(conditionOf(() => row[0])).toBe("AMBIGUOUS_REFERENCE_TO_FIELDS");
  expect([row.get(0), row.get("0"), row[1], row[2]]).toEqual(["a", 5, 5, 6]);
});

test("of two fields with one name, the property is the first and asDict keeps the last", () => {
  const row = rowOf("a int, a int", 1, 2);
  expect([row.a, row[1], row.asDict()]).toEqual([1, 2, { a: 2 }]);
  expect(row).not.toEqual(rowOf("a int, a int", 1, 3));
});

test("asDict converts inner rows on request", () => {
  const inner = new Row({ x: 1 });
  const row = new Row({ s: inner, list: [inner], map: new Map([[1, inner]]) });
  const plain = { s: { x: 1 }, list: [{ x: 1 }], map: new Map([[1, { x: 1 }]]) };
  expect(row.asDict().s).toBe(inner);
  expect(row.asDict(true)).toStrictEqual(plain);
  expect(row.asDict({ recursive: true })).toStrictEqual(plain);
  expect(conditionOf(() => new Row(1).asDict())).toBe("CANNOT_CONVERT_TYPE");
});

test.each([
  [1.5, "1.5"],
  [float(2), "2.0"],
  [1e-7, "1e-07"],
  [Number.NaN, "nan"],
  [null, "None"],
  [true, "True"],
  ["it's\n", `"it's\\n"`],
  [Uint8Array.of(97, 39, 0, 233), `b"a'\\x00\\xe9"`],
  [new Map([["a", [1, null]]]), "{'a': [1, None]}"],
  [new Row(1, "a"), "<Row(1, 'a')>"],
  [new Temporal.PlainDate(2020, 1, 2), "datetime.date(2020, 1, 2)"],
  [new Temporal.PlainTime(1, 0), "datetime.time(1, 0)"],
  [new Date(Date.UTC(2020, 0, 1)), "datetime.datetime(2020, 1, 1, 0, 0)"],
  [Timestamp.fromEpochMicros(1500n), "datetime.datetime(1970, 1, 1, 0, 0, 0, 1500)"],
  [Temporal.Duration.from({ seconds: -86_395 }), "datetime.timedelta(days=-1, seconds=5)"],
  [new Temporal.Duration(), "datetime.timedelta(0)"],
  [Vectors.dense(1, 2.123456), "DenseVector([1.0, 2.1235])"],
  [Matrices.dense(1, 1, [1]), "DenseMatrix(1, 1, [1.0], False)"],
])("a row writes its values as Python does: %#", (value, text) => {
  expect(String(new Row({ a: value }))).toBe(`Row(a=${text})`);
});

test("the schema decides how numbers are written, in console.log too", () => {
  const ddl = "d array<double>, m decimal(3,2), z decimal(38,18)";
  expect(inspect(rowOf(ddl, [1], new Decimal("1.5"), new Decimal(0)))).toBe(
    "Row(d=[1.0], m=Decimal('1.50'), z=Decimal('0E-18'))",
  );
});

test.each([
  [["a", "b", "c"]],
  [["a", "a", "c"]],
  [["b", "10", "5"]],
  [["length", "get", "__proto__"]],
])("a row keeps the order of its values under the names %j", (names) => {
  const schema = names.reduce((struct, name) => struct.add(name, "int"), new StructType());
  const row = rowMaker(schema)([1, null, 3]);
  expect([...row]).toEqual([1, null, 3]);
  expect([row[0], row[1], row[2], row[3]]).toEqual([1, null, 3, undefined]);
  expect(Row.prototype.get.call(row, -1)).toBe(3);
});
