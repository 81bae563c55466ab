// What the estimators that learn from one column of vectors have in common.
import { present } from "../../errors/conditions.ts";
import { FlatVector } from "../../kernels/flat-vector.ts";
import type { Metric } from "../../kernels/metrics.ts";
import type { KernelCall } from "../../plan/code.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import { DenseVector, SparseVector, type Vector } from "../../types/vectors.ts";
import { columnOf, columnsOf, expectNewColumns, type Input, VECTORS } from "../columns.ts";
import { learnerColumn } from "../mapping.ts";
import { Summarizer } from "../stat/summarizer.ts";

/** The column that `stage` reads, once the schema has been checked. */
export function vectorInputOf(
  stage: { getInputCol(): string; getOutputCol(): string },
  dataset: DataFrame,
): Input {
  return checkedInput(dataset, stage.getInputCol(), stage.getOutputCol());
}

/** The same, for a stage that calls it `featuresCol`. */
export function featuresInputOf(
  stage: { getFeaturesCol(): string; getOutputCol(): string },
  dataset: DataFrame,
): Input {
  return checkedInput(dataset, stage.getFeaturesCol(), stage.getOutputCol());
}

function checkedInput(dataset: DataFrame, name: string, output: string): Input {
  const input = columnsOf(dataset).input(name, VECTORS);
  expectNewColumns(dataset, [output]);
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

/** What `learner` finds in one pass over the vectors, and their labels if it takes any. */
export function* learnFrom(
  dataset: DataFrame,
  learner: KernelCall,
  ...inputs: [vectors: Input] | [vectors: Input, labels: Input]
): Task<number[][]> {
  const [row] = yield* frameOf(dataset.select(learnerColumn(learner, inputs.map(columnOf)))).rows();
  return present(row)[0];
}

/** A vector of `elements`, dense or sparse as Spark's models keep it. */
export function compressedVector(elements: Iterable<number>): Vector {
  const [kind, size, indices, values] = new FlatVector()
    .load([1, null, null, [...elements]])
    .compress()
    .toCell();
  return kind === 1 ? new DenseVector(values) : new SparseVector(size, indices, values);
}
