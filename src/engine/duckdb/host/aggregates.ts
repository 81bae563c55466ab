import * as elementwise from "./grouped/elementwise.ts";
import { histogram } from "./grouped/sketches.ts";
import { frequentItems, quantiles, weightedPercentiles } from "./grouped/statistics.ts";
import { chiSquare, learn, pearson, spearman, vectorSummary } from "./vector-statistics.ts";

export const AGGREGATES = {
  ...elementwise,
  histogram,
  weightedPercentiles,
  chiSquare,
  frequentItems,
  learn,
  pearson,
  quantiles,
  spearman,
  vectorSummary,
};

export type AggregateName = keyof typeof AGGREGATES;
export type AggregateConfig<Name extends AggregateName> = Parameters<(typeof AGGREGATES)[Name]>[0];
