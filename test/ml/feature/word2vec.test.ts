import fc from "fast-check";
import { Word2Vec, Word2VecModel } from "iskra/ml/feature";
import { Vectors } from "iskra/ml/linalg";
import { describe, expect, test } from "vitest";
import { huffmanPaths } from "../../../src/kernels/huffman.ts";
import { expectClose } from "../../support/closeness.ts";
import { newSession } from "../../support/session.ts";

const spark = newSession();

test("Word2Vec learns Spark's vectors where no two words are equally frequent", () => {
  const documents = Array.from({ length: 1500 }, (_, row) => {
    const words = [0, 1, 2, 3, 4, 5, 6]
      .filter((at) => (row + 1) % (at + 1) === 0)
      .map((at) => `w${at}`);
    return { words: [...words, ...words, ...words] };
  });
  const settings = { vectorSize: 3, seed: 3, maxIter: 2, windowSize: 3, maxSentenceLength: 8 };
  const model = new Word2Vec({ inputCol: "words", ...settings }).fit(
    spark.createDataFrame(documents),
  );
  const rows = model.getVectors().collect();
  expect(rows.map(({ word }) => word)).toEqual(["w2", "w5", "w6", "w1", "w4", "w0", "w3"]);
  // The JVM adds floats in an order that depends on the processor.
  expectClose(
    [...rows[0].vector, ...rows[1].vector],
    [-0.13014029, 0.41106963, -0.47228506, -0.39488369, 0.59082901, 1.70824027],
    { absolute: 1e-3 },
  );
});

test("Word2Vec says so when no word is frequent enough", () => {
  const documents = spark.createDataFrame([{ words: ["a"] }]);
  expect(() => new Word2Vec({ inputCol: "words" }).fit(documents)).toThrow("Lower minCount");
});

test.prop([fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 1 })])(
  "a Huffman code is complete, and less than a bit longer than the entropy",
  (given) => {
    const counts = given.toSorted((a, b) => b - a);
    const total = counts.reduce((a, b) => a + b);
    const pathOf = huffmanPaths(counts);
    const sumOf = (term) =>
      counts.reduce((sum, count, at) => sum + term(count / total, pathOf(at).length), 0);
    expect(sumOf((_, length) => 2 ** -length)).toBe(1);
    expect(sumOf((share, length) => share * (length + Math.log2(share)))).toBeLessThan(1);
  },
);

describe("Word2VecModel", () => {
  const vectors = { east: [2, 0], north: [0, 1], between: [3, 4], nowhere: [0, 0] };
  const model = new Word2VecModel(Object.entries(vectors)).setInputCol("words").setOutputCol("out");

  test("averages over all words, known or not", () => {
    expect(model.transformRow({ words: ["east", "north", "south", null] }).out).toEqual(
      Vectors.dense(0.5, 0.25),
    );
    expect(model.transformRow({ words: [] }).out).toEqual(Vectors.sparse(2, {}));
  });

  test("ranks synonyms by cosine, and leaves out only a word that was asked for", () => {
    expect(model.findSynonymsArray("north", 1)).toEqual([["between", Math.fround(0.8)]]);
    expect(
      model
        .findSynonyms([0, 7], 9)
        .collect()
        .map(({ similarity }) => similarity),
    ).toEqual([1, Math.fround(0.8), 0, 0]);
    expect(() => model.findSynonymsArray("south", 1)).toThrow('no vector for "south"');
  });
});
