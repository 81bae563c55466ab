"""Times the word count of rdd.js on PySpark. Usage: python bench/rdd.py FILE"""

import json
import os
import sys
import time
from operator import add

from pyspark.sql import SparkSession

builder = SparkSession.builder.master("local[2]").config("spark.ui.showConsoleProgress", "false")
sc = builder.getOrCreate().sparkContext

times = []
for _ in range(int(os.environ.get("BENCH_RUNS", "2"))):
    start = time.perf_counter()
    words = sc.textFile(sys.argv[1]).flatMap(lambda line: line.split(" "))
    counts = words.map(lambda word: (word, 1)).reduceByKey(add).collect()
    times.append(time.perf_counter() - start)
answer = sum(len(word) * count for word, count in counts) + len(counts)
print(json.dumps({"workload": "word_count", "seconds": round(min(times), 3), "answer": answer}))
