// Times building and running long and wide plans, at one length and at ten times that.
//
//   node bench/long-plans.js [name...]
import { SparkSession } from "iskra";
import * as F from "iskra/sql/functions";

const spark = SparkSession.builder.getOrCreate();
const upTo = (length) => Array.from({ length }, (_, at) => at);
const start = () => spark.range(100).withColumn("x", F.col("id"));

const SHAPES = {
  "withColumn, rewriting": [
    1000,
    (n) => upTo(n).reduce((df, at) => df.withColumn("x", F.col("x").plus(at).mod(1009)), start()),
  ],
  "withColumn, adding": [
    1000,
    (n) => upTo(n).reduce((df, at) => df.withColumn(`c${at}`, F.col("x").plus(at)), start()),
  ],
  "withColumn, each from the last": [
    1000,
    (n) =>
      upTo(n).reduce(
        (df, at) => df.withColumn(`c${at}`, F.col(at > 0 ? `c${at - 1}` : "x").plus(1)),
        start(),
      ),
  ],
  select: [2000, (n) => start().select(upTo(n).map((at) => F.col("x").plus(at).alias(`c${at}`)))],
  "select, by name": [
    2000,
    (n) => {
      const names = upTo(n).map((at) => `c${at}`);
      return spark.createDataFrame([upTo(n)], names).select(names.toReversed());
    },
  ],
  "union of ranges": [
    500,
    (n) =>
      upTo(n)
        .map((at) => spark.range(2).withColumn("x", F.lit(at)))
        .reduce((a, b) => a.union(b)),
  ],
  "union of local rows": [
    500,
    (n) =>
      upTo(n)
        .map((at) => spark.createDataFrame([[at, "a"]], "id int, x string"))
        .reduce((a, b) => a.union(b)),
  ],
  filter: [1000, (n) => upTo(n).reduce((df, at) => df.filter(F.col("x").neq(at + 50)), start())],
};

function secondsOf(build, length) {
  const begin = performance.now();
  try {
    build(length).collect();
    return ((performance.now() - begin) / 1000).toFixed(2);
  } catch (error) {
    return error.getCondition?.() ?? error.message;
  }
}

start().collect();
const chosen = process.argv.slice(2);
for (const [name, [length, build]] of Object.entries(SHAPES)) {
  if (chosen.length > 0 && !chosen.some((word) => name.includes(word))) continue;
  const [short, long] = [length, 10 * length].map((n) => `${n}: ${secondsOf(build, n)}`);
  console.log(name.padEnd(32), short.padEnd(16), long);
}
