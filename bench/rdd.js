// Times a word count, as rdd.py does on PySpark, and a reduceByKey whose keys are all different.
// Run `npm run build` first.
// Usage: node bench/rdd.js words FILE [MEGABYTES]   (FILE is made if it is missing)
//        node bench/rdd.js keys [COUNT]
import { appendFileSync, existsSync } from "node:fs";
import { getHeapStatistics } from "node:v8";
import { SparkSession } from "iskra";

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

function timed(job) {
  const [start, cpuStart] = [performance.now(), process.cpuUsage()];
  const answer = job();
  const { user, system } = process.cpuUsage(cpuStart);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(
    `${seconds} s  ${((user + system) / 1e6).toFixed(1)} s of CPU  ${peak} MB  ${answer}`,
  );
}

const [workload, ...args] = process.argv.slice(2);
const sc = SparkSession.builder.master("local[2]").getOrCreate().sparkContext;
const add = (a, b) => a + b;

if (workload === "words") {
  const [file, megabytes = 500] = args;
  if (!existsSync(file)) writeText(file, megabytes * 1e6);
  for (let run = 0; run < 2; run++) {
    timed(() => {
      const counts = sc
        .textFile(file)
        .flatMap((line) => line.split(" "))
        .map((word) => [word, 1])
        .reduceByKey(add)
        .collect();
      return `${counts.length} different words of ${counts.reduce((sum, [, n]) => sum + n, 0)}`;
    });
  }
} else {
  const count = Number(args[0] ?? 30_000_000);
  const heap = Math.round(getHeapStatistics().heap_size_limit / 2 ** 20);
  timed(() => {
    // Each key comes twice, in partitions of its own.
    const sums = sc.range(0, 2 * count, 1, 2).map((n) => [`key-${n % count}`, 1]);
    const twice = sums.reduceByKey(add).filter(([, sum]) => sum === 2);
    return `${twice.count()} keys with the right sum of ${count}, under a heap limit of ${heap} MB`;
  });
}
