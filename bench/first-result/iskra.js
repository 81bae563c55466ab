// Reads a small CSV file, infers its types, and prints the sum of a correlation for each group.
import { SparkSession } from "iskra";
import * as F from "iskra/sql/functions";

const spark = SparkSession.builder.getOrCreate();
const rows = spark.read
  .csv(process.argv[2], { header: true, inferSchema: true, nullValue: "NA" })
  .filter(F.col("body_mass_g").gt(3000))
  .groupBy("species")
  .agg(F.corr("bill_length_mm", "body_mass_g"))
  .collect();
console.log(rows.reduce((sum, [, correlation]) => sum + correlation, 0));
