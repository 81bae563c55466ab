import { describe, expect, test } from "vitest";
import { conditionOf, failureOf } from "../support/failure.ts";
import { newSession, sortedRowsOf, valuesOf } from "../support/session.ts";
import { newBucket, newHdfsFolder, PLACES, s3, webHdfs } from "./servers.ts";

const ALL = { recursiveFileLookup: true };
const shapeOf = (names) => names.map((name) => name.replace(/part-.*/, "part")).sort();

describe.each(PLACES)("%s", (_name, newPlace) => {
  test.each([
    ["parquet", {}],
    ["csv", { header: true, compression: "gzip" }],
  ])("%s in 25 files reads back", async (format, options) => {
    const { root, settings, contents } = await newPlace();
    const spark = newSession(settings);
    const df = spark.range(100).selectExpr("id", "concat('é,', id) AS text", "id / 7 AS ratio");
    df.write
      .format(format)
      .options({ ...options, maxRecordsPerFile: 4 })
      .save(`${root}/d`);
    const read = spark.read.format(format).options(options).schema(df.schema).load(`${root}/d`);
    expect(sortedRowsOf(read)).toEqual(sortedRowsOf(df));
    expect(shapeOf(await contents())).toEqual(["d/_SUCCESS", ...Array(25).fill("d/part")]);
  });

  test("a file of several parts and blocks reads back", async () => {
    const { root, settings } = await newPlace();
    const spark = newSession(settings);
    const df = spark.range(300_000).selectExpr("sha2(string(id), 256) AS value");
    df.write.text(`${root}/d`);
    const digest = (frame) => sortedRowsOf(frame.selectExpr("count(*)", "sum(crc32(value))"));
    expect(digest(spark.read.text(`${root}/d`))).toEqual(digest(df));
  });

  test("odd characters stay what they are in a path", async () => {
    const { root, settings, contents } = await newPlace();
    const spark = newSession(settings);
    const folder = "a b+c&d;e%41#é";
    const df = spark.sql("SELECT * FROM VALUES ('../x', 'one'), ('p+q r', 'two') AS t(k, value)");
    df.write.partitionBy("k").text(`${root}/${folder}`);
    expect(shapeOf(await contents())).toEqual(
      ["_SUCCESS", "k=..%2Fx/part", "k=p+q r/part"].map((name) => `${folder}/${name}`),
    );
    expect(valuesOf(spark.read.text(`${root}/${folder}`, ALL)).sort()).toEqual(["one", "two"]);
  });

  test("each save mode does what it does on the disk", async () => {
    const { root, settings, contents } = await newPlace();
    const spark = newSession(settings);
    const write = (mode, key, value, options = {}) => {
      const df = spark.createDataFrame([[key, value]], "k string, value string");
      df.write.mode(mode).options(options).partitionBy("k").text(`${root}/d`);
      return valuesOf(spark.read.text(`${root}/d`, ALL))
        .sort()
        .join();
    };
    expect(write("error", "a", "1")).toBe("1");
    expect(conditionOf(() => write("error", "a", "2"))).toBe("PATH_ALREADY_EXISTS");
    expect(write("ignore", "a", "3")).toBe("1");
    expect(write("append", "b", "4")).toBe("1,4");
    expect(write("overwrite", "a", "5", { partitionOverwriteMode: "dynamic" })).toBe("4,5");
    expect(write("overwrite", "c", "6")).toBe("6");
    expect(shapeOf(await contents())).toEqual(["d/_SUCCESS", "d/k=c/part"]);
  });

  test("no rows make an empty file", async () => {
    const { root, settings } = await newPlace();
    const spark = newSession(settings);
    spark.range(0).write.csv(`${root}/d`);
    expect(spark.read.csv(`${root}/d`, { schema: "id long" }).count()).toBe(0);
  });

  test("a file that goes before it is fetched is an error", async () => {
    const { root, settings } = await newPlace();
    const spark = newSession(settings);
    spark.range(5).write.parquet(`${root}/d`);
    const df = spark.read.schema("id long").parquet(`${root}/d`);
    spark.range(1).write.mode("overwrite").parquet(`${root}/d`);
    const error = failureOf(() => df.count());
    expect(error.getCondition()).toBe("FAILED_READ_FILE.FILE_NOT_EXIST");
    expect(error.message).toContain(`${root}/d/part-`);
  });
});

test("an object of another client's is read, and its abandoned upload is aborted", async () => {
  const { Bucket, settings, contents } = await newBucket();
  const spark = newSession(settings);
  await s3.putObject({ Bucket, Key: "d/a.txt", Body: "x" });
  for (const Key of ["d/b.txt", "dd/b.txt"]) await s3.createMultipartUpload({ Bucket, Key });
  const df = spark.read.text(`s3://${Bucket}/d`);
  expect(valuesOf(df)).toEqual(["x"]);
  df.write.mode("overwrite").text(`s3://${Bucket}/d`);
  expect(shapeOf(await contents())).toEqual(["d/_SUCCESS", "d/part", "upload of dd/b.txt"]);
});

test("webhdfs:// needs no settings, and HDFS's permissions hold", async () => {
  const { folder, contents } = await newHdfsFolder();
  const [spark, path] = [newSession(), `${process.env.WEBHDFS_URL}${folder}/d`];
  spark.range(3).write.parquet(path);
  expect(spark.read.parquet(`${path}?user.name=guest`).count()).toBe(3);
  const before = await contents();
  const write = () => spark.range(1).write.mode("overwrite").parquet(`${path}?user.name=guest`);
  expect(failureOf(write).message).toMatch(/Permission denied.*It is as it was/);
  expect(await contents()).toEqual(before);
  await webHdfs("PUT", `${folder}/d`, { op: "SETPERMISSION", permission: "700" });
  expect(failureOf(() => spark.read.parquet(`${path}?user.name=guest`)).message).toContain(
    "Permission denied",
  );
});
