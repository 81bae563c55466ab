import type { RemoteModel } from "../../engine/engine.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { PARAMS, StandardScalerModel } from "./standard-scaler-model.ts";
import { summarize, vectorInputOf } from "./vector-input.ts";

/**
 * Learns the mean and the standard deviation of each slot of a column of vectors.
 *
 * @example
 * new StandardScaler({ inputCol: "features", outputCol: "scaled", withMean: true }).fit(encoded).mean.size; // => 3
 */
export class StandardScaler extends withParams(SparkEstimator<StandardScalerModel>, PARAMS) {
  protected *learn(dataset: DataFrame): Task<StandardScalerModel> {
    const { std, mean } = yield* summarize(dataset, vectorInputOf(this, dataset), ["std", "mean"]);
    return new StandardScalerModel(std, mean);
  }

  protected override *fetch(model: RemoteModel): Task<StandardScalerModel> {
    return new StandardScalerModel(yield* model.attribute("std"), yield* model.attribute("mean"));
  }
}
