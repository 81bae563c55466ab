import { Pipeline } from "iskra/ml";
import {
  DCT,
  ElementwiseProduct,
  Interaction,
  PCA,
  PolynomialExpansion,
  StringIndexer,
  VectorAssembler,
  VectorSizeHint,
} from "iskra/ml/feature";

export const PRODUCTS = [
  ["Interaction", () => new Interaction({ inputCols: ["height", "rings"], outputCol: "out" })],
  [
    "Interaction of categories",
    () =>
      new Pipeline({
        stages: [
          new StringIndexer({ inputCols: ["tree", "soil"], outputCols: ["t", "s"] }),
          new VectorSizeHint({ inputCol: "sparse", size: 5 }),
          new VectorAssembler({ inputCols: ["s", "sparse"], outputCol: "v" }),
          new Interaction({ inputCols: ["t", "v", "label"], outputCol: "out" }),
        ],
      }),
  ],
  [
    "ElementwiseProduct",
    () =>
      new ElementwiseProduct({
        inputCol: "sparse",
        outputCol: "out",
        scalingVec: [2, 0, -1, 0.5, 3],
      }),
  ],
  [
    "PolynomialExpansion",
    () => new PolynomialExpansion({ inputCol: "sparse", outputCol: "out", degree: 3 }),
  ],
  ["DCT", () => new DCT({ inputCol: "sparse", outputCol: "out" })],
  ["PCA", () => new PCA({ inputCol: "sparse", outputCol: "out", k: 3 })],
];
