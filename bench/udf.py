"""PySpark's half of udf.js."""

import json
import os
import time

from pyspark.sql import SparkSession
from pyspark.sql import functions as F

spark = SparkSession.builder.config("spark.ui.showConsoleProgress", "false").getOrCreate()
CASES = {
    "udf_number": (F.udf(lambda x: x * 1.5 + 1, "double")("x"), F.sum),
    "udf_text": (F.udf(lambda s: s.upper(), "string")("s"), F.max),
}
count = round(5_000_000 * float(os.environ.get("BENCH_SCALE", "1")))
rows = spark.range(count).selectExpr("double(id % 1000) x", "'k' || id % 1000 s")

for workload, (column, aggregate) in CASES.items():
    times = []
    for _ in range(int(os.environ.get("BENCH_RUNS", "2"))):
        start = time.perf_counter()
        answer = rows.select(column.alias("y")).agg(aggregate("y")).first()[0]
        times.append(time.perf_counter() - start)
    print(json.dumps({"workload": workload, "seconds": round(min(times), 3), "answer": answer}))
