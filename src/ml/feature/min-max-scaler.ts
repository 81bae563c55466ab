import type { RemoteModel } from "../../engine/engine.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { MinMaxScalerModel, PARAMS, targetRangeOf } from "./min-max-scaler-model.ts";
import { compressedVector, summarize, vectorInputOf } from "./vector-input.ts";

/**
 * Learns the least and the greatest value of each slot of a column of vectors. NaN does not count.
 *
 * @example
 * new MinMaxScaler({ inputCol: "features", outputCol: "scaled" }).fit(encoded).originalMax.get(0); // => 1
 */
export class MinMaxScaler extends withParams(SparkEstimator<MinMaxScalerModel>, PARAMS) {
  protected *learn(dataset: DataFrame): Task<MinMaxScalerModel> {
    targetRangeOf(this);
    const { min, max } = yield* summarize(dataset, vectorInputOf(this, dataset), ["min", "max"]);
    return new MinMaxScalerModel(compressedVector(min), compressedVector(max));
  }

  protected override *fetch(model: RemoteModel): Task<MinMaxScalerModel> {
    return new MinMaxScalerModel(
      yield* model.attribute("originalMin"),
      yield* model.attribute("originalMax"),
    );
  }
}
