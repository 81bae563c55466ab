import { Pipeline } from "iskra/ml";
import { Interaction, StringIndexer, VectorAssembler, VectorSizeHint } from "iskra/ml/feature";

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
];
