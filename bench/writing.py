"""PySpark's half of writing.js."""

import json
from pathlib import Path

from pyspark.sql import SparkSession
from report import DATA, SCALE, measure

workload = json.loads(Path(__file__).with_name("writing.json").read_text())
spark = SparkSession.builder.config("spark.sql.session.timeZone", "UTC").getOrCreate()
rows = spark.range(round(workload["rows"] * SCALE)).selectExpr(workload["columns"])
path = f"{DATA}/written"

for name, options in workload["writes"].items():

    def read_back(_):
        written = spark.read.format(options["format"]).schema(rows.schema).load(path)
        return written.selectExpr("sum(id + shop + length(name))").first()[0]

    measure(name, lambda: rows.write.save(path, mode="overwrite", **options), read_back)
