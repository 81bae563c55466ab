// The peak memory of iterating over ever more rows.
import { SparkSession } from "iskra";
import { report, SCALE } from "./report.js";

const spark = SparkSession.builder.getOrCreate();
for (const count of [1e6 * SCALE, 3e7 * SCALE].map(Math.round)) {
  const start = performance.now();
  let seen = 0;
  for (const _ of spark.range(count).selectExpr("id", "id / 2", "'row ' || id").toLocalIterator())
    seen++;
  report(`${count} rows`, (performance.now() - start) / 1000, seen, count);
}
