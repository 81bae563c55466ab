import * as arrow from "apache-arrow";
import fc from "fast-check";
import { Decimal, Temporal, Timestamp } from "iskra";
import { Matrices, Vectors } from "iskra/ml/linalg";
import { expect, test } from "vitest";
import { EVERY_TYPE } from "../../support/arrow.ts";
import { conditionOf } from "../../support/failure.ts";
import { newSession, printed, rowsOf, valuesOf } from "../../support/session.ts";

const spark = newSession({ "spark.sql.timeType.enabled": true });
const shown = (df) => printed(() => df.show(20, false));
const tableOf = (type, values) => new arrow.Table({ v: arrow.vectorFromArray(values, type) });
const rawTable = (type, data, length = data.length) =>
  new arrow.Table({ v: arrow.makeVector(arrow.makeData({ type, length, data })) });
const field = (name, type) => new arrow.Field(name, type, true);

test("toArrow gives the package's own table, with exact values", async () => {
  const table = await spark.sql(EVERY_TYPE).toArrowAsync();
  expect(table.constructor.name).toBe("Table");
  const [full, empty] = table.toArray();
  expect([full.long, full.float, full.double, full["a.b"]["x y"]]).toEqual([
    2n ** 63n - 1n,
    Math.fround(0.1),
    Number.NaN,
    1n,
  ]);
  expect(String(full.decimal)).toBe(`-${"9".repeat(38)}`);
  expect(table.getChild("instant").data[0].values[0]).toBe(253402300799999999n);
  expect(new Set(empty.toArray())).toEqual(new Set([null]));
});

test("every type comes back from Arrow as it went", () => {
  const df = spark
    .sql(EVERY_TYPE)
    .selectExpr(
      "*",
      "time'23:59:59.999999' t",
      "interval '-1-2' year to month ym",
      "make_interval(0, -1, 0, 2, 0, 0, -3) ci",
      "null AS nothing",
    )
    .withMetadata("int", { unit: "kg" });
  const back = spark.createDataFrame(df.toArrow());
  expect(shown(back)).toBe(shown(df));
  expect(back.schema.json()).toBe(df.schema.json().replace("timestamp_ntz", "timestamp"));
  expect(spark.createDataFrame(df.toArrow(), df.schema).schema.json()).toBe(df.schema.json());
});

test("vectors and matrices are structs, and a schema makes them what they were", () => {
  const rows = [
    [Vectors.sparse(3, [1], [2]), Matrices.dense(1, 2, [1, 2])],
    [Vectors.dense(1), null],
  ];
  const df = spark.createDataFrame(rows);
  expect(df.toArrow().get(0)._1.size).toBe(3);
  expect(rowsOf(spark.createDataFrame(df.toArrow(), df.schema))).toEqual(rows);
});

test("no rows keep their schema, and many keep their order", () => {
  expect(spark.createDataFrame(spark.sql(EVERY_TYPE).limit(0).toArrow()).columns).toHaveLength(17);
  const table = spark.range(5000).toArrow();
  expect(valuesOf(spark.createDataFrame(table))).toEqual([...Array(5000).keys()]);
});

const MIXED = new arrow.Struct([
  field("flag", new arrow.Bool()),
  field("word", new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8())),
  field("list", new arrow.List(field("item", new arrow.Int16()))),
]);
const mixed = fc.record(
  {
    flag: fc.option(fc.boolean()),
    word: fc.option(fc.string()),
    list: fc.option(fc.array(fc.option(fc.integer({ min: -9, max: 9 })))),
  },
  { noNullPrototype: true },
);

test.prop([fc.array(fc.option(mixed), { minLength: 12, maxLength: 30 }), fc.nat(11), fc.nat(30)], {
  numRuns: 20,
})("a slice of a table of several batches has just its rows", (values, start, length) => {
  const table = tableOf(MIXED, values);
  const found = valuesOf(spark.createDataFrame(table.concat(table).slice(start, start + length)));
  expect(found.map((row) => row?.asDict() ?? null)).toEqual(
    [...values, ...values].slice(start, start + length),
  );
});

