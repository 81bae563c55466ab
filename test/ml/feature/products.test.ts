import fc from "fast-check";
import { Pipeline } from "iskra/ml";
import {
  DCT,
  Interaction,
  PolynomialExpansion,
  VectorAssembler,
  VectorSlicer,
} from "iskra/ml/feature";
import { Vectors } from "iskra/ml/linalg";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../support/closeness.ts";
import { newSession } from "../../support/session.ts";
import {
  elements,
  labelledFrame,
  served,
  sparseOf,
  V_TO_OUT,
} from "../../support/vector-stages.ts";

const spark = newSession();

describe("PolynomialExpansion", () => {
  const expanded = (v, degree) => served(new PolynomialExpansion({ ...V_TO_OUT, degree }), v);
  /** The products of at most `degree` of `values`, the empty one first, by the power of the last. */
  const products = (values, degree) =>
    values.length === 0
      ? [1]
      : Array.from({ length: degree + 1 }, (_, power) =>
          products(values.slice(0, -1), degree - power).map((x) => x * values.at(-1) ** power + 0),
        ).flat();

  test.prop([elements(1, 5), fc.integer({ min: 1, max: 4 })])(
    "has every product once, dense or sparse",
    (values, degree) => {
      const expected = products(values, degree).slice(1);
      expect(expanded(values, degree)).toEqual(Vectors.dense(expected));
      expect(expanded(sparseOf(values), degree)).toEqual(sparseOf(expected));
    },
  );

  test("expands a wide sparse vector by what it stores, up to the largest size", () => {
    const wide = Vectors.sparse(60_000, { 59999: 3 });
    const size = (60_002 * 60_001) / 2 - 1;
    expect(String(expanded(wide, 2))).toBe(`(${size},[${size - 60_001},${size - 1}],[3.0,9.0])`);
    expect(() => expanded(wide, 3)).toThrow("more terms than a vector can hold");
  });

  test("tells later stages its size when a row is served", () => {
    const stages = [
      new PolynomialExpansion({ inputCol: "v", outputCol: "terms" }),
      new VectorAssembler({ inputCols: ["terms"], outputCol: "all" }),
      new VectorSlicer({ inputCol: "all", outputCol: "out", names: ["terms_3"] }),
    ];
    const model = new Pipeline({ stages }).fit(labelledFrame(spark, [[1, 1]]));
    expect(served(model, [2, 3]).toArray()).toEqual([6]);
  });
});

describe("DCT", () => {
  const transformed = (values, inverse) =>
    served(new DCT({ ...V_TO_OUT, inverse }), values).toArray();

  test.prop([elements(1, 130)])(
    "is the orthonormal DCT-II at any size, and has an inverse",
    (values) => {
      const { length } = values;
      const expected = values.map(
        (_, k) =>
          Math.sqrt((k === 0 ? 1 : 2) / length) *
          values.reduce((sum, x, j) => sum + x * Math.cos((Math.PI * (j + 0.5) * k) / length), 0),
      );
      expectClose(transformed(values, false), expected, { absolute: 1e-11 });
      expectClose(transformed(expected, true), values, { absolute: 1e-11 });
    },
  );
});

describe("Interaction", () => {
  const interaction = (...inputCols) => new Interaction({ inputCols, outputCol: "out" });
  const coloured = (index) =>
    spark
      .createDataFrame([[index, 5]], "colour double, size int")
      .withMetadata("colour", { ml_attr: { type: "nominal", vals: ["red", "blue"] } });

  test("encodes a category, and names each product", () => {
    const df = interaction("colour", "SIZE").transform(coloured(1));
    const names = df.schema.get("out").metadata.ml_attr.attrs.numeric.map(({ name }) => name);
    expect([names, df.first().out.toArray()]).toEqual([
      ["colour_red:size", "colour_blue:size"],
      [0, 5],
    ]);
  });

  test("adds its output beside a column of the same name", () => {
    const df = interaction("size").setOutputCol("size").transform(coloured(0));
    expect(df.columns).toEqual(["colour", "size", "size"]);
  });

  test.each([2, 0.5, -1])("refuses %d as the index of one of two categories", (index) => {
    expect(() => interaction("colour").transform(coloured(index)).first()).toThrow(
      "no index of its 2 categories",
    );
  });

  test("refuses a column twice, and a vector whose slots are not described", () => {
    expect(() => interaction("size", "size").transform(coloured(0))).toThrow("all differ");
    expect(() => interaction("v").transform(labelledFrame(spark, [[1]]))).toThrow(
      "does not describe its slots",
    );
  });
});
