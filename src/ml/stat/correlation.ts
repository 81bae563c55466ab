import { expectText } from "../../calls/arguments.ts";
import {
  type AsyncOptionals,
  type Optionals,
  readOptionals,
  runTwin,
} from "../../calls/optionals.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import { runBlocking } from "../../plan/drivers.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";

interface Options {
  /** "pearson" unless given. "spearman" correlates ranks, and holds the column in memory to find them. */
  method?: "pearson" | "spearman";
}

function correlate(
  dataset: DataFrame,
  column: string,
  options: readonly unknown[],
): Task<DataFrame> {
  const { core, plan } = frameOf(dataset);
  const { method = "pearson" } = readOptionals("corr", ["method"], options);
  if (method !== "pearson" && method !== "spearman") {
    throw new IllegalArgumentException(
      `The method is "pearson" or "spearman", not ${describeValue(method)}.`,
    );
  }
  return core.open({
    kind: "correlation",
    input: plan,
    name: expectText(column, "column"),
    method,
  });
}

/** Correlations among the slots of a column of vectors. */
export const Correlation = {
  /**
   * One row with the matrix of all pairs of slots. It reads the data at once.
   *
   * @example
   * Correlation.corr(encoded, "features", "spearman").show({ truncate: false });
   */
  corr(dataset: DataFrame, column: string, ...options: Optionals<Options, ["method"]>): DataFrame {
    return runBlocking(correlate(dataset, column, options));
  },

  /** `corr`, without blocking. */
  corrAsync(
    dataset: DataFrame,
    column: string,
    ...options: AsyncOptionals<Options, ["method"]>
  ): Promise<DataFrame> {
    return runTwin(options, (rest) => correlate(dataset, column, rest));
  },
};
