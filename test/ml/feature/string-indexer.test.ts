import fc from "fast-check";
import { IndexToString, StringIndexer, StringIndexerModel } from "iskra/ml/feature";
import { describe, expect, test } from "vitest";
import { conditionOf } from "../../support/failure.ts";
import { newSession, rowsOf, valuesOf } from "../../support/session.ts";

const spark = newSession();
const frame = (values, type = "string") =>
  spark.createDataFrame(
    values.map((value) => [value]),
    `t ${type}`,
  );
const fit = (df, options) =>
  new StringIndexer({ inputCol: "t", outputCol: "i", ...options }).fit(df);
const indices = (model, df) => valuesOf(model.transform(df).select("i"));
const trees = frame(["oak", "yew", "ash", "oak", "yew", "oak", "elm"]);

describe("StringIndexer", () => {
  test.each([
    ["frequencyDesc", ["oak", "yew", "ash", "elm"]],
    ["frequencyAsc", ["ash", "elm", "yew", "oak"]],
    ["alphabetDesc", ["yew", "oak", "elm", "ash"]],
    ["alphabetAsc", ["ash", "elm", "oak", "yew"]],
  ])("orders labels by %s, and ties alphabetically", (stringOrderType, labels) => {
    expect(fit(trees, { stringOrderType }).labels).toEqual(labels);
  });

  test("orders by code point, not by UTF-16 unit", () => {
    expect(fit(frame(["😀", "\uffff"])).labels).toEqual(["\uffff", "😀"]);
  });

  test("takes numbers by Spark's text, and NaN for no label", () => {
    expect(fit(frame([0, -0, 1e10, NaN, null], "double")).labels).toEqual([
      "-0.0",
      "0.0",
      "1.0E10",
    ]);
  });

  test("counts each of several columns apart", () => {
    const df = spark.createDataFrame(
      [
        ["yew", null],
        ["yew", "dry"],
        ["ash", "wet"],
        [null, "wet"],
      ],
      ["a", "b"],
    );
    const model = new StringIndexer({ inputCols: ["a", "b"], outputCols: ["x", "y"] }).fit(df);
    expect(model.labelsArray).toEqual([
      ["yew", "ash"],
      ["wet", "dry"],
    ]);
    expect(() => model.labels).toThrow(/labelsArray/);
    expect(String(model)).toMatch(
      /uid=StringIndexer_\w+, handleInvalid=error, numInputCols=2, numOutputCols=2$/,
    );
  });

  test.each([
    [{ inputCols: ["t"] }, /It has inputCol, inputCols, outputCol/],
    [{ outputCol: "t" }, /`t` exists already/],
    [{ inputCol: "tt" }, /no column `tt`.*`t`/],
  ])("refuses %o", (options, message) => {
    expect(() => fit(trees, options)).toThrow(message);
  });
});

describe("StringIndexerModel", () => {
  const later = frame(["yew", "fir", null]);

  test("fails on, skips or keeps what it has not seen", () => {
    const model = fit(trees);
    expect(conditionOf(() => indices(model, later))).toBe("FAILED_EXECUTE_UDF");
    expect(() => indices(model, frame(["fir"]))).toThrow(/"fir" in "t"/);
    expect(indices(model.setHandleInvalid("skip"), later)).toEqual([1]);
    expect(indices(model.setHandleInvalid("keep"), later)).toEqual([1, 4, 4]);
  });

  test("records its labels in the metadata", () => {
    const model = StringIndexerModel.from_labels(["yew"], "t", "i", { handleInvalid: "keep" });
    const { nullable, metadata } = model.transform(later).schema.get("i");
    expect(nullable).toBe(false);
    expect(metadata).toEqual({
      ml_attr: { type: "nominal", name: "i", vals: ["yew", "__unknown"] },
    });
  });

  test.each([
    [
      ["yew", "fir", "yew"],
      [2, 1, 3],
    ],
    [[], [0, 0, 0]],
  ])("takes the labels %o, where the last of a repeated one counts", (labels, expected) => {
    expect(indices(StringIndexerModel.from_labels(labels, "t", "i", "keep"), later)).toEqual(
      expected,
    );
  });

  test("passes over an absent column, but finds one by its alias", () => {
    const model = StringIndexerModel.from_arrays_of_labels(
      [["a"], ["b"]],
      ["gone", "q.t"],
      ["x", "y"],
    );
    expect(model.transform(trees.alias("q")).columns).toEqual(["t", "y"]);
  });
});

describe("IndexToString", () => {
  const label = fc.oneof(
    fc.string({ unit: "grapheme", maxLength: 3 }),
    fc.constantFrom("", "a", "A", "'", "\\", "a\0", "\u00a0"),
  );

  test.prop([fc.array(label, { minLength: 1 })])("undoes the indexer", (labels) => {
    const df = frame(labels);
    const inverse = new IndexToString({ inputCol: "i", outputCol: "back" });
    expect(valuesOf(inverse.transform(fit(df).transform(df)).select("back"))).toEqual(labels);
  });

  const inverse = new IndexToString({ inputCol: "t", outputCol: "name", labels: ["p", "q"] });

  test("takes given labels, and drops the fraction of an index", () => {
    expect(rowsOf(inverse.transform(frame([-0.5, 1.9], "double")).select("name"))).toEqual([
      ["p"],
      ["q"],
    ]);
  });

  test.each([-1, 2, null])("fails on the index %o", (index) => {
    expect(conditionOf(() => inverse.transform(frame([index], "int")).collect())).toBe(
      "USER_RAISED_EXCEPTION",
    );
  });

  test("needs labels from somewhere", () => {
    expect(() =>
      inverse
        .copy()
        .setLabels([])
        .transform(frame([0], "int")),
    ).toThrow(/carries no labels/);
  });
});
