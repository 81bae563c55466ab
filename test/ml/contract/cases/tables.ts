import { RFormula, SQLTransformer, TargetEncoder } from "iskra/ml/feature";

export const TABLES = [
  [
    "TargetEncoder",
    () =>
      new TargetEncoder({
        inputCols: ["rings", "index"],
        outputCols: ["out", "more"],
        smoothing: 1.5,
        handleInvalid: "keep",
      }),
  ],
  [
    "RFormula",
    () => new RFormula({ formula: "rings ~ tree * height + dense + soil - 1", labelCol: "out" }),
  ],
  [
    "SQLTransformer",
    () => new SQLTransformer({ statement: "SELECT id, height * rings AS out FROM __THIS__" }),
    { refusesRows: true },
  ],
];
