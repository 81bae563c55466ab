import type { RemoteModel } from "../../engine/engine.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { PARAMS, VarianceThresholdSelectorModel } from "./variance-threshold-selector-model.ts";
import { featuresInputOf, summarize } from "./vector-input.ts";

/**
 * Chooses the slots that vary more than a threshold. By default that drops the constant ones.
 *
 * @example
 * new VarianceThresholdSelector({ varianceThreshold: 1 }).fit(encoded).selectedFeatures.length; // => 1
 */
export class VarianceThresholdSelector extends withParams(
  SparkEstimator<VarianceThresholdSelectorModel>,
  PARAMS,
) {
  protected *learn(dataset: DataFrame): Task<VarianceThresholdSelectorModel> {
    const input = featuresInputOf(this, dataset);
    const { min, max, variance } = yield* summarize(dataset, input, ["min", "max", "variance"]);
    const threshold = this.getVarianceThreshold();
    // Rounding may leave a constant slot some variance.
    const varies = (slot: number) =>
      min.get(slot) !== max.get(slot) && variance.get(slot) > threshold;
    return new VarianceThresholdSelectorModel([...variance.toArray().keys()].filter(varies));
  }

  protected override *fetch(model: RemoteModel): Task<VarianceThresholdSelectorModel> {
    return new VarianceThresholdSelectorModel(yield* model.attribute("selectedFeatures"));
  }
}
