import { StandardScaler } from "iskra/ml/feature";

export const SCALERS = [
  [
    "StandardScaler",
    () => new StandardScaler({ inputCol: "dense", outputCol: "out", withMean: true }),
  ],
  [
    "StandardScaler of sparse vectors",
    () => new StandardScaler({ inputCol: "sparse", outputCol: "out" }),
  ],
];
