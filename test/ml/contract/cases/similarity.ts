import { BucketedRandomProjectionLSH, MinHashLSH } from "iskra/ml/feature";

export const SIMILARITY = [
  [
    "BucketedRandomProjectionLSH",
    () =>
      new BucketedRandomProjectionLSH({
        inputCol: "dense",
        outputCol: "out",
        bucketLength: 0.75,
        numHashTables: 3,
        seed: -5,
      }),
  ],
  [
    "MinHashLSH",
    () =>
      new MinHashLSH({
        inputCol: "sparse",
        outputCol: "out",
        numHashTables: 3,
        seed: 2n ** 60n + 1n,
      }),
  ],
];
