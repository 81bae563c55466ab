import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { conditionOf } from "../support/failure.ts";
import { folderOf } from "../support/files.ts";
import { newSession, rowsOf, sortedRowsOf, valuesOf } from "../support/session.ts";
import { filesIn } from "../support/written.ts";

/** A session whose current database is in a new folder. */
function warehouse(files = {}) {
  const [spark, folder] = [newSession(), folderOf(files)];
  spark.sql(`CREATE DATABASE shop LOCATION '${folder}'`);
  spark.sql("USE shop");
  onTestFinished(() => spark.sql("DROP DATABASE shop CASCADE"));
  const run = (...statements) => statements.map((text) => spark.sql(text)).at(-1);
  return { spark, folder, run };
}

test("a saved table is files in the warehouse, which go when it does", () => {
  const { spark, folder, run } = warehouse();
  run("SELECT 1 k, 'a' s").write.partitionBy("k").saveAsTable("t", { format: "csv", header: true });
  expect(filesIn(folder)).toEqual({ "t/_SUCCESS": "", "t/k=1/part-00000-ID.c000.csv": "s\na\n" });
  expect(rowsOf(spark.table("t"))).toEqual([["a", 1]]);
  run("TRUNCATE TABLE t");
  expect([filesIn(folder), spark.table("t").count()]).toEqual([{}, 0]);
  run("DROP TABLE t");
  expect(readdirSync(folder)).toEqual([]);
});

test("an append goes by name and an insertion by position, and earlier frames see both", () => {
  const { spark, run } = warehouse();
  run("SELECT 1 a, 2 b").write.saveAsTable("t");
  const earlier = spark.table("t").cache();
  earlier.count();
  run("SELECT 4 b, 3 a").write.saveAsTable("t", { mode: "append" });
  run("SELECT 5 b, 6 a").write.insertInto("t");
  expect(sortedRowsOf(earlier).join(" ")).toBe("1,2 3,4 5,6");
  run("SELECT 7, 8").write.insertInto("t", true);
  expect(rowsOf(earlier)).toEqual([[7, 8]]);
});

test("an overwrite replaces the partitions that it names, or in dynamic mode those that it has rows for", () => {
  const { run } = warehouse();
  const after = (...statements) => sortedRowsOf(run(...statements, "TABLE t")).join(" ");
  run("CREATE TABLE t (n int, y string, m int) PARTITIONED BY (y, m)");
  run("INSERT INTO t VALUES (1, '01', 1), (2, '01', 2), (3, 'a/b', 1)");
  expect(after("INSERT OVERWRITE t PARTITION (y = 'a/b', m = 1) VALUES (4)")).toBe(
    "1,01,1 2,01,2 4,a/b,1",
  );
  expect(after("INSERT OVERWRITE t PARTITION (y = '01', m) VALUES (5, 2)")).toBe("4,a/b,1 5,01,2");
  run("SET spark.sql.sources.partitionOverwriteMode = dynamic");
  expect(after("INSERT OVERWRITE t SELECT n + 1, y, m FROM t WHERE m = 2")).toBe("4,a/b,1 6,01,2");
});

test("a table that fails to be replaced stays as it was", () => {
  const { spark, run } = warehouse();
  spark.range(2).write.saveAsTable("t");
  const replaceBy = (df) => conditionOf(() => df.write.mode("overwrite").saveAsTable("t"));
  expect(replaceBy(run("SELECT 1 div id n FROM range(1)"))).toBe("DIVIDE_BY_ZERO");
  expect(replaceBy(spark.table("t"))).toBe("UNSUPPORTED_OVERWRITE.TABLE");
  expect(valuesOf(spark.table("t"))).toEqual([0, 1]);
});

test("files that are not a table's own are never replaced or deleted", () => {
  const files = { "t/part-0.csv": "1\n" };
  const { spark, folder, run } = warehouse(files);
  expect(conditionOf(() => spark.range(1).write.mode("overwrite").saveAsTable("t"))).toBe(
    "LOCATION_ALREADY_EXISTS",
  );
  expect(() => run("CREATE TABLE u USING csv LOCATION 't' AS SELECT 2")).toThrow(
    "has files already",
  );
  const found = spark.catalog.createTable("u", join(folder, "t"), "csv", { inferSchema: true });
  expect([rowsOf(found), spark.catalog.getTable("u").tableType]).toEqual([[[1]], "EXTERNAL"]);
  expect(conditionOf(() => run("TRUNCATE TABLE u"))).toBe("CANNOT_TRUNCATE_EXTERNAL_TABLE");
  run("DROP TABLE u");
  expect(filesIn(folder)).toEqual(files);
});

