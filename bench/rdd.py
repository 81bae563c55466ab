"""PySpark's half of the word count in rdd.js, on the file that it has made."""

from operator import add

from pyspark.sql import SparkSession
from report import DATA, measure

sc = SparkSession.builder.getOrCreate().sparkContext


def count_words():
    words = sc.textFile(f"{DATA}/words.txt").flatMap(lambda line: line.split(" "))
    return words.map(lambda word: (word, 1)).reduceByKey(add).collect()


measure("word_count", count_words, lambda counts: sum(len(word) * n + 1 for word, n in counts))
