import fc from "fast-check";
import { Window } from "iskra";
import { Vectors } from "iskra/ml/linalg";
import { Summarizer } from "iskra/ml/stat";
import { col } from "iskra/sql/functions";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../support/closeness.ts";
import { newSession, rowsOf } from "../../support/session.ts";
import { columnsOf, exactSummary, table } from "../../support/tables.ts";
import { assembled, vectorFrame } from "../../support/vector-frames.ts";

const spark = newSession();
const [v, y] = [col("v"), col("y")];
const METRICS = ["mean", "sum", "variance", "std", "numNonZeros", "max", "min", "normL2", "normL1"];
const integers = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 40, maxLength: 40 });

describe("Summarizer", () => {
  test.prop([table, integers(1, 99)])(
    "equals exact arithmetic, with the mean between the limits",
    (rows, weights) => {
      const [summary] = assembled(spark, rows, weights)
        .select(Summarizer.metrics(METRICS).summary(v, y))
        .first();
      const exact = columnsOf(rows).map((column) =>
        exactSummary(column, weights.slice(0, rows.length)),
      );
      for (const metric of METRICS)
        expectClose(
          summary[metric],
          exact.map((slot) => slot[metric]),
        );
      for (const [slot, mean] of summary.mean.values.entries()) {
        expect(mean).toBeGreaterThanOrEqual(summary.min.get(slot));
        expect(mean).toBeLessThanOrEqual(summary.max.get(slot));
      }
    },
  );

  test.prop([table, integers(0, 3)])(
    "gives each group the count and the sum of its own rows",
    (rows, keys) => {
      const groups = assembled(spark, rows, keys)
        .groupBy("y")
        .agg(Summarizer.count(v), Summarizer.sum(v))
        .collect();
      expect(groups.reduce((total, [, count]) => total + count, 0)).toBe(rows.length);
      for (const [key, , sum] of groups) {
        const own = columnsOf(rows.filter((_, at) => keys[at] === key));
        expect(sum.toArray()).toEqual(own.map((column) => column.reduce((a, b) => a + b, 0)));
      }
    },
  );

  test.each(["tinyint", "int", "bigint", "string", "decimal(30,2)"])(
    "groups by a key of the type %s",
    (type) => {
      const df = assembled(spark, [[1], [2], [4]], [7, 8, 7]);
      const sums = df.groupBy(col("y").cast(type).alias("y")).agg(Summarizer.sum(v)).sort("y");
      expect(sums.collect().map(([, sum]) => sum.toArray())).toEqual([[5], [2]]);
    },
  );

  test("runs over a moving window", () => {
    const running = Summarizer.metrics("mean").summary(v).over(Window.orderBy("y"));
    const df = assembled(spark, [[2], [4], [9]], [1, 2, 3]).select(running);
    expect(rowsOf(df).map(([{ mean }]) => mean.get(0))).toEqual([2, 3, 5]);
  });

  test("reads a null weight as zero", () => {
    const df = assembled(spark, [[1], [2], [4]], [NaN, 1, 1]).replace(NaN, null, ["y"]);
    const [mean, count] = df
      .select(Summarizer.mean(v, y), Summarizer.count(v, { weightCol: y }))
      .first();
    expect([mean.get(0), count]).toEqual([3, 2]);
  });

  test("names its columns as Spark does", () => {
    const df = vectorFrame(spark).select(
      Summarizer.normL2(v),
      Summarizer.metrics("count").summary(v),
    );
    expect(df.dtypes).toEqual([
      ["normL2(v)", "vector"],
      ["aggregate_metrics(v, 1.0)", "struct<count:bigint>"],
    ]);
  });

  test("counts no rows, but has no mean of them or of a null", () => {
    expect(rowsOf(vectorFrame(spark).select(Summarizer.count(v)))).toEqual([[0]]);
    expect(() => vectorFrame(spark).select(Summarizer.mean(v)).collect()).toThrow(/no vectors/);
    expect(() =>
      vectorFrame(spark, Vectors.dense(1), null).select(Summarizer.mean(v)).collect(),
    ).toThrow(/is null/);
  });

  test("refuses an unknown metric, none, and a name for a column", () => {
    expect(() => Summarizer.metrics("numNonzeros")).toThrow(/\[`numNonZeros`/);
    expect(() => Summarizer.metrics()).toThrow(/at least one/);
    expect(() => Summarizer.mean("v")).toThrow(/should be a Column/);
  });
});
