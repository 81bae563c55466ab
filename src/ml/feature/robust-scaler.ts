import type { RemoteModel } from "../../engine/engine.ts";
import { present } from "../../errors/conditions.ts";
import { learner } from "../../kernels/learners/calls.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { boundsOf, PARAMS, RobustScalerModel } from "./robust-scaler-model.ts";
import { compressedVector, learnFrom, vectorInputOf } from "./vector-input.ts";

/**
 * Learns the median and a range between quantiles for each slot, which outliers hardly move. NaN does not count.
 *
 * @example
 * new RobustScaler({ inputCol: "features", outputCol: "scaled", withCentering: true }).fit(encoded).median.size; // => 3
 */
export class RobustScaler extends withParams(SparkEstimator<RobustScalerModel>, PARAMS) {
  protected *learn(dataset: DataFrame): Task<RobustScalerModel> {
    const settings = { shares: [...boundsOf(this), 0.5], relativeError: this.getRelativeError() };
    const [lower = [], upper = [], median = []] = yield* learnFrom(
      dataset,
      learner("slotQuantiles", settings),
      vectorInputOf(this, dataset),
    );
    const range = upper.map((end, slot) => end - present(lower[slot]));
    return new RobustScalerModel(compressedVector(range), compressedVector(median));
  }

  protected override *fetch(model: RemoteModel): Task<RobustScalerModel> {
    return new RobustScalerModel(yield* model.attribute("range"), yield* model.attribute("median"));
  }
}
