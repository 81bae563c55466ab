import { Pipeline, PipelineModel } from "iskra/ml";
import { OneHotEncoder, StringIndexer, VectorAssembler } from "iskra/ml/feature";
import { describe, expect, test } from "vitest";
import { newSession } from "../support/session.ts";
import { textsOf } from "../support/vector-frames.ts";

const df = newSession().createDataFrame(
  [
    ["oak", 3],
    ["ash", 1],
    ["oak", 2],
    ["yew", 5],
  ],
  ["tree", "height"],
);
const VECTORS = ["[3.0,1.0,0.0]", "[1.0,0.0,1.0]", "[2.0,1.0,0.0]", "[5.0,0.0,0.0]"];

function newStages() {
  return [
    new StringIndexer({ inputCol: "tree", outputCol: "index" }),
    new OneHotEncoder({ inputCol: "index", outputCol: "flags" }),
    new VectorAssembler({ inputCols: ["height", "flags"], outputCol: "v" }),
  ];
}

describe("a pipeline", () => {
  test("fits each stage to the output of those before it", () => {
    const stages = newStages();
    const model = new Pipeline({ stages }).fit(df);
    expect(textsOf(model.transform(df), "v")).toEqual(VECTORS);
    expect(model.stages.map(({ uid }) => uid)).toEqual(stages.map(({ uid }) => uid));
    expect(new PipelineModel(model.stages.slice(0, 1)).transform(df).columns).toEqual([
      "tree",
      "height",
      "index",
    ]);
  });

  test("hands a param map to its stages for one call only", () => {
    const [indexer, , assembler] = newStages();
    const pipeline = new Pipeline({ stages: [indexer, assembler.setInputCols(["index"])] });
    const model = pipeline.fit(df, new Map([[indexer.stringOrderType, "alphabetDesc"]]));
    expect(model.stages[0].labels).toEqual(["yew", "oak", "ash"]);
    expect(model.transform(df, new Map([[assembler.outputCol, "w"]])).columns.at(-1)).toBe("w");
    expect([indexer.getStringOrderType(), model.transform(df).columns.at(-1)]).toEqual([
      "frequencyDesc",
      "v",
    ]);
  });

  test("refuses what is no stage, and what is no DataFrame", () => {
    expect(() => new Pipeline({ stages: ["indexer"] })).toThrow(/`stages`.*the string "indexer"/);
    expect(() => new PipelineModel(newStages())).toThrow(/fitted model.*StringIndexer/);
    expect(() => new Pipeline({ stages: [] }).fit([])).toThrow(/should be a DataFrame/);
  });
});

describe("an estimator", () => {
  test("gives a model for each param map", async () => {
    const [indexer] = newStages();
    const maps = ["alphabetAsc", "alphabetDesc"].map(
      (order) => new Map([[indexer.stringOrderType, order]]),
    );
    const firsts = (models) => models.map(({ labels }) => labels[0]);
    expect(firsts(indexer.fit(df, maps))).toEqual(["ash", "yew"]);
    expect(firsts(await indexer.fitAsync(df, maps))).toEqual(["ash", "yew"]);
    expect([...indexer.fitMultiple(df, maps)].map(([at, model]) => [at, model.labels[0]])).toEqual([
      [0, "ash"],
      [1, "yew"],
    ]);
  });

  test("works without blocking, on the params that it had at the call", async () => {
    const stages = newStages();
    const fitting = new Pipeline({ stages }).fitAsync(df);
    stages[1].setDropLast(false);
    expect(textsOf(await (await fitting).transformAsync(df), "v")).toEqual(VECTORS);
  });

  test("can be cancelled", async () => {
    const [indexer] = newStages();
    const signal = AbortSignal.abort();
    await expect(indexer.fitAsync(df, { signal })).rejects.toThrow(/OPERATION_CANCELED/);
    await expect(indexer.fitAsync(df, new Map(), signal)).rejects.toThrow(/OPERATION_CANCELED/);
  });
});
