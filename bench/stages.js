// Times fitting and transforming with each stage of stages.json, here and in PySpark, and serving one row.
// A stage that reads `text` or `words` gets 100,000 documents, and the others a million rows.
//
//   [PYTHON=python-with-pyspark] node bench/stages.js [name...]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { SparkSession } from "iskra";
import { Estimator, Pipeline } from "iskra/ml";
import * as feature from "iskra/ml/feature";
import { array_to_vector } from "iskra/ml/functions";
import * as F from "iskra/sql/functions";
import stages from "./stages.json" with { type: "json" };

const spark = SparkSession.builder.getOrCreate();
const folder = mkdtempSync(join(tmpdir(), "iskra-bench-"));
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(stages);
const tableOf = (name) =>
  /"(text|words)"/.test(JSON.stringify(stages[name])) ? "documents" : "rows";

/** A number from 0 to below 1 that looks random. */
const draw = (salt) =>
  `(pmod(id * 2654435761 + id * id % 9973 * (${salt} * 7919 + 1), 1000003) / 1000003)`;
const slots = Array.from({ length: 10 }, (_, at) => F.expr(`${draw(at)} * ${at + 1}`));
const MAKERS = {
  rows: () =>
    spark
      .range(1, 1e6 + 1)
      .selectExpr(
        "id",
        `${draw(11)} x`,
        `if(id % 9 = 0, null, ${draw(12)}) gap`,
        `${draw(13)} y`,
        "double(id % 2) label",
        "double(id % 50) index",
        "'k' || id % 50 kind",
      )
      .withColumn("features", array_to_vector(F.array(slots)))
      .withColumn("levels", array_to_vector(F.array(slots.map((slot) => F.floor(slot))))),
  documents: () =>
    spark
      .range(1e5)
      .selectExpr(
        "id",
        `transform(sequence(1, 40), at -> 'w' || int(pow(5000, ${draw("at")}))) words`,
      )
      .withColumn("text", F.array_join("words", " ")),
};
for (const table of new Set(names.map(tableOf))) MAKERS[table]().write.parquet(join(folder, table));

function secondsOf(name, table) {
  const start = performance.now();
  const stage = Reflect.construct(Reflect.get(feature, name), [stages[name]]);
  const result = (stage instanceof Estimator ? stage.fit(table) : stage).transform(table);
  const output = result.select(result.columns.includes("out") ? "out" : "features");
  output.write.format("noop").mode("overwrite").save();
  return (performance.now() - start) / 1000;
}

const ours = names.map((name) => {
  const table = spark.read.parquet(join(folder, tableOf(name)));
  secondsOf(name, table.limit(1000));
  return secondsOf(name, table);
});
const jobs = JSON.stringify(names.map((name) => [name, stages[name], join(folder, tableOf(name))]));
const script = fileURLToPath(new URL("stages.py", import.meta.url));
const theirs = process.env.PYTHON
  ? JSON.parse(
      execFileSync(process.env.PYTHON, [script, jobs], { stdio: ["ignore", "pipe", "ignore"] }),
    )
  : [];
rmSync(folder, { recursive: true });
console.log(`${"Seconds".padEnd(30)}Iskra  PySpark`);
for (const [at, name] of names.entries())
  console.log(
    name.padEnd(28),
    ours[at].toFixed(2).padStart(6),
    (theirs[at]?.toFixed(2) ?? "").padStart(8),
  );

const birds = [
  { island: "Dream", mass: 3800 },
  { island: "Biscoe", mass: 5100 },
  { island: "Torgersen", mass: 3300 },
];
const model = new Pipeline({
  stages: [
    new feature.StringIndexer({ inputCol: "island", outputCol: "index" }),
    new feature.OneHotEncoder({ inputCol: "index", outputCol: "flags" }),
    new feature.VectorAssembler({ inputCols: ["flags", "mass"], outputCol: "raw" }),
    new feature.StandardScaler({ inputCol: "raw", outputCol: "features", withMean: true }),
  ],
}).fit(spark.createDataFrame(birds));
const CALLS = 500_000;
const start = performance.now();
for (let call = 0; call < CALLS; call++) model.transformRow(birds[call % birds.length]);
console.log(`transformRow: ${(((performance.now() - start) / CALLS) * 1000).toFixed(2)} µs`);
