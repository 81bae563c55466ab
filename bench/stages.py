"""PySpark's half of stages.js, on the tables that it has made."""

import json
import re
from pathlib import Path

from pyspark.ml import Estimator, feature
from pyspark.ml.linalg import Vector, Vectors
from pyspark.sql import SparkSession
from report import DATA, is_chosen, measure

spark = SparkSession.builder.getOrCreate()


def transformed(name, params, table):
    stage = getattr(feature, name)()
    # Some params are no argument of their class's constructor.
    for key, value in params.items():
        stage.set(stage.getParam(key), Vectors.dense(value) if key == "scalingVec" else value)
    result = (stage.fit(table) if isinstance(stage, Estimator) else stage).transform(table)
    output = result.select("out" if "out" in result.columns else "features")
    output.write.format("noop").mode("overwrite").save()
    return output


def sums_of(value):
    if isinstance(value, Vector):
        stored = [abs(float(x)) for x in value.values if x != 0]
        return [value.size, sum(stored)]
    if isinstance(value, (list, tuple)):
        return [sum(each) for each in zip([0, 0], *map(sums_of, value))]
    return [1, len(value) if isinstance(value, str) else abs(value or 0)]


for name, params in json.loads(Path(__file__).with_name("stages.json").read_text()).items():
    if not is_chosen(name):
        continue
    kind = "documents" if re.search('"(text|words)"', json.dumps(params)) else "rows"
    table = spark.read.parquet(f"{DATA}/{kind}")
    transformed(name, params, table.limit(1000))
    measure(name, lambda: transformed(name, params, table), lambda df: sums_of(df.take(100)))
