"""PySpark's half of udf.js."""

import time

from pyspark.sql import SparkSession
from pyspark.sql import functions as F

spark = SparkSession.builder.config("spark.ui.showConsoleProgress", "false").getOrCreate()
CASES = {
    "number": (F.udf(lambda x: x * 1.5 + 1, "double")("x"), F.sum),
    "text": (F.udf(lambda s: s.upper(), "string")("s"), F.max),
}

for name, (column, aggregate) in CASES.items():
    for count in (10_000, 5_000_000):
        rows = spark.range(count).selectExpr("double(id % 1000) x", "'k' || id % 1000 s")
        start = time.perf_counter()
        answer = rows.select(column.alias("y")).agg(aggregate("y")).first()[0]
    print(name, f"{time.perf_counter() - start:.2f} s", answer)
