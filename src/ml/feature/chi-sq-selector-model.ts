import type { Task } from "../../plan/task.ts";
import type { Attribute } from "../../types/ml-attributes.ts";
import { param, withParams } from "../param/declaration.ts";
import { labelCol } from "../param/shared.ts";
import { atLeast, between, TypeConverters } from "../param/type-converters.ts";
import type { SavedFolder } from "../persistence/saved.ts";
import { toSelectionMode } from "./selection.ts";
import { COLUMNS, SelectorModel, savedSelection } from "./selector-model.ts";

const toShare = between(0, 1, TypeConverters.toFloat);

export const PARAMS = {
  ...COLUMNS,
  labelCol,
  selectorType: param(
    toSelectionMode,
    "The rule that chooses, and so the name of the param that it reads.",
    "numTopFeatures",
  ),
  numTopFeatures: param(atLeast(1), "How many slots to keep, by rising p-value.", 50),
  percentile: param(toShare, "The share of the slots to keep, by rising p-value.", 0.1),
  fpr: param(toShare, "The false positive rate: a slot is kept if its p-value is below it.", 0.05),
  fdr: param(
    toShare,
    "The false discovery rate, held by the method of Benjamini and Hochberg.",
    0.05,
  ),
  fwe: param(toShare, "The family-wise error rate, which is shared out among the slots.", 0.05),
};

/** Keeps the slots that a `ChiSqSelector` chose. */
export class ChiSqSelectorModel extends withParams(SelectorModel, PARAMS) {
  protected override readonly usualSlot: Attribute = { type: "nominal" };

  constructor(selectedFeatures: readonly number[]) {
    super();
    this.select(selectedFeatures);
  }

  static *_load(folder: SavedFolder): Task<ChiSqSelectorModel> {
    return new ChiSqSelectorModel(yield* savedSelection(folder));
  }
}
