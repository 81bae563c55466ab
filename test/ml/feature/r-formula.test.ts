import { RFormula } from "iskra/ml/feature";
import { describe, expect, test } from "vitest";
import { newSession } from "../../support/session.ts";

const spark = newSession();

describe("a formula", () => {
  const table = spark.sql("SELECT 1.0d y, 2 a, 3 b, 4 c, array(1) z");

  // As Spark 4.3 resolves them.
  test.each([
    ["y ~ .", "a,b,c", true, [2, 3, 4]],
    ["y ~ . - b", "a,c", true, [2, 4]],
    ["~ a*b*c - a:b:c", "a,b,{a,b},c,{a,c},{b,c}", true, [2, 3, 6, 4, 8, 12]],
    ["y ~ (a+b+c)^2", "a,b,c,{a,b},{a,c},{b,c}", true, [2, 3, 4, 6, 8, 12]],
    ["y ~ .:.", "a,b,c,{a,b},{a,c},{b,c}", true, [2, 3, 4, 6, 8, 12]],
    ["y ~ a + b - (b - c)", "a", true, [2]],
    ["y ~ b:a + a:b + 0", "{b,a}", false, [6]],
    ["y ~ a:b - a:b + a:b", "", true, []],
    ["y ~ a - 1 + 1", "a", true, [2]],
    ["y ~ a:1 + c", "c", true, [4]],
    ["y ~ (a - b):c + b:c", "{a,c},{b,c}", true, [8, 12]],
    ["y ~ a:. - .", "{a,b},{a,c}", true, [6, 8]],
    ["y ~ a - 0", "a", true, [2]],
  ])("%s has the terms [%s]", (formula, terms, hasIntercept, features) => {
    const model = new RFormula({ formula }).fit(table);
    expect(String(model)).toContain(`terms=[${terms}], hasIntercept=${hasIntercept}`);
    expect(model.transformRow({ a: 2, b: 3, c: 4 }).features.toArray()).toEqual(features);
  });

  test.each([
    ["y a", "a ~ at character 3"],
    ["y ~ -1 + a", "a column, a dot, 0 or 1 at character 5"],
    ["y ~ (a", "a closing bracket"],
    ["y ~ a^0", "a whole exponent"],
    ["y ~ log(a)", "an operator at character 8"],
  ])("%s is refused", (formula, need) => {
    expect(() => new RFormula({ formula }).fit(table)).toThrow(need);
  });
});

describe("RFormula", () => {
  const trees = spark.createDataFrame(
    [
      ["tall", "oak", 3],
      ["low", "ash", 1],
      ["tall", "oak", 2],
    ],
    "kind string, tree string, age int",
  );

  test("names slots after the columns, indexes a label of text, and leaves no other column", () => {
    const model = new RFormula({ formula: "kind ~ tree + tree:age" }).fit(trees);
    const { schema } = model.transform(trees);
    const { binary, numeric } = schema.get("features").metadata.ml_attr.attrs;
    expect([...binary, ...numeric].map(({ name }) => name)).toEqual([
      "tree_oak",
      "tree_oak:age",
      "tree_ash:age",
    ]);
    expect(schema.names).toEqual(["kind", "tree", "age", "features", "label"]);
    const { features, ...rest } = model.transformRow({ kind: "low", tree: "ash", age: 5 });
    expect([features.toArray(), rest]).toEqual([
      [0, 0, 5],
      { kind: "low", tree: "ash", age: 5, label: 1 },
    ]);
  });

  test("needs no label to transform, and skips what it is told to", () => {
    const model = new RFormula({ formula: "age ~ tree", handleInvalid: "skip" }).fit(trees);
    expect(model.transform(trees.drop("age")).columns).toEqual(["kind", "tree", "features"]);
    expect(model.transformRow({ tree: "yew" })).toBeNull();
  });

  test("indexes a number when forced to, unless the label's column is taken", () => {
    const stage = new RFormula({ formula: "age ~ tree", forceIndexLabel: true });
    expect(stage.fit(trees).transformRow({ tree: "oak", age: 3 }).label).toBe(2);
    expect(() => stage.setLabelCol("age").fit(trees)).toThrow("exists already");
  });
});
