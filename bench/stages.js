// Times fitting and transforming with each stage of stages.json, as stages.py does on PySpark, and serving one row.
// A stage that reads `text` or `words` gets 100,000 documents, and the others a million rows.
import { existsSync } from "node:fs";
import { SparkSession } from "iskra";
import { Estimator, Pipeline } from "iskra/ml";
import * as feature from "iskra/ml/feature";
import { array_to_vector } from "iskra/ml/functions";
import { Vector } from "iskra/ml/linalg";
import * as F from "iskra/sql/functions";
import { DATA, isChosen, measure, SCALE, total } from "./report.js";
import stages from "./stages.json" with { type: "json" };

const spark = SparkSession.builder.getOrCreate();
const tableOf = (name) =>
  /"(text|words)"/.test(JSON.stringify(stages[name])) ? "documents" : "rows";

/** A number from 0 to below 1 that looks random. */
const draw = (salt) =>
  `(pmod(id * 2654435761 + id * id % 9973 * (${salt} * 7919 + 1), 1000003) / 1000003)`;
const slots = Array.from({ length: 10 }, (_, at) => F.expr(`${draw(at)} * ${at + 1}`));
const MAKERS = {
  rows: () =>
    spark
      .range(1, 1e6 * SCALE + 1)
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
      .range(1e5 * SCALE)
      .selectExpr(
        "id",
        `transform(sequence(1, 40), at -> 'w' || int(pow(5000, ${draw("at")}))) words`,
      )
      .withColumn("text", F.array_join("words", " ")),
};

function transformed(name, table) {
  const stage = Reflect.construct(Reflect.get(feature, name), [stages[name]]);
  const result = (stage instanceof Estimator ? stage.fit(table) : stage).transform(table);
  const output = result.select(result.columns.includes("out") ? "out" : "features");
  output.write.format("noop").mode("overwrite").save();
  return output;
}

/** How many numbers and texts there are within `value`, and the sum of their magnitudes and lengths. */
function sumsOf(value) {
  if (value instanceof Vector) return [value.size, total([...value.values].map(Math.abs))];
  if (value instanceof Object)
    return [0, 1].map((at) => total([...value].map((item) => sumsOf(item)[at])));
  return [1, typeof value === "string" ? value.length : Math.abs(value)];
}

for (const name of Object.keys(stages).filter(isChosen)) {
  const path = `${DATA}/${tableOf(name)}`;
  if (!existsSync(path)) MAKERS[tableOf(name)]().write.parquet(path);
  const table = spark.read.parquet(path);
  transformed(name, table.limit(1000));
  measure(
    name,
    () => transformed(name, table),
    (output) => sumsOf(output.take(100)),
  );
}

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
const CALLS = 1e6 * SCALE;
const [bird] = birds;
const lastOfCalls = () => {
  for (let call = 1; call < CALLS; call++) model.transformRow(birds[call % birds.length]);
  return model.transformRow(bird);
};
const [queried] = model
  .transform(spark.createDataFrame([bird]))
  .select("features")
  .first();
measure(
  `transformRow × ${CALLS}`,
  lastOfCalls,
  ({ features }) => sumsOf(features),
  sumsOf(queried),
);
