// Times writes of generated rows, as writing.py does on PySpark.
import { SparkSession } from "iskra";
import { DATA, measure, SCALE } from "./report.js";
import workload from "./writing.json" with { type: "json" };

const spark = SparkSession.builder.config("spark.sql.session.timeZone", "UTC").getOrCreate();
const rows = spark.range(Math.round(workload.rows * SCALE)).selectExpr(workload.columns);
const path = `${DATA}/written`;

for (const [name, options] of Object.entries(workload.writes)) {
  const readBack = () =>
    spark.read
      .format(options.format)
      .schema(rows.schema)
      .load(path)
      .selectExpr("sum(id + shop + length(name))")
      .first()[0];
  measure(name, () => rows.write.save(path, { mode: "overwrite", ...options }), readBack);
}
