import type { RemoteModel } from "../../engine/engine.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { ChiSqSelectorModel, PARAMS } from "./chi-sq-selector-model.ts";
import { chiSquareTest, labelledOf } from "./feature-tests.ts";
import { selectedSlots } from "./selection.ts";

/**
 * Chooses the categorical slots that depend most on a categorical label, by Pearson's chi-square test.
 *
 * @example
 * new ChiSqSelector({ featuresCol: "islandVector", numTopFeatures: 1 }).fit(encoded).selectedFeatures.length; // => 1
 */
export class ChiSqSelector extends withParams(SparkEstimator<ChiSqSelectorModel>, PARAMS) {
  protected *learn(dataset: DataFrame): Task<ChiSqSelectorModel> {
    const pValues = yield* chiSquareTest(labelledOf(this, dataset));
    const mode = this.getSelectorType();
    const slots = selectedSlots(pValues, mode, this.getOrDefault(this[mode]));
    return new ChiSqSelectorModel(slots.sort((a, b) => a - b));
  }

  protected override *fetch(model: RemoteModel): Task<ChiSqSelectorModel> {
    return new ChiSqSelectorModel(yield* model.attribute("selectedFeatures"));
  }
}
