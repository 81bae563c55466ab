import type { RemoteModel } from "../../engine/engine.ts";
import { learner } from "../../kernels/learners/calls.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { IDFModel, PARAMS } from "./idf-model.ts";
import { learnFrom, vectorInputOf } from "./vector-input.ts";

/**
 * Learns a weight for each term from vectors of frequencies: the fewer documents have it, the higher.
 *
 * @example
 * new IDF({ inputCol: "features", outputCol: "weighted" }).fit(encoded).idf.size; // => 3
 */
export class IDF extends withParams(SparkEstimator<IDFModel>, PARAMS) {
  protected override *fetch(model: RemoteModel): Task<IDFModel> {
    return new IDFModel(
      yield* model.attribute("idf"),
      yield* model.attribute("docFreq"),
      yield* model.attribute("numDocs"),
    );
  }

  protected *learn(dataset: DataFrame): Task<IDFModel> {
    const input = vectorInputOf(this, dataset);
    const [counts = [], [total = 0] = []] = yield* learnFrom(
      dataset,
      learner("documentFrequencies", null),
      input,
    );
    const least = this.getMinDocFreq();
    return new IDFModel(
      counts.map((count) => (count < least ? 0 : Math.log((total + 1) / (count + 1)))),
      counts.map((count) => (count < least ? 0 : count)),
      total,
    );
  }
}
