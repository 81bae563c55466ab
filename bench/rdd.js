// Times a word count, as rdd.py does on PySpark, and a reduceByKey whose keys are all different.
// Run `npm run build` first.
// Usage: node bench/rdd.js words [FILE]   (FILE is made if it is missing: 500 MB times BENCH_SCALE)
//        node bench/rdd.js keys         (30 million times BENCH_SCALE)
import { appendFileSync, existsSync } from "node:fs";
import { SparkSession } from "iskra";
import { DATA, measure, SCALE } from "./report.js";

const VOCABULARY = 50_000;
const WORDS_PER_LINE = 12;

/** Words of 2 to 11 letters whose frequencies follow Zipf's law, the commonest being the shortest. */
function writeText(file, bytes) {
  let state = 1;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const letter = () => String.fromCharCode(97 + Math.floor(26 * random()));
  const words = Array.from({ length: VOCABULARY }, (_, rank) =>
    Array.from({ length: 2 + Math.log(rank + 1) / 2 + 4 * random() }, letter).join(""),
  );
  const word = () => words[Math.floor(VOCABULARY ** random()) - 1];
  const line = () => `${Array.from({ length: WORDS_PER_LINE }, word).join(" ")}\n`;
  for (let written = 0; written < bytes; ) {
    const text = Array.from({ length: 10_000 }, line).join("");
    appendFileSync(file, text);
    written += text.length;
  }
}

const [workload, file = `${DATA}/words.txt`] = process.argv.slice(2);
const sc = SparkSession.builder.master("local[2]").getOrCreate().sparkContext;
const add = (a, b) => a + b;

if (workload === "words") {
  if (!existsSync(file)) writeText(file, 500e6 * SCALE);
  const countWords = () =>
    sc
      .textFile(file)
      .flatMap((line) => line.split(" "))
      .map((word) => [word, 1])
      .reduceByKey(add)
      .collect();
  // The letters of the text, and one for each different word.
  const answerOf = (counts) => counts.reduce((sum, [word, n]) => sum + word.length * n + 1, 0);
  measure("word_count", countWords, answerOf);
} else {
  const count = Math.round(30_000_000 * SCALE);
  measure(
    "distinct_keys",
    () => {
      // Each key comes twice, in partitions of its own, so the answer is their number.
      const ones = sc.range(0, 2 * count, 1, 2).map((n) => [`key-${n % count}`, 1]);
      const twice = ones.reduceByKey(add).filter(([, sum]) => sum === 2);
      return twice.count();
    },
    Number,
    count,
  );
}
