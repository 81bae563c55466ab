// workloads.py, ported line by line.
import { SparkSession, Window } from "iskra";
import { Pipeline } from "iskra/ml";
import { OneHotEncoder, StringIndexer, VectorAssembler } from "iskra/ml/feature";
import { ChiSquareTest, Correlation, Summarizer } from "iskra/ml/stat";
import * as F from "iskra/sql/functions";
import { DATA, isChosen, measure, total } from "./report.js";

const { BENCH_MEMORY } = process.env;
const spark = SparkSession.builder
  .config(BENCH_MEMORY ? { "spark.driver.memory": BENCH_MEMORY } : {})
  .getOrCreate();
let loans;

function assembled(name, prefix) {
  const df = spark.read.parquet(`${DATA}/${name}.parquet`);
  const inputCols = df.columns.filter((column) => column.startsWith(prefix));
  return new VectorAssembler({ inputCols, outputCol: "features" }).transform(df);
}

const WORKLOADS = {
  load_csv() {
    loans?.unpersist(true);
    loans = spark.read.csv(`${DATA}/loans.csv`, { header: true, inferSchema: true }).cache();
    return loans.count();
  },

  statistics() {
    loans.describe("rate", "balance", "age", "remaining").collect();
    const shape = loans.agg(
      F.variance("remaining"),
      F.skewness("remaining"),
      F.kurtosis("remaining"),
    );
    loans.approxQuantile("remaining", [0.25, 0.5, 0.75], 0.001);
    loans.stat.cov("age", "remaining");
    loans.groupBy("status").count().collect();
    loans.groupBy("servicer").agg(F.corr("age", "remaining")).collect();
    loans.stat.crosstab("servicer", "status").collect();
    return shape.first()[1] + loans.stat.corr("age", "remaining");
  },

  join_window() {
    const means = loans.groupBy("loan_id").agg(F.avg("balance").alias("mean"));
    const latest = Window.partitionBy("loan_id").orderBy(F.desc("period"), "balance");
    const last = loans.withColumn("n", F.row_number().over(latest)).filter(F.col("n").eq(1));
    return last
      .join(means, "loan_id")
      .filter(F.col("balance").gt(F.col("mean")))
      .count();
  },

  summarizer() {
    const metrics = Summarizer.metrics(
      "mean",
      "variance",
      "min",
      "max",
      "numNonZeros",
      "normL1",
      "normL2",
    );
    const [summary] = assembled("tall", "x")
      .select(metrics.summary(F.col("features")))
      .first();
    return total(summary.variance.toArray());
  },

  pearson() {
    return total(Correlation.corr(assembled("wide", "x"), "features").head()[0].toArray());
  },

  spearman() {
    return total(
      Correlation.corr(assembled("wide", "x2"), "features", "spearman").head()[0].toArray(),
    );
  },

  chi_square() {
    return total(
      ChiSquareTest.test(assembled("survey", "q"), "features", "label").head().statistics.toArray(),
    );
  },

  pipeline() {
    const df = spark.read.parquet(`${DATA}/survey.parquet`);
    const texts = ["c0", "c1", "c2", "c3"];
    const [indices, vectors] = [texts.map((c) => `${c}_index`), texts.map((c) => `${c}_vector`)];
    const stages = [
      new StringIndexer({ inputCols: texts, outputCols: indices }),
      new OneHotEncoder({ inputCols: indices, outputCols: vectors }),
      new VectorAssembler({ inputCols: [...vectors, "amount"], outputCol: "features" }),
    ];
    const encoded = new Pipeline({ stages }).fit(df).transform(df);
    return total(
      encoded
        .select(Summarizer.mean(F.col("features")))
        .first()[0]
        .toArray(),
    );
  },

  small_queries() {
    let sum = 0;
    for (let i = 0; i < 100; i++) {
      const df = spark.createDataFrame(
        Array.from({ length: 10 }, (_, j) => [j % 3, j + i]),
        ["k", "v"],
      );
      sum += total(
        df
          .filter(F.col("v").gt(2))
          .groupBy("k")
          .sum("v")
          .collect()
          .map((row) => row[1]),
      );
    }
    return sum;
  },
};

if (!isChosen("load_csv") && ["statistics", "join_window"].some(isChosen)) WORKLOADS.load_csv();
for (const [workload, run] of Object.entries(WORKLOADS)) measure(workload, run);
