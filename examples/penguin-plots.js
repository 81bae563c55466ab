// Three plots, set side by side and saved as a picture and as a page.
// Usage: node examples/penguin-plots.js [FOLDER]
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { SparkSession } from "iskra";
import { Plot } from "iskra/sql";

const folder = process.argv[2] ?? join(tmpdir(), "iskra-plots");
const file = fileURLToPath(new URL("data/penguins.csv", import.meta.url));
const spark = SparkSession.builder.appName("penguin plots").getOrCreate();

const birds = spark.read
  .csv(file, { header: true, inferSchema: true, nullValue: "NA" })
  .drop("island", "sex", "year")
  .dropna()
  .toDF("species", "bill length", "bill depth", "flipper", "mass");

const size = { width: 240, height: 240 };
const plots = [
  birds.plot.scatter("bill length", "flipper", {
    color: "species",
    title: "Three species",
    ...size,
  }),
  birds.plot.hist("mass", 18, { title: "Body mass in grams", ...size }),
  birds.plot.corr({ title: "Correlations", ...size }),
];

// A plot is a Vega-Lite specification, so plots combine as those do.
const { $schema, config } = plots[0].spec;
const together = new Plot({
  $schema,
  config,
  hconcat: plots.map(({ spec: { $schema: _, config: __, ...view } }) => view),
  spacing: 36,
  resolve: { scale: { color: "independent" } },
});
for (const name of ["penguins.svg", "penguins.html"]) {
  together.save(join(folder, name));
  console.log(`Saved ${join(folder, name)}`);
}
