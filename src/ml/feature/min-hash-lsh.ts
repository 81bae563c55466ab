import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { JavaRandom } from "../../kernels/java-random.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { withParams } from "../param/declaration.ts";
import { seedFor } from "../param/shared.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { LSH_PARAMS } from "./lsh-model.ts";
import { MinHashLSHModel, PRIME } from "./min-hash-lsh-model.ts";
import { vectorInputOf } from "./vector-input.ts";
import { vectorSizeOf } from "./vector-size.ts";

const PARAMS = { ...LSH_PARAMS, seed: seedFor("feature.MinHashLSH") };

/**
 * Draws hash functions for finding similar sets. A seed gives the ones that it gives in Spark.
 *
 * @example
 * const model = new MinHashLSH({ inputCol: "features", outputCol: "hashes", numHashTables: 5 }).fit(encoded);
 * model.approxSimilarityJoin(encoded, encoded, 0.5).columns; // => datasetA,datasetB,distCol
 */
export class MinHashLSH extends withParams(SparkEstimator<MinHashLSHModel>, PARAMS) {
  protected *learn(dataset: DataFrame): Task<MinHashLSHModel> {
    const size = yield* vectorSizeOf(dataset, vectorInputOf(this, dataset));
    if (size > PRIME)
      throw new IllegalArgumentException(
        `MinHashLSH takes vectors of up to ${PRIME} slots, not ${size}.`,
      );
    const random = new JavaRandom(BigInt(this.getSeed()));
    const drawPair = () => [1 + random.nextBelow(PRIME - 1), random.nextBelow(PRIME - 1)];
    return new MinHashLSHModel(Array.from({ length: this.getNumHashTables() }, drawPair).flat());
  }
}
