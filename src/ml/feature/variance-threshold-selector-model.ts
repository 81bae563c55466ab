import type { Task } from "../../plan/task.ts";
import { param, withParams } from "../param/declaration.ts";
import { between, TypeConverters } from "../param/type-converters.ts";
import type { SavedFolder } from "../persistence/saved.ts";
import { COLUMNS, SelectorModel, savedSelection } from "./selector-model.ts";

export const PARAMS = {
  ...COLUMNS,
  varianceThreshold: param(
    between(0, Infinity, TypeConverters.toFloat),
    "The sample variance that a slot must exceed to be kept.",
    0,
  ),
};

/** Keeps the slots that a `VarianceThresholdSelector` chose. */
export class VarianceThresholdSelectorModel extends withParams(SelectorModel, PARAMS) {
  constructor(selectedFeatures: readonly number[]) {
    super();
    this.select(selectedFeatures);
  }

  static *_load(folder: SavedFolder): Task<VarianceThresholdSelectorModel> {
    return new VarianceThresholdSelectorModel(yield* savedSelection(folder));
  }
}
