import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { Vectors } from "iskra/ml/linalg";
import { expect, test } from "vitest";
import { conditionOf, failureOf } from "../../support/failure.ts";
import { newSession, rowsOf, valuesOf } from "../../support/session.ts";
import { EVERY_TYPE, filesIn, newPath, textIn } from "../../support/written.ts";

// The expected bytes and conditions are those of Spark 4.3.0.
const spark = newSession({ "spark.sql.timeType.enabled": true });
const pair = spark.sql("SELECT 1 a, 'é' b");

test.each([
  ["csv", {}, "part-00000-ID-c000.csv"],
  ["csv", { compression: "GZIP", extension: "tsv" }, "part-00000-ID-c000.tsv.gz"],
  ["json", { compression: "zstd" }, "part-00000-ID-c000.json.zst"],
  ["text", {}, "part-00000-ID-c000.txt"],
  ["parquet", {}, "part-00000-ID-c000.snappy.parquet"],
  ["parquet", { compression: "gzip" }, "part-00000-ID-c000.gz.parquet"],
  ["parquet", { compression: "none" }, "part-00000-ID-c000.parquet"],
])("%s with %o is a marker and the file %s, which reads back", (format, options, name) => {
  const path = newPath();
  pair.select("b").write.save(path, { format, ...options });
  expect(Object.keys(filesIn(path))).toEqual(["_SUCCESS", name]);
  expect(valuesOf(spark.read.format(format).load(path))).toEqual(["é"]);
});

test.each([
  ["csv", { encoding: "UTF-16", header: true }, "feff0061002c0062000a0031002c00e9000a"],
  ["csv", { encoding: "US-ASCII" }, "312c3f0a"],
  ["json", { encoding: "ISO-8859-1", lineSep: "\0" }, "7b2261223a312c2262223a22e9227d00"],
])("%s with %o has Java's bytes, gzipped or not", (format, options, hex) => {
  const [plain, packed] = [newPath(), newPath()];
  pair.write.save(plain, { format, ...options });
  pair.write.save(packed, { format, ...options, compression: "gzip" });
  expect(textIn(plain, "hex")).toBe(hex);
  expect(gunzipSync(Buffer.from(textIn(packed, "hex"), "hex")).toString("hex")).toBe(hex);
});

test("CSV leaves out a record of one null, and writes a line break as its own line end", () => {
  const path = newPath();
  spark
    .sql("SELECT * FROM VALUES (NULL), (''), ('#a'), (' '), ('a\\nb') t(`a b`)")
    .write.csv(path, { header: true, lineSep: "\r\n" });
  expect(textIn(path)).toBe('a b\r\n""\r\n"#a"\r\n""\r\n"a\r\nb"\r\n');
});

test("libsvm counts from one, and keeps the zeros of a dense vector", () => {
  const path = newPath();
  const rows = [
    [1.5, Vectors.dense([0, 1e7])],
    [-0.5, Vectors.sparse(5, [3], [2])],
  ];
  spark.createDataFrame(rows, ["label", "features"]).write.format("libsvm").save(path);
  expect(textIn(path)).toBe("1.5 1:0.0 2:1.0E7\n-0.5 4:2.0\n");
});

test("Parquet keeps every type", () => {
  const [path, df] = [newPath(), spark.sql(`SELECT *, NULL, array(NULL) FROM (${EVERY_TYPE})`)];
  df.write.parquet(pathToFileURL(path));
  const back = spark.read.parquet(path);
  expect(back.dtypes).toEqual(df.dtypes);
  const texts = (rows) => rowsOf(rows.selectExpr("string(struct(*))"));
  expect(texts(back)).toEqual(texts(df));
});

test("what release 0.1 wrote still opens", () => {
  const back = spark.read.parquet(new URL("../../fixtures/written-by-0.1", import.meta.url));
  const df = spark.sql(EVERY_TYPE);
  const texts = (rows) => rowsOf(rows.orderBy("id").selectExpr(`string(struct(${df.columns}))`));
  expect(texts(back)).toEqual(texts(df));
  expect(rowsOf(back.orderBy("id").select("features", "part")).map(String)).toEqual([
    "[1.0,2.5],a/b",
    "(2,[1],[3.0]),",
    ",a/b",
  ]);
  expect(back.schema.get("features").metadata).toEqual({ note: "kept" });
});

