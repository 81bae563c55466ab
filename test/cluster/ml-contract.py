"""Runs classic Spark on the stages that Iskra saved in a folder, and saves its own beside them."""

import json
import sys
from pathlib import Path

from pyspark import ml
from pyspark.ml import feature
from pyspark.sql import SparkSession

root = Path(sys.argv[1])
spark = (
    SparkSession.builder.master("local[1]")
    .config("spark.driver.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
    .config("spark.ui.enabled", "false")
    .config("spark.sql.shuffle.partitions", "1")
    .config("spark.sql.codegen.wholeStage", "false")
    .config("spark.sql.warehouse.dir", str(root / "warehouse"))
    .getOrCreate()
)
spark.sparkContext.setLogLevel("OFF")
table = spark.read.parquet(str(root / "table")).cache()


def load(path):
    name = json.loads(next(path.glob("metadata/part-*")).read_text())["class"].split(".")[-1]
    return (getattr(feature, name, None) or getattr(ml, name)).load(str(path))


for case in sorted(root.glob("case-*")):
    try:
        load(case / "ours").transform(table).write.parquet(str(case / "ours-output"))
        stage = load(case / "stage")
        (stage.fit(table) if isinstance(stage, ml.Estimator) else stage).save(str(case / "theirs"))
    except Exception as error:
        (case / "error").write_text(str(error)[:2000])
