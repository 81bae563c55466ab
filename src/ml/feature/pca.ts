import type { RemoteModel } from "../../engine/engine.ts";
import { learner } from "../../kernels/learners/calls.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { DenseMatrix } from "../../types/matrices.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { PARAMS, PCAModel } from "./pca-model.ts";
import { learnFrom, vectorInputOf } from "./vector-input.ts";

/**
 * Learns the `k` directions in which a column of vectors varies most. For vectors of more than 25
 * slots, a component may point the opposite way to Spark's. Components of equal variance are not unique.
 *
 * @example
 * new PCA({ inputCol: "features", outputCol: "main", k: 2 }).fit(encoded).explainedVariance.size; // => 2
 */
export class PCA extends withParams(SparkEstimator<PCAModel>, PARAMS) {
  protected *learn(dataset: DataFrame): Task<PCAModel> {
    const [input, k] = [vectorInputOf(this, dataset), this.getK()];
    const [shares = [], pc = []] = yield* learnFrom(
      dataset,
      learner("principalComponents", k),
      input,
    );
    return new PCAModel(new DenseMatrix(pc.length / k, k, pc), shares);
  }

  protected override *fetch(model: RemoteModel): Task<PCAModel> {
    return new PCAModel(yield* model.attribute("pc"), yield* model.attribute("explainedVariance"));
  }
}