test("the rows of a large frame keep their order, within partitions and across files", () => {
  const df = spark.range(150_000).selectExpr("id", "id % 2 k");
  const [sorted, divided] = [newPath(), newPath()];
  df.orderBy(df.col("id").desc()).select("id").write.csv(sorted);
  df.write.option("maxRecordsPerFile", 50_000).partitionBy("k").csv(divided);
  const lines = (value) => Array.from({ length: 150_000 }, (_, at) => `${value(at)}\n`).join("");
  expect(textIn(sorted) === lines((at) => 149_999 - at)).toBe(true);
  expect(textIn(divided) === lines((at) => (at < 75_000 ? 2 * at : 2 * at - 149_999))).toBe(true);
  expect(readdirSync(`${divided}/k=1`)).toHaveLength(2);
});

test("a partition value cannot leave its folder, and those that share a folder keep their rows", () => {
  const path = newPath();
  const values = ["../x", "a\\b:%'\n", null, "", "__HIVE_DEFAULT_PARTITION__"];
  const rows = values.map((value, at) => [value, at]);
  spark.createDataFrame(rows, "k string, n int").write.partitionBy("k").csv(path);
  expect(readdirSync(dirname(path))).toEqual(["out"]);
  expect(readdirSync(path).sort()).toEqual([
    "_SUCCESS",
    "k=..%2Fx",
    "k=__HIVE_DEFAULT_PARTITION__",
    "k=a%5Cb%3A%25%27%0A",
  ]);
  expect(textIn(path)).toBe("0\n2\n3\n4\n1\n");
});

test("repartition just before a write sets the number of files", () => {
  const path = newPath();
  spark.range(7).repartition(3).write.csv(path);
  const names = [0, 1, 2].map((part) => `part-0000${part}-ID-c000.csv`);
  expect(Object.keys(filesIn(path))).toEqual(["_SUCCESS", ...names]);
  expect(textIn(path)).toBe("0\n1\n2\n3\n4\n5\n6\n");
});

test("an empty frame is one file, and with partitions none", () => {
  const [whole, limited, divided] = [newPath(), newPath(), newPath()];
  pair.limit(0).write.csv(whole, { header: true });
  pair.limit(0).write.option("maxRecordsPerFile", 5).csv(limited, { header: true });
  pair.limit(0).write.partitionBy("a").csv(divided);
  expect(filesIn(whole)).toEqual({ _SUCCESS: "", "part-00000-ID-c000.csv": "a,b\n" });
  expect(filesIn(limited)).toEqual(filesIn(whole));
  expect(filesIn(divided)).toEqual({ _SUCCESS: "" });
});

test.each([
  ["UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE", (path) => spark.sql("SELECT NULL").write.csv(path)],
  ["UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE", (path) => pair.write.text(path)],
  ["EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE", (path) => pair.select().write.json(path)],
  ["COLUMN_ALREADY_EXISTS", (path) => pair.select("a", "a").write.json(path)],
  ["ALL_PARTITION_COLUMNS_NOT_ALLOWED", (path) => pair.write.partitionBy("a", "b").csv(path)],
  [
    "INVALID_PARTITION_COLUMN_DATA_TYPE",
    (path) => pair.selectExpr("a", "array(b) b").write.partitionBy("b").json(path),
  ],
  [
    "CODEC_NOT_AVAILABLE.WITH_AVAILABLE_CODECS_SUGGESTION",
    (path) => pair.write.csv(path, { compression: "zip" }),
  ],
  ["SORT_BY_WITHOUT_BUCKETING", (path) => pair.write.sortBy("a").csv(path)],
  ["INVALID_SAVE_MODE", (path) => pair.write.csv(path, "replace")],
  ["NOT_IMPLEMENTED", (path) => pair.write.orc(path)],
  ["NOT_IMPLEMENTED", (path) => pair.selectExpr("struct(a, b A)").write.parquet(path)],
])("%s is raised before anything is written", (condition, write) => {
  const path = newPath();
  expect(conditionOf(() => write(path))).toBe(condition);
  expect(readdirSync(dirname(path))).toEqual([]);
});

test("a path below a file is an error that names it", () => {
  const path = newPath();
  pair.write.csv(path);
  const error = failureOf(() => pair.write.csv(`${path}/_SUCCESS/x`));
  expect([error.getCondition(), error.message]).toEqual([
    "TASK_WRITE_FAILED",
    expect.stringContaining("_SUCCESS/x"),
  ]);
});

test("the format noop computes every value, and needs a mode that may write", () => {
  const discard = (value, mode) => () =>
    spark.range(5000).selectExpr(value).write.format("NOOP").mode(mode).save();
  expect(discard("array(id)", "append")()).toBeUndefined();
  expect(conditionOf(discard("1 / (id - 4999)", "overwrite"))).toBe("DIVIDE_BY_ZERO");
  expect(conditionOf(discard("id", "ignore"))).toBe("UNSUPPORTED_DATA_SOURCE_SAVE_MODE");
});
