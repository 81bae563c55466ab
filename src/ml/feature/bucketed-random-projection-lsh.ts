import { JavaRandom } from "../../kernels/java-random.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { DenseMatrix } from "../../types/matrices.ts";
import { withParams } from "../param/declaration.ts";
import { seedFor } from "../param/shared.ts";
import { SparkEstimator } from "../spark-stage.ts";
import {
  BucketedRandomProjectionLSHModel,
  bucketLength,
} from "./bucketed-random-projection-lsh-model.ts";
import { LSH_PARAMS } from "./lsh-model.ts";
import { vectorInputOf } from "./vector-input.ts";
import { vectorSizeOf } from "./vector-size.ts";

const PARAMS = {
  ...LSH_PARAMS,
  bucketLength,
  seed: seedFor("feature.BucketedRandomProjectionLSH"),
};

/**
 * Draws directions for finding near points. A seed gives the ones that it gives in Spark.
 *
 * @example
 * const lsh = new BucketedRandomProjectionLSH({ inputCol: "features", outputCol: "hashes", bucketLength: 500 });
 * lsh.fit(encoded).approxNearestNeighbors(encoded, [1, 0, 3800], 2).show();
 */
export class BucketedRandomProjectionLSH extends withParams(
  SparkEstimator<BucketedRandomProjectionLSHModel>,
  PARAMS,
) {
  protected *learn(dataset: DataFrame): Task<BucketedRandomProjectionLSHModel> {
    const size = yield* vectorSizeOf(dataset, vectorInputOf(this, dataset));
    const random = new JavaRandom(BigInt(this.getSeed()));
    const directions = Array.from({ length: this.getNumHashTables() }, () => {
      const draws = Array.from({ length: size }, () => random.nextGaussian());
      const scale = 1 / Math.sqrt(draws.reduce((sum, draw) => sum + draw * draw, 0));
      return draws.map((draw) => draw * scale);
    });
    return new BucketedRandomProjectionLSHModel(
      new DenseMatrix(directions.length, size, directions.flat(), true),
    );
  }
}
