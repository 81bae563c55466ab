import { SparkException } from "../../errors/exceptions.ts";
import type { Task } from "../../plan/task.ts";
import type { Column } from "../../sql/column.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import {
  array,
  avg,
  col,
  isnan,
  min,
  posexplode,
  struct,
  when,
} from "../../sql/functions/index.ts";
import { float } from "../../types/float.ts";
import { columnOf, columnsOf } from "../columns.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { quantilesOf } from "./column-quantiles.ts";
import { ImputerModel, imputedColumnsOf, PARAMS } from "./imputer-model.ts";

/**
 * Learns a number to fill the gaps of each column with, from the values that are no gap and not NaN.
 *
 * @example
 * new Imputer({ inputCol: "body_mass_g", outputCol: "mass", strategy: "median" }).fit(birds).surrogateDF.show();
 */
export class Imputer extends withParams(SparkEstimator<ImputerModel>, PARAMS) {
  protected override readonly runsByName = false;

  protected *learn(dataset: DataFrame): Task<ImputerModel> {
    const inputs = imputedColumnsOf(this, columnsOf(dataset)).map(({ input }) => input);
    const missing = this.getMissingValue();
    const known = inputs
      .map(columnOf)
      .map((value) => when(value.neq(float(missing)).and(isnan(value).not()), value));
    const surrogates = yield* this.surrogatesOf(dataset, known);
    return new ImputerModel(
      inputs.map(({ name }, at) => {
        const surrogate = surrogates[at];
        if (typeof surrogate === "number" && !Number.isNaN(surrogate)) return [name, surrogate];
        throw new SparkException(
          `\`${name}\` has no ${this.getStrategy()} once nulls, NaN and the missingValue (${missing}) are left out.`,
        );
      }),
    );
  }

  private *surrogatesOf(dataset: DataFrame, columns: Column[]): Task<readonly unknown[]> {
    switch (this.getStrategy()) {
      case "mean":
        return (yield* frameOf(
          dataset.select(columns.map((column) => avg(column))),
        ).cells()).flat();
      case "median": {
        const quantiles = yield* quantilesOf(dataset, columns, [0.5], this.getRelativeError());
        return quantiles.map(([median]) => median);
      }
      case "mode":
        return yield* modesOf(dataset, columns);
    }
  }
}

/** The columns are stacked, so that one scan counts them all. */
function* modesOf(dataset: DataFrame, columns: Column[]): Task<unknown[]> {
  const modes = dataset
    .select(posexplode(array(columns)).alias("position", "value"))
    .filter(col("value").isNotNull())
    .groupBy("position", "value")
    .count()
    .groupBy("position")
    .agg(min(struct(col("count").negate(), "value")).getField("value"));
  const found = new Map((yield* frameOf(modes).cells()).map(([at, mode]) => [at, mode]));
  return columns.map((_, at) => found.get(at));
}
