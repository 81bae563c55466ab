"""PySpark's half of load-json.js, on the file that it has made."""

from pyspark.sql import SparkSession
from report import DATA, measure

spark = SparkSession.builder.getOrCreate()


def load_json():
    spark.catalog.clearCache()
    return spark.read.json(f"{DATA}/orders.jsonl").cache().count()


measure("load_json", load_json)
