// Very wide vectors. The sparse ones come in two sizes with as many non-zeros, and then with ten times more.
import { SparkSession } from "iskra";
import { VectorAssembler } from "iskra/ml/feature";
import { Vectors } from "iskra/ml/linalg";
import { Correlation, Summarizer } from "iskra/ml/stat";
import * as F from "iskra/sql/functions";
import { isChosen, measure, SCALE, total } from "./report.js";

const spark = SparkSession.builder.getOrCreate();
const upTo = (length) => Array.from({ length }, (_, at) => at);
const ROWS = Math.round(100_000 * SCALE);

function cached(df) {
  df.cache().count();
  return df;
}

/** Each row has the values 1 to `count`, in slots that are spread evenly from its own start. */
function sparse(size, count) {
  const step = Math.floor(size / count);
  const vectorOf = (row) =>
    Vectors.sparse(
      size,
      upTo(count).map((at) => at * step + ((row * 7919) % step)),
      upTo(count).map((at) => at + 1),
    );
  return cached(
    spark.createDataFrame(
      upTo(ROWS).map((row) => [vectorOf(row)]),
      ["features"],
    ),
  );
}

function measureSummarizer(workload, size, count) {
  if (!isChosen(workload)) return;
  const df = sparse(size, count);
  const run = () =>
    df.select(Summarizer.metrics("mean", "variance").summary(F.col("features"))).first()[0];
  measure(workload, run, ({ mean }) => total(mean.toArray()), (count * (count + 1)) / 2);
}

function measureCorrelation(workload, dfOf, perfectPairs) {
  if (!isChosen(workload)) return;
  const df = dfOf();
  const countPerfect = ({ values }) => values.filter((r) => r > 1 - 1e-9).length;
  measure(workload, () => Correlation.corr(df, "features").head()[0], countPerfect, perfectPairs);
}

measureSummarizer("summarizer: 2^10 slots with 10 non-zeros", 2 ** 10, 10);
measureSummarizer("summarizer: 2^20 slots with 10 non-zeros", 2 ** 20, 10);
measureSummarizer("summarizer: 2^20 slots with 100 non-zeros", 2 ** 20, 100);
// Slots that are filled in the same rows correlate perfectly, and no others do.
measureCorrelation("pearson: 2000 slots with 10 non-zeros", () => sparse(2000, 10), 2000 * 10);
measureCorrelation("pearson: 2000 slots with 100 non-zeros", () => sparse(2000, 100), 2000 * 100);
measureCorrelation(
  "pearson: 2000 dense slots in a tenth of the rows",
  () => {
    const inputCols = upTo(2000).map((at) => `x${at}`);
    const waves = inputCols.map((name, at) => `sin(id * ${1 + (at >> 1)}D) + ${at} ${name}`);
    return new VectorAssembler({ inputCols, outputCol: "features" }).transform(
      cached(spark.range(Math.round(ROWS / 10)).selectExpr(waves)),
    );
  },
  2000 * 2,
);
