import { present } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { columnOf, columnsOf, expectNewColumns, NUMBERS } from "../columns.ts";
import { Estimator } from "../estimator.ts";
import { param, withParams } from "../param/declaration.ts";
import { relativeError } from "../param/shared.ts";
import { atLeast, listOf } from "../param/type-converters.ts";
import { Bucketizer, handleInvalid } from "./bucketizer.ts";
import { COLUMN_PAIRS, settingPairsOf } from "./column-pairs.ts";
import { quantilesOf } from "./column-quantiles.ts";

const PARAMS = {
  ...COLUMN_PAIRS,
  handleInvalid,
  relativeError,
  numBuckets: param(atLeast(2), "How many buckets to make. Ties in the data may leave fewer.", 2),
  numBucketsArray: param(listOf(atLeast(2)), "The number of buckets for each of inputCols."),
};

/**
 * Learns a `Bucketizer` whose buckets hold about equally many rows. Nulls and NaN do not count.
 *
 * @example
 * new QuantileDiscretizer({ inputCol: "body_mass_g", outputCol: "half" }).fit(birds).getSplits().length; // => 3
 */
export class QuantileDiscretizer extends withParams(Estimator<Bucketizer>, PARAMS) {
  protected *_fit(dataset: DataFrame): Task<Bucketizer> {
    const pairs = settingPairsOf(this, this.numBuckets, this.numBucketsArray);
    const values = pairs.map(({ input }) => columnOf(columnsOf(dataset).input(input, NUMBERS)));
    const outputCols = pairs.map(({ output }) => output);
    expectNewColumns(dataset, outputCols);

    const shares = [...new Set(pairs.flatMap(({ setting }) => innerShares(setting)))];
    const found = yield* quantilesOf(dataset, values, shares, this.getRelativeError());
    const splitsArray = pairs.map(({ input, setting }, column) => {
      const quantiles = new Map(found[column]?.map((quantile, at) => [shares[at], quantile]));
      if (quantiles.size === 0)
        throw new IllegalArgumentException(`\`${input}\` has no number to find buckets from.`);
      const inner = innerShares(setting).map((share) => present(quantiles.get(share)));
      // A set also turns -0 into 0, as Spark does.
      return [...new Set([-Infinity, ...inner, Infinity])];
    });
    const columns = this.isSet("inputCol")
      ? {
          inputCol: this.getInputCol(),
          outputCol: this.getOutputCol(),
          splits: present(splitsArray[0]),
        }
      : { inputCols: this.getInputCols(), outputCols, splitsArray };
    return new Bucketizer({ ...columns, handleInvalid: this.getHandleInvalid() });
  }
}

/** The share of the rows that lies below each edge between two buckets. */
function innerShares(buckets: number): number[] {
  return Array.from({ length: buckets - 1 }, (_, at) => (at + 1) / buckets);
}
