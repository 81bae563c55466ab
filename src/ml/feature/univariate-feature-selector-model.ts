import type { Task } from "../../plan/task.ts";
import { param, withParams } from "../param/declaration.ts";
import { labelCol } from "../param/shared.ts";
import { oneOf, TypeConverters } from "../param/type-converters.ts";
import type { SavedFolder } from "../persistence/saved.ts";
import { toSelectionMode } from "./selection.ts";
import { COLUMNS, SelectorModel, savedSelection } from "./selector-model.ts";

const toKind = oneOf("categorical", "continuous");

export const PARAMS = {
  ...COLUMNS,
  labelCol,
  featureType: param(toKind, "Whether the slots hold categories or amounts."),
  labelType: param(toKind, "Whether the label is a category or an amount."),
  selectionMode: param(
    toSelectionMode,
    "What selectionThreshold means: a count of slots, a share of them, or the false positive, false discovery or family-wise error rate.",
    "numTopFeatures",
  ),
  selectionThreshold: param(
    TypeConverters.toFloat,
    "The limit for selectionMode. Unless set, it is 50 for a count, 0.1 for a share and 0.05 for a rate.",
  ),
};

/** Keeps the slots that a `UnivariateFeatureSelector` chose. */
export class UnivariateFeatureSelectorModel extends withParams(SelectorModel, PARAMS) {
  constructor(selectedFeatures: readonly number[]) {
    super();
    this.select(selectedFeatures);
  }

  static *_load(folder: SavedFolder): Task<UnivariateFeatureSelectorModel> {
    return new UnivariateFeatureSelectorModel(yield* savedSelection(folder));
  }
}
