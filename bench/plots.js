// The time from a DataFrame of a CSV file to each kind of plot, as SVG.
// Usage: node bench/plots.js LOANS_CSV [KIND...]     (bench/make_data.py makes the file)
import { SparkSession } from "iskra";

const [file, ...only] = process.argv.slice(2);
const spark = SparkSession.builder.getOrCreate();
const schema =
  "loan_id long, period date, servicer string, rate double, balance double, age int, remaining int, status string";
const loans = spark.read.csv(file, { header: true, schema });

const PLOTS = {
  hist: () => loans.plot.hist("balance", 50),
  kde: () => loans.plot.kde(2000, "balance"),
  box: () => loans.plot.box("balance"),
  scatter: () => loans.plot.scatter("age", "balance"),
  bar: () => loans.groupBy("servicer").count().plot.bar("servicer", "count"),
  corr: () => loans.plot.corr(["rate", "balance", "age", "remaining"]),
};

function timed(name, action) {
  const start = performance.now();
  const outcome = action();
  console.log(`${name}: ${((performance.now() - start) / 1000).toFixed(2)} s (${outcome})`);
}

timed("load and cache", () => `${loans.cache().count()} rows`);
for (const kind of only.length > 0 ? only : Object.keys(PLOTS))
  timed(kind, () => `${Math.round(PLOTS[kind]().toSVG().length / 1000)} kB`);
