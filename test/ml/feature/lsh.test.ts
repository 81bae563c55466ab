import fc from "fast-check";
import { BucketedRandomProjectionLSH, MinHashLSH, MinHashLSHModel } from "iskra/ml/feature";
import { Vectors } from "iskra/ml/linalg";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../support/closeness.ts";
import { newSession } from "../../support/session.ts";
import { expectExactSearches } from "./lsh-searches.ts";

const spark = newSession();
const SETTINGS = { inputCol: "v", outputCol: "hashes", seed: 1, numHashTables: 2 };
const hashesOf = (model, v) => model.transformRow({ v }).hashes.map(({ values }) => values[0]);

test("a seed gives Spark's projections", () => {
  const points = [Vectors.dense(1, 2), Vectors.sparse(2, { 1: 2 }), Vectors.dense(3, 2)];
  const table = spark.createDataFrame(points.map((v) => ({ v })));
  const model = new BucketedRandomProjectionLSH({ ...SETTINGS, bucketLength: 1 }).fit(table);
  expectClose(
    points.flatMap((v) => hashesOf(model, v)),
    [0, -2, -1, -1, 2, -4],
  );
  expect(() => hashesOf(model, Vectors.dense(1))).toThrow("knows 2 features");
});

describe("MinHashLSH", () => {
  test("gives Spark's hashes for a seed", () => {
    const v = Vectors.sparse(2e9, { 77777777: 2, 1999999999: 1 });
    const model = new MinHashLSH(SETTINGS).fit(spark.createDataFrame([{ v }]));
    expect(hashesOf(model, v)).toEqual([475636993, 403297516]);
    expect(() => hashesOf(model, Vectors.sparse(2e9, { 3: 0 }))).toThrow("vector of zeros");
  });

  const whole = fc.integer({ min: 0, max: 2_038_074_741 });
  test.prop([whole, whole, whole])("loses no digit of a large product", (factor, offset, slot) => {
    const model = new MinHashLSHModel([factor, offset]).setInputCol("v").setOutputCol("hashes");
    const exact = (BigInt(slot + 1) * BigInt(factor) + BigInt(offset)) % 2_038_074_743n;
    expect(hashesOf(model, Vectors.sparse(slot + 1, [slot], [1]))).toEqual([Number(exact)]);
  });
});

test("the searches find the rows that share a hash, at their exact distances", () =>
  expectExactSearches(spark));
