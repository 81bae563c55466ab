"""PySpark's half of stages.js, which starts it. Prints the seconds of each job."""

import json
import sys
import time

from pyspark.ml import Estimator, feature
from pyspark.ml.linalg import Vectors
from pyspark.sql import SparkSession

spark = (
    SparkSession.builder.config("spark.driver.memory", "4g")
    .config("spark.sql.shuffle.partitions", "2")
    .config("spark.ui.enabled", "false")
    .getOrCreate()
)


def seconds_of(name, params, table):
    start = time.perf_counter()
    stage = getattr(feature, name)()
    # Some params are no argument of their class's constructor.
    for key, value in params.items():
        stage.set(stage.getParam(key), Vectors.dense(value) if key == "scalingVec" else value)
    result = (stage.fit(table) if isinstance(stage, Estimator) else stage).transform(table)
    output = result.select("out" if "out" in result.columns else "features")
    output.write.format("noop").mode("overwrite").save()
    return time.perf_counter() - start


times = []
for name, params, path in json.loads(sys.argv[1]):
    table = spark.read.parquet(path)
    seconds_of(name, params, table.limit(1000))
    times.append(seconds_of(name, params, table))
print(json.dumps(times))
