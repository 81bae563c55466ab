// Times a scalar UDF over 5 million rows, as udf.py does on PySpark.
import { SparkSession } from "iskra";
import * as F from "iskra/sql/functions";

const spark = SparkSession.builder.getOrCreate();
const CASES = {
  number: (rows) =>
    rows.select(F.udf((x) => x * 1.5 + 1, "double")("x").alias("y")).agg(F.sum("y")),
  text: (rows) =>
    rows.select(F.udf((s) => s.toUpperCase(), "string")("s").alias("y")).agg(F.max("y")),
};
const rowsOf = (count) =>
  spark.range(count).selectExpr("double(id % 1000) x", "'k' || id % 1000 s");

for (const [name, query] of Object.entries(CASES)) {
  query(rowsOf(10_000)).collect();
  const start = performance.now();
  const [[answer]] = query(rowsOf(5_000_000)).collect();
  console.log(name, `${((performance.now() - start) / 1000).toFixed(2)} s`, answer);
}
