import { Decimal } from "iskra";
import { Imputer } from "iskra/ml/feature";
import { describe, expect, test } from "vitest";
import { newSession } from "../../support/session.ts";
import { served, V_TO_OUT } from "../../support/vector-stages.ts";

const spark = newSession();
const frame = (values, type = "double") =>
  spark.createDataFrame(
    values.map((value) => [value]),
    `v ${type}`,
  );
const outputsOf = (model, df) =>
  model
    .transform(df)
    .collect()
    .map(({ out }) => out);

describe("Imputer", () => {
  test.each([
    ["mean", 5],
    ["median", 3],
    ["mode", 1],
  ])("finds the %s of what is neither null, NaN nor the missing value", (strategy, expected) => {
    const df = frame([10, 10, 1, 1, 3, null, NaN, -1, -1, -1]);
    const model = new Imputer({ ...V_TO_OUT, strategy, missingValue: -1 }).fit(df);
    expect(model.surrogateDF.first().asDict()).toEqual({ v: expected });
    expect([null, -1, NaN, 7].map((x) => served(model, x))).toEqual([expected, expected, NaN, 7]);
  });

  test.each([
    ["int", [1, 2, 2], 1],
    ["float", [1, 2, 2], Math.fround(5 / 3)],
    ["decimal(4,1)", [1, 2, 2].map((x) => new Decimal(x)), new Decimal("1.7")],
  ])("fills a column of %s in that type, for a table and for a row", (type, values, expected) => {
    const df = frame([null, ...values], type);
    const model = new Imputer(V_TO_OUT).fit(df);
    expect([outputsOf(model, df)[0], served(model, null)]).toEqual([expected, expected]);
  });

  test("may fill a column in place", () => {
    const df = frame([NaN, 4]);
    const filled = new Imputer({ inputCol: "v", outputCol: "v" }).fit(df).transform(df);
    expect(filled.collect().map((row) => [...row])).toEqual([[4], [4]]);
  });

  test.each(["mean", "median", "mode"])("names a column that has no %s", (strategy) => {
    const imputer = new Imputer({ ...V_TO_OUT, strategy });
    expect(() => imputer.fit(frame([null, NaN]))).toThrow(`\`v\` has no ${strategy}`);
  });

  test("refuses a column twice, and one that it was not fitted to", () => {
    const twice = new Imputer({ inputCols: ["v", "v"], outputCols: ["a", "b"] });
    expect(() => twice.fit(frame([1]))).toThrow("none twice");
    const model = new Imputer(V_TO_OUT).fit(frame([1])).setInputCol("w");
    expect(() => model.transformRow({ w: 1 })).toThrow("not fitted to a column `w`");
  });
});
