// This file is compiled by param-types.test.ts, and never run.

import {
  StringIndexer,
  type StringIndexerModel,
  VectorAssembler,
} from "../../src/ml/feature/index.ts";
import { Pipeline, PipelineModel, Transformer } from "../../src/ml/index.ts";
import { HasInputCol, param, TypeConverters, withParams } from "../../src/ml/param/index.ts";
import type { DataFrame } from "../../src/sql/index.ts";

declare const df: DataFrame;

const indexer = new StringIndexer({ inputCol: "a" })
  .setOutputCol("b")
  .setParams({ handleInvalid: "keep" });
const model: StringIndexerModel = indexer.fit(df, new Map([[indexer.outputCol, "c"]]));
export const mode: "error" | "skip" | "keep" = model.getHandleInvalid();
export const names: string[] = indexer.getOrDefault(indexer.inputCols);
export const result: DataFrame = new Pipeline({ stages: [indexer, model.copy()] })
  .fit(df)
  .transform(df);

// @ts-expect-error: a misspelt param
new VectorAssembler({ inputCol: "a" });
// @ts-expect-error: text for a list
new VectorAssembler({ inputCols: "a" });
// @ts-expect-error: a value that is not among the choices
indexer.setHandleInvalid("drop");
// @ts-expect-error: the accessor of another stage
indexer.getDropLast();
// @ts-expect-error: a value of the wrong type
indexer.set(indexer.inputCol, 1);

class Cap extends withParams(Transformer, {
  ...HasInputCol,
  most: param(TypeConverters.toFloat, "The limit."),
}) {
  protected _transform(dataset: DataFrame): DataFrame {
    return dataset.filter(dataset.col(this.getInputCol()).lte(this.getMost()));
  }
}
export const loaded: Cap = Cap.load("cap").setMost(2);
export const served = PipelineModel.load("model", { classes: [Cap] }).transformRow<{ a: number }>(
  {},
)?.a;
// @ts-expect-error: a misspelt param of one's own stage
new Cap({ mots: 1 });
