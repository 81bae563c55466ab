import type { RemoteModel } from "../../engine/engine.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { anovaTest, chiSquareTest, labelledOf, regressionTest } from "./feature-tests.ts";
import { selectedSlots } from "./selection.ts";
import { PARAMS, UnivariateFeatureSelectorModel } from "./univariate-feature-selector-model.ts";

const USUAL_THRESHOLDS = { numTopFeatures: 50, percentile: 0.1, fpr: 0.05, fdr: 0.05, fwe: 0.05 };

/** By the type of the features, and then of the label. */
const TESTS = {
  categorical: { categorical: chiSquareTest, continuous: undefined },
  continuous: { categorical: anovaTest, continuous: regressionTest },
};

/**
 * Chooses the slots that depend most on the label, testing each alone. Categories against a category
 * get the chi-square test, amounts against a category ANOVA, and amounts against an amount the F-test.
 *
 * @example
 * const selector = new UnivariateFeatureSelector({ featureType: "continuous", labelType: "categorical" });
 * selector.setSelectionThreshold(1).fit(encoded).selectedFeatures.length; // => 1
 */
export class UnivariateFeatureSelector extends withParams(
  SparkEstimator<UnivariateFeatureSelectorModel>,
  PARAMS,
) {
  protected *learn(dataset: DataFrame): Task<UnivariateFeatureSelectorModel> {
    const [test, threshold] = [this.chosenTest(), this.checkedThreshold()];
    const pValues = yield* test(labelledOf(this, dataset));
    return new UnivariateFeatureSelectorModel(
      selectedSlots(pValues, this.getSelectionMode(), threshold),
    );
  }

  protected override *fetch(model: RemoteModel): Task<UnivariateFeatureSelectorModel> {
    return new UnivariateFeatureSelectorModel(yield* model.attribute("selectedFeatures"));
  }

  private chosenTest() {
    if (!this.isSet("featureType") || !this.isSet("labelType"))
      throw new IllegalArgumentException(`${this.uid} needs a featureType and a labelType.`);
    const test = TESTS[this.getFeatureType()][this.getLabelType()];
    if (test) return test;
    throw new IllegalArgumentException(
      "There is no test of categorical features against a continuous label. Put the label into buckets first.",
    );
  }

  private checkedThreshold(): number {
    const mode = this.getSelectionMode();
    if (!this.isSet("selectionThreshold")) return USUAL_THRESHOLDS[mode];
    const threshold = this.getSelectionThreshold();
    const [isValid, expected] =
      mode === "numTopFeatures"
        ? [Number.isInteger(threshold) && threshold >= 1, "a whole number of 1 or more"]
        : [threshold >= 0 && threshold <= 1, "between 0 and 1"];
    if (isValid) return threshold;
    throw new IllegalArgumentException(
      `For the mode "${mode}", \`selectionThreshold\` should be ${expected}, not ${threshold}.`,
    );
  }
}
