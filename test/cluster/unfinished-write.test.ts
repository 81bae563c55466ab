import { expect, test } from "vitest";
import { folderOf } from "../support/files.ts";
import { mockS3, statesOf } from "../support/mock-stores.ts";
import { startProgram } from "../support/programs.ts";
import { remoteSession } from "./server.ts";

const spark = remoteSession();

test.each([
  ["csv", []],
  ["parquet", ["k"]],
])("wherever an overwrite of %s on S3 stops, Spark reads no mix", async (format, partitions) => {
  const s3 = await mockS3();
  const write = (n) =>
    startProgram(`spark.conf.set("fs.s3a.endpoint", "${s3.url}");
      spark.range(2).selectExpr("${n} AS n", "id AS k").write.mode("overwrite").format("${format}")
        .option("maxRecordsPerFile", 1).partitionBy(${JSON.stringify(partitions)}).save("s3a://bucket/d");`)
      .ended;
  await write(1);
  const outcomes = new Set();
  for (const state of await statesOf(s3, () => write(10))) {
    const df = spark.read
      .schema("n int, k long")
      .load(`${folderOf(Object.fromEntries(state))}/d`, format);
    const sumOf = (rows) => rows.reduce((sum, row) => sum + row.n, 0);
    const isGuard = (error) => error.message.includes("iskra-unfinished-write");
    outcomes.add(
      await df.collectAsync().then(sumOf, (error) => (isGuard(error) ? "stopped" : error)),
    );
  }
  expect([...outcomes]).toEqual([2, "stopped", 20]);
});
