"""PySpark's half of udf.js."""

from pyspark.sql import SparkSession
from pyspark.sql import functions as F
from report import SCALE, measure

spark = SparkSession.builder.getOrCreate()
CASES = {
    "udf_number": (F.udf(lambda x: x * 1.5 + 1, "double")("x"), F.sum),
    "udf_text": (F.udf(lambda s: s.upper(), "string")("s"), F.max),
}
count = round(5_000_000 * SCALE)
rows = spark.range(count).selectExpr("double(id % 1000) x", "'k' || id % 1000 s")

for workload, (column, aggregate) in CASES.items():
    measure(workload, lambda: rows.select(column.alias("y")).agg(aggregate("y")).first()[0])
