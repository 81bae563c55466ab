import { KolmogorovSmirnovTest } from "iskra/ml/stat";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../support/closeness.ts";
import { conditionOf } from "../../support/failure.ts";
import { newSession } from "../../support/session.ts";

const spark = newSession();
const evenlySpread = (count) => spark.range(count).selectExpr(`(id + 0.5d) / ${count} x`);
const sampleOf = (...values) =>
  spark.createDataFrame(
    values.map((value) => [value]),
    "x double",
  );

describe("KolmogorovSmirnovTest", () => {
  // From Spark 4.3. The method of the p-value changes after 140 rows.
  test.each([
    [1, [], 0.617075077451974, 0.691462461274013],
    [2, [0.3, 0.5], 0.646621296130792, 0.460172162722971],
    [5, [0.5, 0.3], 0.9990707332600242, 0.14750746245307716],
    [5, [-2, 1], 3.638938039784989e-9, 0.9821355794371835],
    [40, [0.5, 0.2], 0.2470795073612132, 0.15748477170678588],
    [140, [0.5, 0.25], 0.149444788079655, 0.09503813703028469],
    [141, [0.5, 0.25], 0.14688373129676147, 0.09502346662969818],
    [900, [0.5, 0.33], 0.0009308375661842838, 0.0650804100754867],
  ])("holds %d even values against the normal %o", (count, params, ...expected) => {
    const result = KolmogorovSmirnovTest.test(evenlySpread(count), "x", "norm", ...params);
    expectClose([...result.first()], expected, { absolute: 1e-13 });
  });

  test("counts tied values as one step, and takes a signal after its params", async () => {
    const { signal } = new AbortController();
    const result = await KolmogorovSmirnovTest.testAsync(
      sampleOf(3, 3, 3, Infinity),
      "x",
      "norm",
      3,
      2,
      { signal },
    );
    expect([result.columns, result.first().statistic]).toEqual([["pValue", "statistic"], 0.5]);
  });

  test("refuses a null, NaN, another distribution and bad params", () => {
    const run =
      (df, ...rest) =>
      () =>
        KolmogorovSmirnovTest.test(df, "x", ...rest);
    expect(conditionOf(run(sampleOf(1, null), "norm"))).toBe("NOT_NULL_ASSERT_VIOLATION");
    expect(run(sampleOf(1, NaN), "norm")).toThrow("NaN has no place");
    expect(run(sampleOf(1), "expon")).toThrow('The only distribution is "norm"');
    for (const params of [[1], [0, 0]])
      expect(run(sampleOf(1), "norm", ...params)).toThrow("standard deviation above 0");
  });
});
