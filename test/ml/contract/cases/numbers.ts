import { Pipeline } from "iskra/ml";
import { Binarizer, Bucketizer, Imputer, QuantileDiscretizer } from "iskra/ml/feature";

export const NUMBERS = [
  ["Binarizer", () => new Binarizer({ inputCol: "gap", outputCol: "out", threshold: 2 })],
  [
    "Binarizer of vectors",
    () =>
      new Pipeline({
        stages: [
          new Binarizer({
            inputCols: ["sparse", "dense"],
            outputCols: ["a", "b"],
            thresholds: [3, -1],
          }),
        ],
      }),
  ],
  [
    "Bucketizer",
    () =>
      new Bucketizer({
        inputCols: ["rings", "gap"],
        outputCols: ["a", "b"],
        splitsArray: [
          [1, 3, 7],
          [-Infinity, 4, 1e7],
        ],
        handleInvalid: "skip",
      }),
  ],
  [
    "QuantileDiscretizer",
    () =>
      new QuantileDiscretizer({
        inputCol: "gap",
        outputCol: "out",
        numBuckets: 3,
        handleInvalid: "keep",
      }),
  ],
  ["Imputer", () => new Imputer({ inputCols: ["gap", "rings"], outputCols: ["out", "whole"] })],
  [
    "Imputer of modes",
    () =>
      new Imputer({
        inputCols: ["gap", "rings"],
        outputCols: ["out", "whole"],
        strategy: "mode",
        missingValue: 4,
      }),
  ],
];
