// Centre, spread, shape and frequency tables of monthly reports on mortgage loans.
// Usage: node examples/loan-statistics.js [FILE]
import { fileURLToPath } from "node:url";
import { SparkSession } from "iskra";
import * as F from "iskra/sql/functions";

const file = process.argv[2] ?? fileURLToPath(new URL("data/loans-sample.csv", import.meta.url));
const spark = SparkSession.builder.appName("loans").getOrCreate();

const options = { header: true, inferSchema: true, dateFormat: "MM/dd/yyyy" };
const loans = spark.read.csv(file, options).cache();
loans.printSchema();
loans.describe("months_left").show();

const term = F.col("months_left");
loans.agg(F.variance(term), F.skewness(term), F.kurtosis(term)).show();

const known = loans.dropna({ subset: "months_left" });
console.log("quartiles:", known.approxQuantile("months_left", [0.25, 0.5, 0.75], 0));
console.log("covariance with age:", known.cov("age_months", "months_left"));
console.log("correlation with age:", known.corr("age_months", "months_left"));

const labelled = loans
  .withColumn("closing_code", F.col("closing_code").cast("string"))
  .fillna("Unknown", ["closing_code", "servicer"]);
const reports = F.count("*");
labelled
  .groupBy("closing_code")
  .agg(reports.alias("reports"), F.round(reports.multiply(100 / loans.count()), 2).alias("percent"))
  .orderBy(F.desc("reports"))
  .show();
labelled
  .crosstab("servicer", "closing_code")
  .orderBy("servicer_closing_code")
  .show({ truncate: false });
