import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { SparkSession } from "iskra";
import { Pipeline } from "iskra/ml";
import { IndexToString, OneHotEncoder, StringIndexer, VectorAssembler } from "iskra/ml/feature";
import { KolmogorovSmirnovTest } from "iskra/ml/stat";
import { expect, test } from "vitest";
import { expectExactSearches } from "../ml/feature/lsh-searches.ts";
import { expectClose } from "../support/closeness.ts";
import { startNode } from "../support/programs.ts";
import { rowsOf } from "../support/session.ts";
import { CONNECT_URL, python } from "./server.ts";

const treesOf = (spark) =>
  spark.createDataFrame(
    [
      ["oak", "wet", 3.5],
      ["ash", "dry", 1],
      ["oak", "dry", 2],
      ["yew", "dry", 5],
    ],
    ["tree", "soil", "height"],
  );

const pipeline = new Pipeline({
  stages: [
    new StringIndexer({ inputCols: ["tree", "soil"], outputCols: ["t", "s"] }),
    new OneHotEncoder({ inputCol: "t" }),
    new OneHotEncoder({ inputCols: ["t", "s"], outputCols: ["ts", "ss"], dropLast: false }),
    new IndexToString({ inputCol: "t", outputCol: "back" }),
    new VectorAssembler({ inputCols: ["height", "ts", "ss"], outputCol: "v" }),
  ],
});

async function inSession(builder, work) {
  const spark = builder.getOrCreate();
  try {
    return await work(treesOf(spark));
  } finally {
    spark.stop();
  }
}

const embedded = (work) => inSession(SparkSession.builder, work);
const remotely = (work) => inSession(SparkSession.builder.remote(CONNECT_URL), work);

async function outcomeOf(model, trees) {
  const df = await model.transformAsync(trees);
  const [indexer, , encoder] = model.stages;
  return {
    labels: indexer.labelsArray,
    sizes: encoder.categorySizes,
    schema: df.schema.json(),
    rows: rowsOf(df).map(String),
  };
}

test("a pipeline gives the same labels, schema and rows on whichever engine it is fitted and applied", async () => {
  const fitAndApply = async (trees) => {
    const model = await pipeline.fitAsync(trees);
    return [model, await outcomeOf(model, trees)];
  };
  const [fittedThere, expected] = await remotely(fitAndApply);
  const [fittedHere, outcome] = await embedded(fitAndApply);
  expect([expected.labels, expected.sizes]).toEqual([
    [
      ["oak", "ash", "yew"],
      ["dry", "wet"],
    ],
    [3, 2],
  ]);
  expect(outcome).toEqual(expected);
  expect(await embedded((trees) => outcomeOf(fittedThere, trees))).toEqual(expected);
  expect(await remotely((trees) => outcomeOf(fittedHere, trees))).toEqual(expected);
});

const HOLD_THEN_DROP = `
  import { once } from "node:events";
  import { setTimeout } from "node:timers/promises";
  import { SparkSession } from "iskra";
  import { StringIndexer } from "iskra/ml/feature";
  const df = SparkSession.builder.getOrCreate().range(3);
  const fit = () => new StringIndexer({ inputCol: "id", outputCol: "i" }).fit(df);
  // Of three models, one is held itself, one by a DataFrame, and one not at all.
  const held = (() => [fit(), fit().transform(df), fit()].slice(0, 2))();
  for (let round = 0; round < 5; round++) await setTimeout(200).then(gc);
  console.log(held[1].count());
  await once(process.stdin.resume(), "end");
  console.log(held[0].transform(df).count());`;

const COUNT_MODELS = `
import os, sys
from pyspark.sql.connect.client import SparkConnectClient
print(len(SparkConnectClient(sys.argv[1])._get_ml_cache_info()), flush=True)
os._exit(0)  # An orderly exit would delete the session's models.
`;

test("a model leaves the server once neither it nor a DataFrame made with it is in use", async () => {
  const url = `${CONNECT_URL}/;user_id=test;session_id=${randomUUID()}`;
  const { child, ended } = startNode(["--expose-gc", "--input-type=module", "-e", HOLD_THEN_DROP], {
    SPARK_REMOTE: url,
  });
  await Promise.race([once(child.stdout, "data"), ended]);
  const models = Number(python(COUNT_MODELS, url));
  child.stdin.end();
  expect({ models, ...(await ended) }).toMatchObject({ models: 2, status: 0, stdout: "3\n3\n" });
});

test("the searches for similar vectors are exact on a cluster too", () =>
  remotely((trees) => expectExactSearches(trees.sparkSession)));

test.each([[[]], [[3, 1.5]]])(
  "the Kolmogorov-Smirnov test against the normal %o is Spark's",
  async (params) => {
    const run = (trees) => {
      const result = KolmogorovSmirnovTest.test(trees, "height", "norm", ...params);
      return { schema: result.schema.json(), numbers: [...result.first()] };
    };
    const [ours, theirs] = [await embedded(run), await remotely(run)];
    expect(ours.schema).toBe(theirs.schema);
    expectClose(ours.numbers, theirs.numbers, { absolute: 1e-13 });
  },
);
