// The peak memory of iterating over ever more rows.
import { SparkSession } from "iskra";

const spark = SparkSession.builder.getOrCreate();
for (const count of [1e6, 1e7, 3e7]) {
  let seen = 0;
  for (const _ of spark.range(count).selectExpr("id", "id / 2", "'row ' || id").toLocalIterator())
    seen++;
  console.log(
    `${seen} rows, ${Math.round(process.resourceUsage().maxRSS / 1024)} MB at most so far`,
  );
}
