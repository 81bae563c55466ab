import { readFileSync } from "node:fs";
import { tableFromIPC, tableToIPC } from "apache-arrow";
import { expect, test } from "vitest";
import { EVERY_TYPE } from "../support/arrow.ts";
import { fileOf } from "../support/files.ts";
import { rowsOf } from "../support/session.ts";
import { CONNECT_URL, python, remoteSession } from "./server.ts";

const spark = remoteSession();

/** Prints the schema and values of our table and of PySpark's, then writes PySpark's in place of ours. */
const COMPARE = `
import sys, pyarrow as pa
from pyspark.sql import SparkSession
url, query, path = sys.argv[1:]
spark = SparkSession.builder.remote(url).getOrCreate()
theirs = spark.sql(query).toArrow()
for table in [pa.ipc.open_stream(open(path, "rb").read()).read_all(), theirs]:
    table.validate(full=True)
    print(ascii([(f.name, str(f.type), f.nullable) for f in table.schema]), ascii(table.to_pylist()))
with pa.ipc.new_stream(path, theirs.schema) as writer:
    writer.write(theirs)
spark.stop()
`;

test("toArrow gives the table that PySpark's gives, and PySpark's gives back the rows", () => {
  // PySpark's toArrow fails on a null struct whose fields are not nullable.
  const query = `SELECT * EXCEPT (\`a.b\`), \`a.b\`::struct<\`x y\` long, at array<timestamp>> s FROM (${EVERY_TYPE})`;
  const df = spark.sql(query);
  const path = fileOf(tableToIPC(df.toArrow()), "table.arrows");
  const [ours, theirs] = python(COMPARE, CONNECT_URL, query, path).trim().split("\n");
  expect(ours).toContain("9223372036854775807");
  expect(ours).toBe(theirs);
  const back = spark.createDataFrame(tableFromIPC(readFileSync(path)), df.schema);
  expect(rowsOf(back)).toEqual(rowsOf(df));
});
