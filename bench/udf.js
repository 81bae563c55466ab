// Times a scalar UDF over 5 million rows, as udf.py does on PySpark.
import { SparkSession } from "iskra";
import * as F from "iskra/sql/functions";
import { measure, SCALE } from "./report.js";

const spark = SparkSession.builder.getOrCreate();
const CASES = {
  udf_number: [F.udf((x) => x * 1.5 + 1, "double")("x"), F.sum],
  udf_text: [F.udf((s) => s.toUpperCase(), "string")("s"), F.max],
};
const rows = spark
  .range(Math.round(5_000_000 * SCALE))
  .selectExpr("double(id % 1000) x", "'k' || id % 1000 s");

for (const [workload, [column, aggregate]] of Object.entries(CASES))
  measure(workload, () => rows.select(column.alias("y")).agg(aggregate("y")).first()[0]);
