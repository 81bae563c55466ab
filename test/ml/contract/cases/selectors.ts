import {
  ChiSqSelector,
  UnivariateFeatureSelector,
  VarianceThresholdSelector,
  VectorIndexer,
  VectorSlicer,
} from "iskra/ml/feature";

const univariate = (params) =>
  new UnivariateFeatureSelector({
    featuresCol: "sparse",
    outputCol: "out",
    featureType: "continuous",
    ...params,
  });

export const SELECTORS = [
  [
    "VectorSlicer",
    () => new VectorSlicer({ inputCol: "sparse", outputCol: "out", indices: [4, 0, 1] }),
  ],
  [
    "VectorIndexer",
    () => new VectorIndexer({ inputCol: "dense", outputCol: "out", maxCategories: 4 }),
  ],
  [
    "VectorIndexer that keeps",
    () =>
      new VectorIndexer({
        inputCol: "sparse",
        outputCol: "out",
        maxCategories: 3,
        handleInvalid: "keep",
      }),
  ],
  [
    "ChiSqSelector",
    () => new ChiSqSelector({ featuresCol: "dense", outputCol: "out", numTopFeatures: 2 }),
  ],
  [
    "VarianceThresholdSelector",
    () => new VarianceThresholdSelector({ featuresCol: "dense", outputCol: "out" }),
  ],
  [
    "UnivariateFeatureSelector",
    () => univariate({ labelType: "categorical", selectionThreshold: 2 }),
  ],
  [
    "UnivariateFeatureSelector for amounts",
    () =>
      univariate({
        labelCol: "index",
        labelType: "continuous",
        selectionMode: "fdr",
        selectionThreshold: 0.2,
      }),
  ],
];
