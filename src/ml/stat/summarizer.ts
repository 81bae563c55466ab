import { type Rest, restOf } from "../../calls/arguments.ts";
import { type Optionals, readOptionals } from "../../calls/optionals.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { type Metric, metricOf } from "../../kernels/metrics.ts";
import { Column } from "../../sql/column.ts";
import { columnText } from "../../sql/column-text.ts";
import { expressionOf } from "../../sql/contents.ts";
import { DOUBLE, STRING } from "../../types/standard-types.ts";
import { listConstant } from "../list-constant.ts";

type Weight = Optionals<{ weightCol?: Column }, ["weightCol"]>;

const UNIT_WEIGHT = new Column({ kind: "literal", type: DOUBLE, cell: 1 });

/** A choice of metrics, to be computed together. `Summarizer.metrics` makes one. */
export class SummaryBuilder {
  readonly #metrics: readonly Metric[];

  constructor(metrics: readonly Metric[]) {
    if (metrics.length === 0)
      throw new IllegalArgumentException('Name at least one metric, such as "mean".');
    this.#metrics = metrics;
  }

  /** An aggregate that gives a struct with a field for each metric. Rows of no weight are left out. */
  summary(featuresCol: Column, ...options: Weight): Column {
    const { weightCol = UNIT_WEIGHT } = readOptionals("summary", ["weightCol"], options);
    const args = [
      expressionOf(listConstant(this.#metrics, STRING)),
      expressionOf(featuresCol, "featuresCol"),
      expressionOf(weightCol, "weightCol"),
    ];
    return new Column({ kind: "call", name: "aggregate_metrics", args });
  }
}

function single(metric: Metric): (col: Column, ...options: Weight) => Column {
  return (col, ...options) =>
    new SummaryBuilder([metric])
      .summary(col, ...options)
      .getField(metric)
      .alias(`${metric}(${columnText(expressionOf(col))})`);
}

/**
 * Aggregates that describe each slot of a column of vectors. Each takes a column of weights too.
 *
 * @example
 * encoded.groupBy("species").agg(Summarizer.metrics("mean", "std").summary(F.col("features")));
 */
export const Summarizer = {
  /** Several metrics, from one pass over the rows. */
  metrics: (...metrics: Rest<Metric>): SummaryBuilder =>
    new SummaryBuilder(restOf(metrics).map(metricOf)),
  /** The weighted mean. */
  mean: single("mean"),
  /** The weighted sum. */
  sum: single("sum"),
  /** The sample variance. Weights say how reliable a row is, not how often it occurs. */
  variance: single("variance"),
  /** The square root of the variance. */
  std: single("std"),
  /** The number of rows whose weight is not zero. */
  count: single("count"),
  /** The number of rows in which the slot is not zero. */
  numNonZeros: single("numNonZeros"),
  /** The largest value, NaN aside. */
  max: single("max"),
  /** The smallest value, NaN aside. */
  min: single("min"),
  /** The weighted sum of the absolute values. */
  normL1: single("normL1"),
  /** The square root of the weighted sum of squares. */
  normL2: single("normL2"),
};
