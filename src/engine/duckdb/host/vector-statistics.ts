import { ChiSquare } from "../../../kernels/chi-square.ts";
import { type Features, featuresOf } from "../../../kernels/features.ts";
import { learningOf } from "../../../kernels/learners/calls.ts";
import type { Metric } from "../../../kernels/metrics.ts";
import { Pearson } from "../../../kernels/pearson.ts";
import { Spearman } from "../../../kernels/spearman.ts";
import { VectorSummary } from "../../../kernels/vector-summary.ts";
import type { KernelCall } from "../../../plan/code.ts";
import type { Batch } from "../../../types/cell.ts";
import { denseVectorCell, type MatrixCell, numbersIn } from "../../../types/linalg-cells.ts";
import type { HostAggregate } from "./definition.ts";
import { blocksOf, doublesOf, expectNoGaps, type VectorPart } from "./vector-parts.ts";

/** The arguments are the parts of a vector, and then maybe one double: a weight or a label. */
export interface Layout {
  readonly parts: readonly VectorPart[];
}

/** A kernel that has seen for itself that no column holds NaN says so, which saves a search. */
type Add = (features: Features, beside: Float64Array | undefined) => unknown;

function feeding({ parts }: Layout, add: Add): (batch: Batch) => void {
  return ({ length, columns }) => {
    const beside = columns[parts.length];
    let isClean: unknown;
    try {
      isClean = add(featuresOf(length, blocksOf(parts, columns)), beside && doublesOf(beside));
    } finally {
      // The assembler's error comes before any of the kernel's. Beside a stored vector, numbers may
      // have become entries, for which the kernel does not vouch.
      if (isClean !== true || parts.some(({ kind }) => kind === "stored"))
        expectNoGaps(parts, columns);
    }
  };
}

export const vectorSummary: HostAggregate<Layout & { metrics: readonly Metric[] }> =
  (config) => () => {
    const summary = new VectorSummary();
    return {
      add: feeding(config, (features, weights) => summary.add(features, weights)),
      finish: () =>
        config.metrics.map((metric) =>
          metric === "count" ? BigInt(summary.count) : denseVectorCell(summary.read(metric)),
        ),
    };
  };

function correlation(Kernel: typeof Pearson | typeof Spearman): HostAggregate<Layout> {
  return (layout) => () => {
    const kernel = new Kernel();
    return {
      add: feeding(layout, (features) => kernel.add(features)),
      finish(): MatrixCell {
        const { size, values } = kernel.result();
        return [1, size, size, null, null, numbersIn(values), false];
      },
    };
  };
}

export const pearson = correlation(Pearson);
export const spearman = correlation(Spearman);

export const chiSquare: HostAggregate<Layout> = (layout) => () => {
  const kernel = new ChiSquare();
  return {
    add: feeding(layout, (features, labels) => kernel.add(features, labels ?? [])),
    finish: () =>
      kernel.result().map((test) => [test.pValue, test.degreesOfFreedom, test.statistic]),
  };
};

export const learn: HostAggregate<Layout & { learner: KernelCall }> = (config) => () => {
  const learning = learningOf(config.learner);
  return {
    add: feeding(config, (features, labels) => learning.add(features, labels ?? [])),
    finish: () => learning.finish().map((numbers) => Array.from(numbers)),
  };
};
