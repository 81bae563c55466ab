"""The benchmark's workloads, as a PySpark user would write them."""

from pyspark.ml import Pipeline
from pyspark.ml.feature import OneHotEncoder, StringIndexer, VectorAssembler
from pyspark.ml.stat import ChiSquareTest, Correlation, Summarizer
from pyspark.sql import SparkSession, Window
from pyspark.sql import functions as F
from report import DATA, measure_all

spark = SparkSession.builder.getOrCreate()
cached = {}


def assembled(name, prefix):
    df = spark.read.parquet(f"{DATA}/{name}.parquet")
    inputs = [column for column in df.columns if column.startswith(prefix)]
    return VectorAssembler(inputCols=inputs, outputCol="features").transform(df)


def load_csv():
    if cached:
        cached["loans"].unpersist(True)
    cached["loans"] = spark.read.csv(f"{DATA}/loans.csv", header=True, inferSchema=True).cache()
    return cached["loans"].count()


def statistics():
    loans = cached["loans"]
    loans.describe("rate", "balance", "age", "remaining").collect()
    shape = loans.agg(F.variance("remaining"), F.skewness("remaining"), F.kurtosis("remaining"))
    loans.approxQuantile("remaining", [0.25, 0.5, 0.75], 0.001)
    loans.stat.cov("age", "remaining")
    loans.groupBy("status").count().collect()
    loans.groupBy("servicer").agg(F.corr("age", "remaining")).collect()
    loans.stat.crosstab("servicer", "status").collect()
    return shape.first()[1] + loans.stat.corr("age", "remaining")


def join_window():
    loans = cached["loans"]
    means = loans.groupBy("loan_id").agg(F.avg("balance").alias("mean"))
    latest = Window.partitionBy("loan_id").orderBy(F.desc("period"), "balance")
    last = loans.withColumn("n", F.row_number().over(latest)).filter(F.col("n") == 1)
    return last.join(means, "loan_id").filter(F.col("balance") > F.col("mean")).count()


def summarizer():
    metrics = Summarizer.metrics(
        "mean", "variance", "min", "max", "numNonZeros", "normL1", "normL2"
    )
    summary = assembled("tall", "x").select(metrics.summary(F.col("features"))).first()[0]
    return float(summary["variance"].toArray().sum())


def pearson():
    return float(Correlation.corr(assembled("wide", "x"), "features").head()[0].toArray().sum())


def spearman():
    df = assembled("wide", "x2")
    return float(Correlation.corr(df, "features", "spearman").head()[0].toArray().sum())


def chi_square():
    result = ChiSquareTest.test(assembled("survey", "q"), "features", "label").head()
    return float(result["statistics"].toArray().sum())


def pipeline():
    df = spark.read.parquet(f"{DATA}/survey.parquet")
    texts = ["c0", "c1", "c2", "c3"]
    indices, vectors = [f"{c}_index" for c in texts], [f"{c}_vector" for c in texts]
    stages = [
        StringIndexer(inputCols=texts, outputCols=indices),
        OneHotEncoder(inputCols=indices, outputCols=vectors),
        VectorAssembler(inputCols=[*vectors, "amount"], outputCol="features"),
    ]
    encoded = Pipeline(stages=stages).fit(df).transform(df)
    return float(encoded.select(Summarizer.mean(F.col("features"))).first()[0].toArray().sum())


def small_queries():
    total = 0
    for i in range(100):
        df = spark.createDataFrame([(j % 3, j + i) for j in range(10)], ["k", "v"])
        total += sum(row[1] for row in df.filter(F.col("v") > 2).groupBy("k").sum("v").collect())
    return total


measure_all(
    load_csv,
    statistics,
    join_window,
    summarizer,
    pearson,
    spearman,
    chi_square,
    pipeline,
    small_queries,
)
