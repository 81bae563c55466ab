import { expect, test } from "vitest";
import { conditionOf, failureOf, rejectionOf } from "../../support/failure.ts";
import { newSession } from "../../support/session.ts";

const spark = newSession();
const df = spark.createDataFrame(
  [
    ["a", 1, 2],
    ["b", 3, 5],
  ],
  "key string, low int, high int",
);

test("a kind may be named, and each call has a twin", async () => {
  const { spec } = df.plot.bar("key", "low");
  expect(df.plot({ kind: "bar", x: "key", y: "low" }).spec).toEqual(spec);
  expect(df.plot("bar", { x: "key", y: "low" }).spec).toEqual(spec);
  expect((await df.plotAsync({ kind: "bar", x: "key", y: "low" })).spec).toEqual(spec);
  expect(df.plot({ kind: "density", bw_method: 1, ind: 3 }).spec).toEqual(
    df.plot.kde(1, null, 3).spec,
  );
  const error = await rejectionOf(df.plot.barAsync("key", "low", AbortSignal.abort()));
  expect(error.getCondition()).toBe("OPERATION_CANCELED");
});

test.each([
  ["UNSUPPORTED_PLOT_KIND", () => df.plot("hexbin")],
  ["UNSUPPORTED_PLOT_KIND", () => df.plot("toString")],
  ["UNSUPPORTED_PLOT_BACKEND", () => df.plot({ backend: "matplotlib" })],
  ["UNSUPPORTED_PIE_PLOT_PARAM", () => df.plot.pie("key")],
  ["UNSUPPORTED_PLOT_BACKEND_PARAM", () => df.plot.box({ notched: true })],
  ["UNSUPPORTED_PLOT_BACKEND_PARAM", () => df.plot.box({ boxpoints: "all" })],
  ["PLOT_INVALID_TYPE_COLUMN", () => df.plot.hist("key")],
  ["PLOT_INVALID_TYPE_COLUMN", () => df.plot.hist("LOW")],
  ["PLOT_INVALID_TYPE_COLUMN", () => df.plot.pie("low", "key")],
  ["PLOT_INVALID_TYPE_COLUMN", () => df.plot.line("low", ["key", "high"])],
  ["AMBIGUOUS_REFERENCE", () => df.toDF("a", "b", "b").plot.hist()],
  ["CANNOT_BE_EMPTY", () => df.select("key").plot.box()],
  ["CANNOT_BE_EMPTY", () => df.limit(0).plot.hist()],
  ["CANNOT_BE_EMPTY", () => df.limit(1).plot.corr()],
  ["CANNOT_SET_TOGETHER", () => df.plot.line("low", ["low", "high"], { color: "key" })],
  ["ARGUMENT_REQUIRED", () => df.plot.kde()],
  ["VALUE_NOT_POSITIVE", () => df.plot.kde(0)],
  ["VALUE_NOT_POSITIVE", () => df.plot.hist({ width: -1 })],
  ["VALUE_OUT_OF_BOUNDS", () => df.plot.hist({ bins: 1 })],
  ["VALUE_OUT_OF_BOUNDS", () => df.selectExpr("(low - 2) * 1e308").plot.hist()],
  ["NOT_EXPECTED_TYPE", () => df.plot.line({ log_y: true })],
  ["NOT_IMPLEMENTED", () => df.plot.line().show()],
])("%s is raised by %s", (condition, action) => expect(conditionOf(action)).toBe(condition));

test("a misspelt column gets suggestions", () => {
  expect(failureOf(() => df.plot.hist("hihg")).message).toContain("[`high`");
});