test("partitions that were there before a table appear once they are recovered", () => {
  const { run } = warehouse({ "old/k=1/part-0.csv": "a\n" });
  expect(rowsOf(run("CREATE TABLE t USING csv LOCATION 'old'", "TABLE t"))).toEqual([]);
  expect(rowsOf(run("MSCK REPAIR TABLE t", "TABLE t"))).toEqual([["a", 1]]);
});

test("a char is padded, in comparisons too, and neither it nor a varchar takes longer text", () => {
  const { run } = warehouse();
  run("CREATE TABLE t (c char(3), v varchar(2))", "INSERT INTO t VALUES ('a', 'b   ')");
  expect(
    rowsOf(run("SELECT c, v, c = 'a', c IN ('x', 'a    '), c = concat(left(v, 0), 'a') FROM t")),
  ).toEqual([["a  ", "b ", true, true, false]]);
  for (const row of ["'abcd', ''", "'', 'abc'"])
    expect(conditionOf(() => run(`INSERT INTO t VALUES (${row})`))).toBe("EXCEED_LIMIT_LENGTH");
});

test("a bucket's number is in the name of its file", () => {
  const { folder, run } = warehouse();
  run("SELECT 1 a, 'é' b").write.bucketBy(2, "a").sortBy("b").saveAsTable("t");
  expect(Object.keys(filesIn(folder))).toContain("t/part-00000-ID_00001.c000.snappy.parquet");
});

test("writeTo creates a table, and as in Spark's own catalog can do no more", () => {
  const { spark, folder, run } = warehouse();
  const writer = run("SELECT 1 k, 'a' s").writeTo("t").using("json").partitionedBy("k");
  writer.create();
  expect([rowsOf(spark.table("t")), existsSync(join(folder, "t/k=1"))]).toEqual([[["a", 1]], true]);
  expect(conditionOf(() => writer.createOrReplace())).toBe("UNSUPPORTED_FEATURE.TABLE_OPERATION");
  expect(() => writer.append()).toThrow("cannot change");
});

test("a number is narrowed to its column, unless it overflows", () => {
  const { run } = warehouse();
  expect(
    valuesOf(run("CREATE TABLE t (n int)", "INSERT INTO t VALUES (1.5D), (NULL)", "TABLE t")),
  ).toEqual([1, null]);
  expect(conditionOf(() => run("INSERT INTO t VALUES (3000000000)"))).toBe(
    "CAST_OVERFLOW_IN_TABLE_INSERT",
  );
});

test("a location is taken as it is written, and keeps its hidden files", () => {
  const { folder, run } = warehouse({ "a[1]/.notes": "mine" });
  run("CREATE TABLE t LOCATION 'a[1]' AS SELECT 1 n");
  run("CREATE TABLE u (n int) LOCATION 'b[1]'", "INSERT INTO u VALUES (2)");
  expect(valuesOf(run("TABLE t UNION ALL TABLE u"))).toEqual([1, 2]);
  expect(filesIn(folder)["a[1]/.notes"]).toBe("mine");
});

test("a table's options show among its properties, without their secrets", () => {
  const { run } = warehouse();
  run("CREATE TABLE t (a INT) USING csv OPTIONS (url 'u') TBLPROPERTIES ('url'='u', 'z'='2')");
  const hidden = "*********(redacted)";
  expect(rowsOf(run("SHOW TBLPROPERTIES t"))).toEqual([
    ["option.url", hidden],
    ["url", hidden],
    ["z", "2"],
  ]);
  expect(valuesOf(run("SHOW CREATE TABLE t"))[0]).toContain(
    `OPTIONS (\n  'url' = '${hidden}')\nTBLPROPERTIES (\n  'z' = '2')`,
  );
});

test.each([
  ["CREATE TABLE t (a INT) USING csv COMMENT 'x' COMMENT 'y'", "DUPLICATE_CLAUSES"],
  ["CREATE DATABASE other COMMENT 'x' COMMENT 'y'", "DUPLICATE_CLAUSES"],
  ["CREATE TABLE t (a INT) USING csv OPTIONS (path 'a') LOCATION 'b'", "_LEGACY_ERROR_TEMP_0032"],
  ["CREATE TABLE t (a INT) USING csv AS SELECT 1 b", "_LEGACY_ERROR_TEMP_0035"],
  ["INSERT INTO t PARTITION (p = 1, p = 2) VALUES (1)", "DUPLICATE_KEY"],
  [
    "SELECT 1 WINDOW w AS (ORDER BY 1), w AS (ORDER BY 2)",
    "INVALID_SQL_SYNTAX.REPETITIVE_WINDOW_DEFINITION",
  ],
])("what is said twice is refused: %s", (text, condition) => {
  const { run } = warehouse();
  expect(conditionOf(() => run(text))).toBe(condition);
});

test("USE of the catalog's name keeps the current database", () => {
  const { run } = warehouse();
  expect(valuesOf(run("USE spark_catalog", "SELECT current_database()"))).toEqual(["shop"]);
});