const LONG_TEXT = "longer than a view holds";
test.each([
  ["smallint", new arrow.Uint8(), [255]],
  ["int", new arrow.Uint16(), [65_535]],
  ["bigint", new arrow.Uint32(), [2 ** 32 - 1]],
  ["decimal(20,0)", new arrow.Uint64(), [2n ** 64n - 1n], [new Decimal("18446744073709551615")]],
  ["float", new arrow.Float16(), [-1.5, 2 ** -24, Number.POSITIVE_INFINITY]],
  ["string", new arrow.LargeUtf8(), ["é", ""]],
  ["string", new arrow.Utf8View(), ["short", LONG_TEXT]],
  ["binary", new arrow.BinaryView(), [new TextEncoder().encode(LONG_TEXT)]],
  ["binary", new arrow.LargeBinary(), [Uint8Array.of(1)]],
  ["binary", new arrow.FixedSizeBinary(2), [Uint8Array.of(1, 2), Uint8Array.of(3, 4)]],
  [
    "array<int>",
    new arrow.FixedSizeList(2, field("item", new arrow.Int32())),
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [
    "date",
    new arrow.DateMillisecond(),
    [new Date("1969-12-31")],
    [new Temporal.PlainDate(1969, 12, 31)],
  ],
  ["time(6)", new arrow.TimeSecond(), [61], [new Temporal.PlainTime(0, 1, 1)]],
  [
    "timestamp",
    new arrow.TimestampSecond("Asia/Tokyo"),
    [-2000],
    [Timestamp.fromEpochMicros(-2_000_000n)],
  ],
  [
    "interval day to second",
    new arrow.DurationMillisecond(),
    [1500n],
    [Temporal.Duration.from("PT1.5S")],
  ],
])("%s is read from Arrow's %s", (name, type, values, expected = values) => {
  const df = spark.createDataFrame(tableOf(type, [...values, null]));
  expect(df.dtypes).toEqual([["v", name]]);
  expect(valuesOf(df)).toEqual([...expected, null]);
});

test("a timestamp without a zone is on the session's wall clock, as in PySpark", () => {
  const oslo = newSession({ "spark.sql.session.timeZone": "Europe/Oslo" });
  const at = (text) => tableOf(new arrow.TimestampMillisecond(), [Date.parse(text)]);
  expect(valuesOf(oslo.createDataFrame(at("2024-07-01T12:00Z")))[0].toISOString()).toBe(
    "2024-07-01T10:00:00.000Z",
  );
  const skipped = at("2024-03-31T02:30Z");
  expect(conditionOf(() => oslo.createDataFrame(skipped))).toBe("CANNOT_CONVERT_TYPE");
  expect(String(valuesOf(oslo.createDataFrame(skipped, "v timestamp_ntz")))).toBe(
    "2024-03-31T02:30:00",
  );
});

test("a schema renames, or converts what stays the same", () => {
  const table = tableOf(new arrow.Int64(), [7n, null]);
  expect(spark.createDataFrame(table, ["n"]).dtypes).toEqual([["n", "bigint"]]);
  expect(valuesOf(spark.createDataFrame(table, "n decimal(4,2)"))).toEqual([new Decimal(7), null]);
  expect(valuesOf(spark.createDataFrame(table.batches[0], "n tinyint"))).toEqual([7, null]);
});

const longs = (...values) => tableOf(new arrow.Int64(), values);
const UNION = new arrow.SparseUnion([0], [field("a", new arrow.Int8())]);
test.each([
  ["CANNOT_CONVERT_TYPE", longs(2n ** 53n + 1n), "v double"],
  ["CANNOT_CONVERT_TYPE", longs(128n), "v tinyint"],
  ["CANNOT_CONVERT_TYPE", tableOf(new arrow.Float64(), [1.5]), "v int"],
  ["FIELD_NOT_NULLABLE_WITH_NAME", longs(null), "v long not null"],
  ["LENGTH_SHOULD_BE_THE_SAME", longs(1n), "a long, b long"],
  ["NOT_IMPLEMENTED", longs(1n), "v string"],
  [
    "NOT_IMPLEMENTED",
    rawTable(new arrow.TimestampNanosecond("UTC"), BigInt64Array.of(1001n)),
    undefined,
  ],
  ["VALUE_OUT_OF_BOUNDS", rawTable(new arrow.DateMillisecond(), BigInt64Array.of(1n)), undefined],
  [
    "VALUE_OUT_OF_BOUNDS",
    rawTable(new arrow.Decimal(0, 2), Uint32Array.of(100, 0, 0, 0), 1),
    undefined,
  ],
  [
    "UNSUPPORTED_DATA_TYPE_FOR_ARROW_CONVERSION",
    new arrow.Table(new arrow.Schema([field("v", UNION)])),
    undefined,
  ],
])("%s is raised rather than lose a value (%#)", (condition, table, schema) => {
  expect(conditionOf(() => spark.createDataFrame(table, schema))).toBe(condition);
});

test("names that repeat are refused", () => {
  expect(conditionOf(() => spark.sql("SELECT struct(1 a, 'x' a)").toArrow())).toBe(
    "DUPLICATED_FIELD_NAME_IN_ARROW_STRUCT",
  );
  expect(conditionOf(() => spark.sql("SELECT 1 a, 'x' a").toArrow())).toBe("NOT_IMPLEMENTED");
});
