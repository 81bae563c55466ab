import type { RemoteModel } from "../../engine/engine.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { MaxAbsScalerModel, PARAMS } from "./max-abs-scaler-model.ts";
import { compressedVector, summarize, vectorInputOf } from "./vector-input.ts";

/**
 * Learns the largest magnitude in each slot of a column of vectors.
 *
 * @example
 * new MaxAbsScaler({ inputCol: "features", outputCol: "scaled" }).fit(encoded).maxAbs.get(0); // => 1
 */
export class MaxAbsScaler extends withParams(SparkEstimator<MaxAbsScalerModel>, PARAMS) {
  protected *learn(dataset: DataFrame): Task<MaxAbsScalerModel> {
    const { min, max } = yield* summarize(dataset, vectorInputOf(this, dataset), ["min", "max"]);
    const maxAbs = min.toArray().map((least, slot) => Math.max(-least, max.get(slot)));
    return new MaxAbsScalerModel(compressedVector(maxAbs));
  }

  protected override *fetch(model: RemoteModel): Task<MaxAbsScalerModel> {
    return new MaxAbsScalerModel(yield* model.attribute("maxAbs"));
  }
}
