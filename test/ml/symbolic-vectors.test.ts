import fc from "fast-check";
import { Pipeline } from "iskra/ml";
import { OneHotEncoder, VectorAssembler } from "iskra/ml/feature";
import { ChiSquareTest, Correlation, Summarizer } from "iskra/ml/stat";
import { col } from "iskra/sql/functions";
import { describe, expect, test } from "vitest";
import { expectClose } from "../support/closeness.ts";
import { newSession } from "../support/session.ts";
import { measurement } from "../support/tables.ts";
import { stored, textsOf } from "../support/vector-frames.ts";

const spark = newSession();
const pipeline = new Pipeline({
  stages: [
    new OneHotEncoder({ inputCol: "code", outputCol: "hot", dropLast: false }),
    new VectorAssembler({ inputCols: ["x", "hot"], outputCol: "inner" }),
    new VectorAssembler({ inputCols: ["hot", "inner", "label"], outputCol: "v" }),
  ],
});

function encode(rows) {
  const df = spark.createDataFrame(
    rows.map((row, id) => [id, ...row]),
    "id int, label int, code int, x double",
  );
  return pipeline.fit(df).transform(df);
}

function statisticsOf(df, name) {
  const summary = Summarizer.metrics("mean", "variance", "min", "max").summary(col(name));
  return [
    ...[...df.select(summary).first()[0]].flatMap((vector) => vector.toArray()),
    ...["pearson", "spearman"].flatMap(
      (method) => Correlation.corr(df, name, method).first()[0].values,
    ),
    ...ChiSquareTest.test(df, name, "label").first().statistics,
  ];
}

describe("a symbolic vector", () => {
  const rows = fc.array(fc.tuple(fc.nat(2), fc.nat(5), measurement), { minLength: 2 });

  test.prop([rows, fc.constantFrom("hot", "v")], { numRuns: 12 })(
    "has the statistics of the stored one",
    (values, name) => {
      const df = encode(values);
      expectClose(statisticsOf(df, name), statisticsOf(stored(df), name), { absolute: 1e-13 });
    },
  );

  test("has them over many batches too", () => {
    const df = encode(
      Array.from({ length: 5000 }, (_, row) => [row % 3, (row * row) % 7, row % 11]),
    );
    expectClose(statisticsOf(df, "v"), statisticsOf(stored(df), "v"), {
      relative: 1e-12,
      absolute: 1e-13,
    });
  });

  const df = encode([
    [0, 1, 2.5],
    [1, 0, 0],
    [1, 2, -1],
  ]);
  const keys = spark.createDataFrame([[1], [9]], "id int");

  test.each([
    ["a sort and a limit", (rows) => rows.sort("x").limit(2)],
    ["an inner join", (rows) => keys.join(rows, "id")],
    ["the padded side of a join", (rows) => keys.join(rows, "id", "left")],
    ["a union", (rows) => rows.union(rows)],
    ["dropping duplicates", (rows) => rows.dropDuplicates(["v"])],
    ["a cache", (rows) => rows.select("*").cache()],
  ])("comes through %s as the stored one does", (_, step) => {
    for (const name of ["hot", "v"]) {
      expect(textsOf(step(df), name).sort()).toEqual(textsOf(step(stored(df)), name).sort());
    }
  });
});
