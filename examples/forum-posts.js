// Do posts that a teacher joins get more views and replies? Fields are separated by ***.
// Usage: node examples/forum-posts.js [FILE]
import { fileURLToPath } from "node:url";
import { SparkSession } from "iskra";
import * as F from "iskra/sql/functions";

const file = process.argv[2] ?? fileURLToPath(new URL("data/forum-posts.txt", import.meta.url));
const spark = SparkSession.builder.appName("forum").getOrCreate();

const posts = spark.read
  .csv(file, { sep: "***", nullValue: "\\N", inferSchema: true })
  .toDF("post", "kind", "text", "teacher", "views", "replies", "kept");
posts.show(5, { truncate: false });

// Posts of kind 3 are abnormal, and some others do not say whether a teacher took part.
const usable = posts.filter(F.col("kind").neq(3)).dropna({ subset: "teacher" });
usable.describe("views", "replies").show();
usable
  .groupBy("teacher")
  .agg(F.count("post"), F.avg("views"), F.avg("replies"))
  .orderBy("teacher")
  .show();

for (const [a, b] of [
  ["teacher", "views"],
  ["teacher", "replies"],
  ["views", "replies"],
]) {
  console.log(
    `${a} and ${b}: covariance ${usable.cov(a, b).toFixed(3)}, correlation ${usable.corr(a, b).toFixed(3)}`,
  );
}
usable.crosstab("kind", "teacher").orderBy("kind_teacher").show();

// The same question for each kind of post, asked with plain functions. A cluster has no RDDs.
const sc = spark.sparkContext;
if (sc.master !== "remote") {
  const means = sc
    .textFile(file)
    .map((line) => line.split("***"))
    .filter(([, kind, , teacher]) => kind !== "3" && teacher !== "\\N")
    .map(([, kind, , teacher, views]) => [
      [kind, teacher],
      [1, Number(views)],
    ])
    .reduceByKey((a, b) => [a[0] + b[0], a[1] + b[1]])
    .sortByKey()
    .map(([[kind, teacher], [count, views]]) => [kind, teacher, count, views / count]);
  means.toDF(["kind", "teacher", "posts", "mean_views"]).show();
}
