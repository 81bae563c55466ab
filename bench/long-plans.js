// Times building and running long and wide plans, at one length and at ten times that.
import { SparkSession } from "iskra";
import * as F from "iskra/sql/functions";
import { measure, SCALE, total } from "./report.js";

const spark = SparkSession.builder.getOrCreate();
const upTo = (length) => Array.from({ length }, (_, at) => at);
const start = () => spark.range(100).withColumn("x", F.col("id"));

const IDS = total(upTo(100));
const chain = (n, step) => upTo(n).reduce(step, start());
const unionOf = (n, frameOf) =>
  upTo(n)
    .map(frameOf)
    .reduce((a, b) => a.union(b));

/** For each: its lengths, the plan, and the sum of its last column by arithmetic. */
const SHAPES = {
  "withColumn rewriting": [
    [1000, 10_000],
    (n) => chain(n, (df, at) => df.withColumn("x", F.col("x").plus(at).mod(1009))),
    (n) => total(upTo(100).map((id) => (id + total(upTo(n))) % 1009)),
  ],
  "withColumn adding": [
    [1000, 10_000],
    (n) => chain(n, (df, at) => df.withColumn(`c${at}`, F.col("x").plus(at))),
    (n) => IDS + 100 * (n - 1),
  ],
  // Past 2,000 such a plan is refused.
  "withColumn from the last": [
    [1000],
    (n) =>
      chain(n, (df, at) => df.withColumn(`c${at}`, F.col(at > 0 ? `c${at - 1}` : "x").plus(1))),
    (n) => IDS + 100 * n,
  ],
  select: [
    [2000, 20_000],
    (n) => start().select(upTo(n).map((at) => F.col("x").plus(at).alias(`c${at}`))),
    (n) => IDS + 100 * (n - 1),
  ],
  union: [
    [500, 5000],
    (n) => unionOf(n, (at) => spark.createDataFrame([["a", at]], "name string, x int")),
    (n) => total(upTo(n)),
  ],
  filter: [
    [1000, 10_000],
    (n) => chain(n, (df, at) => df.filter(F.col("x").neq(2 * at))),
    (n) => IDS - total(upTo(Math.min(n, 50))) * 2,
  ],
};

start().collect();
const sumOfLast = (rows) => total(rows.map((row) => [...row].at(-1)));
for (const [name, [lengths, build, expected]] of Object.entries(SHAPES)) {
  for (const n of lengths.map((length) => Math.ceil(length * SCALE)))
    measure(`${name} × ${n}`, () => build(n).collect(), sumOfLast, expected(n));
}
