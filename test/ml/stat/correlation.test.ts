import fc from "fast-check";
import { Correlation } from "iskra/ml/stat";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../support/closeness.ts";
import { newSession } from "../../support/session.ts";
import { exactPearson, mapCells, ranked, table } from "../../support/tables.ts";
import { assembled } from "../../support/vector-frames.ts";

const spark = newSession();
const correlate = (rows, method) =>
  Correlation.corr(assembled(spark, rows), "v", method).first()[0].values;
const expectSame = (actual, expected) => expectClose(actual, expected, { absolute: 1e-13 });

describe("Correlation", () => {
  test.prop([table, fc.integer({ min: 1, max: 999 }), fc.integer()])(
    "by Pearson is exact, under any affine map",
    (rows, scale, offset) => {
      expectSame(correlate(mapCells(rows, (x) => x * scale + offset)), exactPearson(rows));
    },
  );

  test.prop([table])("by Spearman is exact, under a rising map", (rows) => {
    expectSame(correlate(mapCells(rows, Math.cbrt), "spearman"), exactPearson(ranked(rows)));
  });

  const df = assembled(spark, [
    [1, 5],
    [2, 3],
    [4, 4],
  ]);

  test("gives one matrix, in a column named after the method, also without blocking", async () => {
    const result = await Correlation.corrAsync(df, "v", { method: "spearman" });
    expect(result.dtypes).toEqual([["spearman(v)", "matrix"]]);
    expect(result.first()[0].toArray()).toEqual([
      [1, -0.5],
      [-0.5, 1],
    ]);
  });

  test("fails at the call", () => {
    expect(() => Correlation.corr(df, "v", "kendall")).toThrow(/not the string "kendall"/);
    expect(() => Correlation.corr(df, "x0")).toThrow(/DATATYPE_MISMATCH/);
    expect(() => Correlation.corr(df.limit(1), "v")).toThrow(/two rows or more/);
  });
});
