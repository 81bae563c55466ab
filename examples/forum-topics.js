// What are forum posts about? A text pipeline weighs their words, and MinHash finds posts alike.
// Usage: node examples/forum-topics.js [FILE]
import { fileURLToPath } from "node:url";
import { SparkSession } from "iskra";
import { Pipeline } from "iskra/ml";
import {
  CountVectorizer,
  IDF,
  MinHashLSH,
  RegexTokenizer,
  StopWordsRemover,
} from "iskra/ml/feature";
import * as F from "iskra/sql/functions";

const file = process.argv[2] ?? fileURLToPath(new URL("data/forum-posts.txt", import.meta.url));
const spark = SparkSession.builder.appName("topics").getOrCreate();
const posts = spark.read.csv(file, { sep: "***" }).select(F.col("_c2").alias("text")).dropna();

const model = new Pipeline({
  stages: [
    new RegexTokenizer({ inputCol: "text", outputCol: "words", pattern: "\\p{L}+", gaps: false }),
    new StopWordsRemover({ inputCol: "words", outputCol: "terms" }),
    new CountVectorizer({ inputCol: "terms", outputCol: "counts", minDF: 5 }),
    new IDF({ inputCol: "counts", outputCol: "features" }),
  ],
}).fit(posts);

const [, , { vocabulary }, { docFreq }] = model.stages;
for (const [slot, term] of vocabulary.slice(0, 5).entries())
  console.log(`"${term}" is in ${docFreq[slot]} posts`);

// A new post needs no query.
const { features } = model.transformRow({ text: "Still stuck on the final project" });
for (const [at, slot] of features.indices.entries())
  console.log(`"${vocabulary[slot]}" weighs ${features.values[at].toFixed(4)}`);

// MinHash takes a post as the set of its terms, which must not be empty.
const known = model
  .transform(posts.distinct())
  .filter(F.arrays_overlap("terms", F.lit(vocabulary)));
new MinHashLSH({ inputCol: "features", outputCol: "hashes", numHashTables: 8, seed: 1 })
  .fit(known)
  .approxSimilarityJoin(known, spark.createDataFrame([{ features }]), 0.4, "distance")
  .select("datasetA.text", F.round("distance", 3).alias("distance"))
  .orderBy("distance", "text")
  .show(5, { truncate: false });
