import { expectBoolean, expectText } from "../../calls/arguments.ts";
import {
  type AsyncOptionals,
  type Optionals,
  readOptionals,
  runTwin,
} from "../../calls/optionals.ts";
import { runBlocking } from "../../plan/drivers.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import { columnsOf, NUMBERS, VECTORS } from "../columns.ts";

interface Options {
  /** Whether to give a row for each feature, instead of one row of vectors. */
  flatten?: boolean;
}

function test(
  dataset: DataFrame,
  featuresCol: string,
  labelCol: string,
  options: readonly unknown[],
): Task<DataFrame> {
  const { core, plan } = frameOf(dataset);
  const { flatten = false } = readOptionals("test", ["flatten"], options);
  const names = [expectText(featuresCol, "featuresCol"), expectText(labelCol, "labelCol")] as const;
  // A cluster makes these checks itself.
  if (!core.engine.stages) {
    columnsOf(dataset).input(featuresCol, VECTORS);
    columnsOf(dataset).input(labelCol, NUMBERS);
  }
  return core.open({
    kind: "chiSquareTest",
    input: plan,
    names,
    flatten: expectBoolean(flatten, "flatten"),
  });
}

/** Pearson's test of independence, for categorical features and a categorical label. */
export const ChiSquareTest = {
  /**
   * The p-value, the degrees of freedom and the statistic of each feature. It reads the data at once.
   *
   * @example
   * ChiSquareTest.test(encoded, "islandVector", "label", { flatten: true }).show();
   */
  test(
    dataset: DataFrame,
    featuresCol: string,
    labelCol: string,
    ...options: Optionals<Options, ["flatten"]>
  ): DataFrame {
    return runBlocking(test(dataset, featuresCol, labelCol, options));
  },

  /** `test`, without blocking. */
  testAsync(
    dataset: DataFrame,
    featuresCol: string,
    labelCol: string,
    ...options: AsyncOptionals<Options, ["flatten"]>
  ): Promise<DataFrame> {
    return runTwin(options, (rest) => test(dataset, featuresCol, labelCol, rest));
  },
};
