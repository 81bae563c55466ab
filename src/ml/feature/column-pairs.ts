import { present } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import type { MembersOf } from "../param/declaration.ts";
import type { Param } from "../param/param.ts";
import type { Params } from "../param/params.ts";
import { inputCol, inputCols, outputCol, outputCols } from "../param/shared.ts";

/** The params of a stage that works on one column, or on several alike. */
export const COLUMN_PAIRS = { inputCol, inputCols, outputCol, outputCols };

type Stage = Params & MembersOf<typeof COLUMN_PAIRS>;

export interface ColumnPair {
  readonly input: string;
  readonly output: string;
}

/** The columns that `stage` reads and adds, by whichever of the two forms was set. */
export function columnPairsOf(stage: Stage): ColumnPair[] {
  const given = Object.keys(COLUMN_PAIRS)
    .filter((name) => stage.isSet(name))
    .join(", ");
  if (given === "inputCol" || given === "inputCol, outputCol") {
    return [{ input: stage.getInputCol(), output: stage.getOutputCol() }];
  }
  if (given !== "inputCols, outputCols") {
    throw new IllegalArgumentException(
      `${stage.uid} needs inputCol and maybe outputCol, or else inputCols and outputCols. It has ${given || "none of them"}.`,
    );
  }
  const [inputs, outputs] = [stage.getInputCols(), stage.getOutputCols()];
  if (inputs.length !== outputs.length) {
    throw new IllegalArgumentException(
      `${stage.uid} has ${inputs.length} inputCols and ${outputs.length} outputCols. Give one of each for every column.`,
    );
  }
  return inputs.map((input, at) => ({ input, output: present(outputs[at]) }));
}

/** The column pairs of a model, each with what the model has learnt for it. */
export function learntPairsOf<Learnt>(
  model: Stage,
  learnt: readonly Learnt[],
): (ColumnPair & { learnt: Learnt })[] {
  const pairs = columnPairsOf(model);
  if (pairs.length > learnt.length) {
    throw new IllegalArgumentException(
      `${model.uid} knows ${learnt.length} columns, and is set to read ${pairs.length}.`,
    );
  }
  return pairs.map((pair, at) => ({ ...pair, learnt: present(learnt[at]) }));
}

/** The column pairs, each with its own setting from `each`, or else with the one of `all`. */
export function settingPairsOf<Setting>(
  stage: Stage,
  all: Param<Setting>,
  each: Param<Setting[]>,
): (ColumnPair & { setting: Setting })[] {
  const pairs = columnPairsOf(stage);
  const isSingle = stage.isSet("inputCol");
  if (!stage.isSet(each) && (stage.hasDefault(all) || (isSingle && stage.isSet(all))))
    return pairs.map((pair) => ({ ...pair, setting: stage.getOrDefault(all) }));
  if (isSingle)
    throw new IllegalArgumentException(
      `With inputCol, ${stage.uid} takes ${all.name} and not ${each.name}.`,
    );
  if (stage.isSet(all) || !stage.isSet(each) || stage.getOrDefault(each).length !== pairs.length) {
    throw new IllegalArgumentException(
      `With ${pairs.length} inputCols, ${stage.uid} takes as many items in ${each.name}, and no ${all.name} beside them.`,
    );
  }
  return pairs.map((pair, at) => ({ ...pair, setting: present(stage.getOrDefault(each)[at]) }));
}

/** The end of a model's text in Spark: how many columns it has, in the form for several. */
export function columnCountsText(model: Stage): string {
  const inputs = model.isSet("inputCols") ? `, numInputCols=${model.getInputCols().length}` : "";
  return model.isSet("outputCols")
    ? `${inputs}, numOutputCols=${model.getOutputCols().length}`
    : inputs;
}
