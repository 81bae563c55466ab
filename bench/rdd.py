"""Times the word count of rdd.js on PySpark. Usage: python bench/rdd.py FILE"""

import sys
import time
from operator import add

from pyspark.sql import SparkSession

sc = SparkSession.builder.master("local[2]").getOrCreate().sparkContext

for _ in range(2):
    start = time.perf_counter()
    words = sc.textFile(sys.argv[1]).flatMap(lambda line: line.split(" "))
    counts = words.map(lambda word: (word, 1)).reduceByKey(add).collect()
    total = sum(count for _, count in counts)
    print(f"{time.perf_counter() - start:.1f} s  {len(counts)} different words of {total}")
