import { Row, StorageLevel, Window } from "iskra";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { conditionOf, failureOf } from "../support/failure.ts";
import { newSession, printed, valuesOf } from "../support/session.ts";
import { staffOf } from "../support/staff.ts";

const spark = newSession();
const staff = staffOf(spark);

test("nothing runs before an action", () => {
  const failing = spark
    .range(3)
    .select(F.lit(1).divide(F.col("id")))
    .cache()
    .distinct()
    .describe();
  expect(failing.columns).toEqual(["summary", "(1 / id)"]);
  expect(conditionOf(() => failing.collect())).toBe("DIVIDE_BY_ZERO");
});

test("actions give rows, null or an empty array", () => {
  const df = spark.range(5).sort(F.desc("id"));
  expect([df.first(), df.head(), df.head(1), df.take(0)]).toEqual([
    new Row({ id: 4 }),
    new Row({ id: 4 }),
    [new Row({ id: 4 })],
    [],
  ]);
  expect([df.limit(0).first(), df.limit(0).isEmpty(), df.isEmpty(), df.offset(3).count()]).toEqual([
    null,
    true,
    false,
    2,
  ]);
});

test("iterators give the rows in order across pages, blocking or not, and can be left early", async () => {
  const df = spark.range(100_000).sort(F.desc("id"));
  const expected = Array.from({ length: 100_000 }, (_, n) => 99_999 - n);
  expect(Array.from(df.toLocalIterator(), (row) => row.id)).toEqual(expected);
  const [controller, seen] = [new AbortController(), []];
  const reading = (async () => {
    for await (const row of df.toLocalIteratorAsync(controller.signal)) {
      if (seen.push(row.id) === 40_000) controller.abort();
    }
  })();
  await expect(reading).rejects.toThrow("OPERATION_CANCELED");
  expect(seen).toEqual(expected.slice(0, seen.length));
  expect(seen.length).toBeLessThan(expected.length);
});

test("show takes its options by position or by name, and refuses a misspelt one", () => {
  const table = "+----+\n|name|\n+----+\n|Ines|\n+----+\nonly showing top 1 row";
  expect(printed(() => staff.select("name").show(1, { truncate: false }))).toBe(table);
  expect(printed(() => staff.select("name").show({ n: 1, truncate: null }))).toBe(table);
  expect(failureOf(() => staff.show({ truncat: false })).message).toContain("[`truncate`,");
});

test("printSchema prints the tree", () => {
  expect(printed(() => spark.range(1).printSchema())).toBe(
    "root\n |-- id: long (nullable = false)\n",
  );
});

test("a schema that is handed in or out can be changed without effect", () => {
  const schema = spark.range(1).schema;
  const df = spark.createDataFrame([[1]], schema);
  schema.add("more", "int");
  df.schema.add("more", "int");
  expect(df.columns).toEqual(["id"]);
});

test("sort takes directions, flags and positions", () => {
  const names = (...keys) => valuesOf(staff.sort(...keys));
  expect(names("rate", { ascending: false })).toEqual(["Pia", "Suvi", "Ines", "Ravi", "Omar"]);
  expect(names(["team", "pay"], { ascending: [false, true] })).toEqual([
    "Ines",
    "Omar",
    "Ravi",
    "Pia",
    "Suvi",
  ]);
  expect(names(2, -3)).toEqual(["Suvi", "Pia", "Ravi", "Omar", "Ines"]);
  expect(names(F.asc_nulls_last("pay"))).toEqual(["Suvi", "Ines", "Pia", "Omar", "Ravi"]);
});

test("nulls sort first inside arrays too", () => {
  const df = spark.createDataFrame([[[2]], [[1, 5]], [[1, null]], [[]]], "xs array<int>");
  expect(valuesOf(df.sort("xs"))).toEqual([[], [1, null], [1, 5], [2]]);
});

test("persist sets the level, and unpersist clears it", () => {
  const df = spark.range(3);
  expect([df.is_cached, df.persist(StorageLevel.DISK_ONLY).is_cached, df.count()]).toEqual([
    false,
    true,
    3,
  ]);
  expect(String(df.storageLevel)).toBe("Disk Serialized 1x Replicated");
  expect([df.unpersist().is_cached, df.count()]).toEqual([false, 3]);
});

test("DataFrames, groups and columns have PySpark's text", () => {
  expect(String(staff.select("name", "pay"))).toBe("DataFrame[name: string, pay: int]");
  expect(String(spark.range(1).groupBy("id"))).toBe(
    "GroupedData[grouping expressions: [id], value: [id: bigint], type: GroupBy]",
  );
  expect(String(F.when(F.col("a").gt(1), "x").otherwise("y"))).toBe(
    "Column<'CASE WHEN >(a, 1) THEN 'x' ELSE 'y' END'>",
  );
  expect(String(F.sum("a").over(Window.orderBy("c").rowsBetween(-1, 0)))).toBe(
    "Column<'sum(a) OVER (ORDER BY c ASC NULLS FIRST ROWS BETWEEN -1 AND CURRENT ROW)'>",
  );
});

test.each([
  ["a member", () => staff.toPandas()],
  ["SQL text", () => staff.filter("name COLLATE UTF8_LCASE = 'pia'")],
  ["a statement", () => spark.sql("DECLARE VARIABLE v INT")],
  ["a function", () => staff.agg({ pay: "hll_sketch_agg" })],
])("%s that Iskra lacks raises NOT_IMPLEMENTED", (_, call) => {
  expect(conditionOf(call)).toBe("NOT_IMPLEMENTED");
});

test.each([
  [() => staff.select(1), "`col` should be a Column or a column's name, not the number 1."],
  [() => staff.withColumn("x", 1), "`col` should be a Column, such as col(name) or lit(value)"],
  [() => staff.limit(1.5), "`num` should be a whole number"],
  [() => F.col("a").when(F.lit(true), 1), "when() can only follow when()"],
])("a wrong argument is named: %#", (call, message) => {
  expect(failureOf(call).message).toContain(message);
});
