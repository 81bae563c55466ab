import {
  MaxAbsScaler,
  MinMaxScaler,
  Normalizer,
  RobustScaler,
  StandardScaler,
} from "iskra/ml/feature";

export const SCALERS = [
  [
    "StandardScaler",
    () => new StandardScaler({ inputCol: "dense", outputCol: "out", withMean: true }),
  ],
  [
    "StandardScaler of sparse vectors",
    () => new StandardScaler({ inputCol: "sparse", outputCol: "out" }),
  ],
  ["MinMaxScaler", () => new MinMaxScaler({ inputCol: "sparse", outputCol: "out", max: 2 })],
  ["MaxAbsScaler", () => new MaxAbsScaler({ inputCol: "sparse", outputCol: "out" })],
  [
    "RobustScaler",
    () =>
      new RobustScaler({ inputCol: "sparse", outputCol: "out", withCentering: true, lower: 0.1 }),
  ],
  ["Normalizer", () => new Normalizer({ inputCol: "dense", outputCol: "out", p: 3 })],
];
