import { BucketedRandomProjectionLSH, MinHashLSH } from "iskra/ml/feature";
import { Vectors } from "iskra/ml/linalg";
import { expect } from "vitest";

const POINTS = [
  Vectors.dense(1, 0, 2.1, 0),
  Vectors.dense(1.3, 0.2, 2, 0),
  Vectors.sparse(4, { 0: 0.7, 2: 2.5 }),
  Vectors.sparse(4, { 1: 0, 2: 1.9, 3: 0.1 }),
  Vectors.sparse(4, { 3: -40 }),
];

const euclid = (a, b) => Math.sqrt(a.reduce((sum, x, at) => sum + (x - b[at]) * (x - b[at]), 0));
const jaccard = (a, b) =>
  1 - a.filter((x, at) => x && b[at]).length / a.filter((x, at) => x || b[at]).length;

/** Holds both searches of both stages to a comparison of all the pairs, on either engine. */
export async function expectExactSearches(spark) {
  const table = spark.createDataFrame(POINTS.map((v, id) => ({ id, v })));
  const settings = { inputCol: "v", outputCol: "hashes", numHashTables: 2, seed: 4 };
  for (const [stage, distance, threshold] of [
    [new BucketedRandomProjectionLSH({ ...settings, bucketLength: 2 }), euclid, 1.2],
    [new MinHashLSH(settings), jaccard, 0.75],
  ]) {
    const model = stage.fit(table);
    const hashes = POINTS.map((v) => model.transformRow({ v }).hashes.map(String));
    const candidates = [...POINTS.keys()]
      .flatMap((a) => POINTS.map((v, b) => [a, b, distance(POINTS[a].toArray(), v.toArray())]))
      .filter(([a, b]) => hashes[a].some((hash, at) => hash === hashes[b][at]));
    expect(candidates.length).toBeGreaterThan(2 * POINTS.length);

    const joined = await model.approxSimilarityJoinAsync(
      table,
      model.transform(table),
      threshold,
      "gap",
    );
    const pairs = joined
      .select("datasetA.id", "datasetB.id", "gap")
      .toDF("a", "b", "gap")
      .sort("a", "b");
    expect(pairs.collect().map((row) => [...row])).toEqual(
      candidates.filter(([, , gap]) => gap < threshold),
    );

    for (const key of [1, 2]) {
      const nearest = model.approxNearestNeighbors(table, POINTS[key], 3);
      const gaps = candidates.filter(([a]) => a === key).map(([, , gap]) => gap);
      expect(nearest.collect().map(({ distCol }) => distCol)).toEqual(
        gaps.sort((a, b) => a - b).slice(0, 3),
      );
      expect(nearest.schema.get("distCol").nullable).toBe(false);
    }
  }
}
