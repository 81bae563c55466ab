// The same writes are made by Spark and, in another process, by the embedded engine.
import { join } from "node:path";
import { Matrices, Vectors } from "iskra/ml/linalg";
import { expect, test } from "vitest";
import { folderOf } from "../support/files.ts";
import { startProgram } from "../support/programs.ts";
import { rowsOf } from "../support/session.ts";
import { EVERY_TYPE, filesIn } from "../support/written.ts";
import { remoteSession } from "./server.ts";

const spark = remoteSession();
const SETTINGS = {
  "spark.sql.timeType.enabled": "true",
  "spark.sql.session.timeZone": "Europe/Oslo",
};
for (const [key, value] of Object.entries(SETTINGS)) spark.conf.set(key, value);

/** Calls `work` on the embedded engine. It must name nothing but its parameters. */
async function embedded(work, ...args) {
  const { stdout, stderr } = await startProgram(`
    import * as linalg from "iskra/ml/linalg";
    for (const [key, value] of Object.entries(${JSON.stringify(SETTINGS)})) spark.conf.set(key, value);
    console.log(JSON.stringify((${work})(spark, linalg, ...${JSON.stringify(args)}) ?? null));`)
    .ended;
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

const FLAT = `SELECT * EXCEPT (xs, kv, deep) FROM (${EVERY_TYPE})`;
const TEXTS = String.raw`SELECT s, s t FROM VALUES ('a'), (''), (NULL), (' '), (' a b '), ('a,b'), ('a|b'), ('a;b'), ('"'), ('a"b'), ('\''),
  ('a\\b'), ('\\"'), ('#a'), ('a\nb'), ('a\r\nb'), ('a\tb'), ('\u0001x\u001fy\u007f'), ('é🙂\u2028'), ('NA') t(s)`;
const CSV_OPTIONS = [
  { header: true },
  { sep: ";", escape: '"', nullValue: "NA", emptyValue: "-", lineSep: "\r\n" },
  { quoteAll: true, quote: "'", header: true, lineSep: "|" },
  {
    sep: "||",
    escapeQuotes: false,
    ignoreLeadingWhiteSpace: false,
    ignoreTrailingWhiteSpace: false,
  },
  {
    sep: ".",
    encoding: "ISO-8859-1",
    dateFormat: "MMM d, yyyy",
    timestampFormat: "dd.MM.yy HH:mm",
  },
  { timeZone: "UTC", encoding: "UTF-16", maxRecordsPerFile: 2, lineSep: "|;" },
];
const JSON_OPTIONS = [
  {},
  { ignoreNullFields: false, timeZone: "UTC" },
  { pretty: true, encoding: "UTF-16LE" },
];
const WRITES = [
  ...[FLAT, TEXTS].flatMap((query) =>
    CSV_OPTIONS.map((options) => [query, { format: "csv", ...options }]),
  ),
  ...[EVERY_TYPE, TEXTS].flatMap((query) =>
    JSON_OPTIONS.map((options) => [query, { format: "json", ...options }]),
  ),
  [`SELECT s FROM (${TEXTS})`, { format: "text", lineSep: "<>" }],
  [
    `SELECT s, length(s) n FROM (${TEXTS}) WHERE ascii(s) < 127`,
    { format: "json", partitionBy: "s" },
  ],
  [
    FLAT,
    {
      format: "csv",
      partitionBy: ["flag", "f", "d", "m", "day", "ts", "ntz", "clock", "gap", "months"],
    },
  ],
];

test("text files have the names and the bytes that Spark gives them", async () => {
  const writeAll = (spark, { Vectors }, writes, folder) => {
    for (const [at, [query, options]] of writes.entries())
      spark.sql(query).coalesce(1).write.save(`${folder}/${at}`, options);
    const points = [
      [0.5, Vectors.dense([0, 1e-4])],
      [2.5, Vectors.sparse(9, [8], [1e7])],
    ];
    spark
      .createDataFrame(points, ["y", "x"])
      .coalesce(1)
      .write.format("libsvm")
      .save(`${folder}/svm`);
  };
  const [ours, sparks] = [folderOf({}), folderOf({})];
  await embedded(writeAll, WRITES, ours);
  writeAll(spark, { Vectors }, WRITES, sparks);
  const visible = (folder) =>
    Object.fromEntries(
      Object.entries(filesIn(folder, "latin1")).filter(([name]) => !name.endsWith(".crc")),
    );
  expect(visible(ours)).toEqual(visible(sparks));
});

test("each engine reads the other's Parquet as its own, with every type, vectors and metadata", async () => {
  const CODECS = ["snappy", "gzip", "zstd", "lz4_raw"];
  const write = (spark, { Vectors, Matrices }, query, folder, codecs) => {
    const linalg = [
      [1, Vectors.dense([1, 2.5]), Matrices.dense(1, 2, [1, 2]), [Vectors.dense([7])]],
      [2, Vectors.sparse(2, [1], [3]), Matrices.sparse(1, 2, [0, 0, 1], [0], [4]), []],
    ];
    const df = spark
      .sql(
        `SELECT *, NULL nothing, array(NULL) nothings, map() no_keys, struct(NULL, 1) half FROM (${query})`,
      )
      .join(spark.createDataFrame(linalg, ["id", "v", "matrix", "vs"]), "id", "left")
      .withMetadata("v", { ml_attr: { num_attrs: 2 }, note: "é\\'" });
    for (const compression of codecs)
      df.coalesce(1).write.parquet(`${folder}/${compression}`, { compression });
  };
  const read = (spark, _, folders) =>
    folders.map((folder) => {
      const df = spark.read.parquet(folder).orderBy("id");
      return [
        JSON.parse(df.schema.json()),
        df.selectExpr("to_json(struct(*))", "unix_micros(ts) || ntz").collect().map(String),
      ];
    });
  const [ours, sparks] = [folderOf({}), folderOf({})];
  await embedded(write, EVERY_TYPE, ours, CODECS);
  write(spark, { Vectors, Matrices }, EVERY_TYPE, sparks, CODECS);
  const folders = [sparks, ours].flatMap((folder) => CODECS.map((codec) => join(folder, codec)));
  const found = [...read(spark, null, folders), ...(await embedded(read, folders))];
  expect(found).toEqual(Array(found.length).fill(found[0]));
});

test("Spark reads our compressed text, and finds a row in the bucket that we put it in", async () => {
  const folder = folderOf({});
  await embedded((spark, _, folder) => {
    for (const compression of ["gzip", "zstd"])
      spark.range(3).write.json(`${folder}/${compression}`, { compression });
    spark
      .range(50)
      .write.bucketBy(7, "id")
      .saveAsTable("t", { path: `${folder}/t` });
  }, folder);
  for (const codec of ["gzip", "zstd"])
    expect(rowsOf(spark.read.json(`${folder}/${codec}`))).toEqual([[0], [1], [2]]);
  const isInPlace = "input_file_name() LIKE concat('%0000', pmod(hash(id), 7), '.c000%')";
  expect(spark.read.parquet(`${folder}/t`).filter(isInPlace).count()).toBe(50);
});

test("tables are saved, filled and made on a cluster", async () => {
  const [path, name] = [join(folderOf({}), "t"), `written_${process.pid}`];
  const df = spark.sql("SELECT 'a' s, 1 k");
  await df.writeTo(name).using("orc").option("path", path).partitionedBy("k").createAsync();
  df.write.insertInto(name);
  df.write.saveAsTable(name, "orc", "append", "k");
  spark.catalog.dropTable(name);
  spark.catalog.createTable(name, path, "orc");
  spark.catalog.recoverPartitions(name);
  spark.catalog.refreshByPath(path);
  expect(rowsOf(spark.table(name))).toEqual(Array(3).fill(["a", 1]));
  spark.catalog.dropTable(name);
});
