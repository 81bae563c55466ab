import type { RemoteModel } from "../../engine/engine.ts";
import { learner } from "../../kernels/learners/calls.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { PARAMS, VectorIndexerModel } from "./vector-indexer-model.ts";
import { learnFrom, vectorInputOf } from "./vector-input.ts";

/**
 * Finds the slots that have few distinct values, and learns an index for each of those values. They
 * are numbered in rising order, but for 0, which comes first so that sparse vectors stay sparse.
 *
 * @example
 * new VectorIndexer({ inputCol: "features", outputCol: "indexed", maxCategories: 2 }).fit(encoded).categoryMaps.size; // => 2
 */
export class VectorIndexer extends withParams(SparkEstimator<VectorIndexerModel>, PARAMS) {
  protected *learn(dataset: DataFrame): Task<VectorIndexerModel> {
    const slots = yield* learnFrom(
      dataset,
      learner("slotCategories", this.getMaxCategories()),
      vectorInputOf(this, dataset),
    );
    const maps = new Map<number, Map<number, number>>();
    for (const [slot, values] of slots.entries())
      if (values.length > 0) maps.set(slot, new Map(values.map((value, index) => [value, index])));
    return new VectorIndexerModel(slots.length, maps);
  }

  protected override *fetch(model: RemoteModel): Task<VectorIndexerModel> {
    const maps = new Map<number, Map<number, number>>();
    for (const [slot, value, index] of yield* model.table("categoryMapsDF"))
      maps.set(slot, (maps.get(slot) ?? new Map()).set(value, index));
    return new VectorIndexerModel(yield* model.attribute("numFeatures"), maps);
  }
}
