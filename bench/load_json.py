"""Time in PySpark what load-json.js does, on the file that it has made."""

import json
import os
import time

from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
spark.range(1).count()
start = time.perf_counter()
rows = spark.read.json(f"{os.environ['BENCH_DATA']}/orders.jsonl").cache().count()
print(json.dumps({"rows": rows, "seconds": time.perf_counter() - start}))
