// Tests of each slot of a column of vectors against a label. Each gives the p-values.
import { present } from "../../errors/conditions.ts";
import { learner } from "../../kernels/learners/calls.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import { avg, stddev } from "../../sql/functions/index.ts";
import { invoke } from "../../sql/functions/invoke.ts";
import { columnOf, columnsOf, type Input, NUMBERS } from "../columns.ts";
import { Summarizer } from "../stat/summarizer.ts";
import { featuresInputOf, learnFrom } from "./vector-input.ts";

export interface Labelled {
  readonly dataset: DataFrame;
  readonly features: Input;
  readonly label: Input;
}

/** The columns that `stage` reads, once the schema has been checked. */
export function labelledOf(
  stage: { getFeaturesCol(): string; getLabelCol(): string; getOutputCol(): string },
  dataset: DataFrame,
): Labelled {
  const features = featuresInputOf(stage, dataset);
  return { dataset, features, label: columnsOf(dataset).input(stage.getLabelCol(), NUMBERS) };
}

export function* chiSquareTest({ dataset, features, label }: Labelled): Task<number[]> {
  const tests = invoke("$chi_square", columnOf(features), columnOf(label));
  const [row] = yield* frameOf(dataset.select(tests.getField("pValue"))).rows();
  return present(row)[0];
}

export function* anovaTest({ dataset, features, label }: Labelled): Task<number[]> {
  return present((yield* learnFrom(dataset, learner("anova", null), features, label))[0]);
}

export function* regressionTest({ dataset, features, label }: Labelled): Task<number[]> {
  const [row] = yield* frameOf(
    dataset.select(
      Summarizer.metrics("mean", "std").summary(columnOf(features)),
      avg(columnOf(label)),
      stddev(columnOf(label)),
    ),
  ).rows();
  const [{ mean, std }, labelMean, labelStd] = present(row);
  const moments = { means: mean.toArray(), stds: std.toArray(), labelMean, labelStd };
  return present((yield* learnFrom(dataset, learner("regression", moments), features, label))[0]);
}
