// What the estimators that learn from one column of vectors have in common.
import { present } from "../../errors/conditions.ts";
import type { Metric } from "../../kernels/metrics.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import type { Vector } from "../../types/vectors.ts";
import { columnOf, columnsOf, expectNewColumns, type Input, VECTORS } from "../columns.ts";
import { Summarizer } from "../stat/summarizer.ts";

/** The column that `stage` reads, once the schema has been checked. */
export function vectorInputOf(
  stage: { getInputCol(): string; getOutputCol(): string },
  dataset: DataFrame,
): Input {
  const input = columnsOf(dataset).input(stage.getInputCol(), VECTORS);
  expectNewColumns(dataset, [stage.getOutputCol()]);
  return input;
}

/** Some of Summarizer's metrics of `input`, from one pass. */
export function* summarize<Name extends Exclude<Metric, "count">>(
  dataset: DataFrame,
  input: Input,
  metrics: readonly Name[],
): Task<Record<Name, Vector>> {
  const [row] = yield* frameOf(
    dataset.select(Summarizer.metrics(...metrics).summary(columnOf(input))),
  ).rows();
  return present(row)[0];
}
