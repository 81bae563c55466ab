import { Pipeline } from "iskra/ml";
import {
  IndexToString,
  OneHotEncoder,
  StandardScaler,
  StringIndexer,
  VectorAssembler,
  VectorSizeHint,
} from "iskra/ml/feature";

const pipeline = (handleInvalid) =>
  new Pipeline({
    stages: [
      new StringIndexer({ inputCol: "tree", outputCol: "t", handleInvalid }),
      new Pipeline({ stages: [new OneHotEncoder({ inputCol: "t", outputCol: "flags" })] }),
      new VectorAssembler({ inputCols: ["rings", "flags"], outputCol: "v", handleInvalid }),
      new StandardScaler({ inputCol: "v", outputCol: "out" }),
      new IndexToString({ inputCol: "t", outputCol: "back" }),
    ],
  });

export const CATEGORIES = [
  ["StringIndexer", () => new StringIndexer({ inputCol: "tree", outputCol: "out" })],
  [
    "StringIndexer of numbers",
    () =>
      new StringIndexer({
        inputCols: ["rings", "gap"],
        outputCols: ["a", "b"],
        handleInvalid: "skip",
      }),
  ],
  [
    "IndexToString",
    () => new IndexToString({ inputCol: "index", outputCol: "out", labels: ["a", "b", "c"] }),
  ],
  [
    "OneHotEncoder",
    () => new OneHotEncoder({ inputCols: ["index", "rings"], outputCols: ["a", "b"] }),
  ],
  [
    "VectorAssembler",
    () =>
      new VectorAssembler({
        inputCols: ["gap", "sparse", "rings"],
        outputCol: "out",
        handleInvalid: "skip",
      }),
  ],
  ["VectorSizeHint", () => new VectorSizeHint({ inputCol: "dense", size: 4 })],
  ["Pipeline", () => pipeline("error")],
  ["Pipeline that keeps", () => pipeline("keep")],
];
