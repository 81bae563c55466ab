"""Times the writes of writing.js on PySpark, or on the server that SPARK_REMOTE names."""

import json
import tempfile
import time
from pathlib import Path

from pyspark.sql import SparkSession

workload = json.loads(Path(__file__).with_name("writing.json").read_text())
spark = SparkSession.builder.config("spark.sql.session.timeZone", "UTC").getOrCreate()
rows = spark.range(workload["rows"]).selectExpr(workload["columns"])

for options in workload["writes"]:
    with tempfile.TemporaryDirectory() as folder:
        rows.limit(1000).write.save(f"{folder}/warm", **options)
        start = time.perf_counter()
        rows.write.save(f"{folder}/out", **options)
        print(f"{time.perf_counter() - start:.1f} s  {json.dumps(options)}")
