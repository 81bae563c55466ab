import type { RemoteModel } from "../../engine/engine.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { SkipGram } from "../../kernels/skip-gram.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import * as F from "../../sql/functions/index.ts";
import type { Cell } from "../../types/cell.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { documentsOf, eachWord, rankedWords } from "./text-input.ts";
import { PARAMS, Word2VecModel } from "./word2vec-model.ts";

/**
 * Learns a vector for each word, such that words which keep the same company lie near each other.
 *
 * @example
 * const documents = spark.createDataFrame([{ words: ["ebb", "and", "flow"] }]);
 * const model = new Word2Vec({ inputCol: "words", vectorSize: 8, minCount: 1 }).fit(documents);
 * model.findSynonymsArray("ebb", 2).length; // => 2
 */
export class Word2Vec extends withParams(SparkEstimator<Word2VecModel>, PARAMS) {
  protected override *fetch(model: RemoteModel): Task<Word2VecModel> {
    const rows = yield* model.table("getVectors");
    return new Word2VecModel(rows.map(({ word, vector }) => [word, vector.toArray()]));
  }

  /** Each pass reads the documents again, a page at a time. */
  protected *learn(dataset: DataFrame): Task<Word2VecModel> {
    const documents = documentsOf(this, dataset);
    const counts = documents
      .select(eachWord(F.col("words")))
      .groupBy("word")
      .count();
    const vocabulary = yield* rankedWords(counts, F.col("count").gte(this.getMinCount()));
    if (vocabulary.length === 0)
      throw new IllegalArgumentException(
        `No word occurs ${this.getMinCount()} times or more. Lower minCount.`,
      );

    const learner = new SkipGram(
      vocabulary.map(({ count }) => count),
      {
        size: this.getVectorSize(),
        window: this.getWindowSize(),
        stepSize: this.getStepSize(),
        passes: this.getMaxIter(),
        seed: BigInt(this.getSeed()),
      },
    );
    const ranks = new Map<Cell, number>(vocabulary.map(({ word }, rank) => [word, rank]));
    const longest = this.getMaxSentenceLength();
    for (let pass = 0; pass < this.getMaxIter(); pass++) {
      const learnFrom = learner.startPass(pass);
      yield* forEachDocument(documents, (words) => {
        const known = words.map((word) => ranks.get(word)).filter((rank) => rank !== undefined);
        for (let start = 0; start < known.length; start += longest)
          learnFrom(known.slice(start, start + longest));
      });
    }
    return new Word2VecModel(vocabulary.map(({ word }, rank) => [word, learner.vectorOf(rank)]));
  }
}

function* forEachDocument(
  documents: DataFrame,
  visit: (words: readonly Cell[]) => void,
): Task<void> {
  const result = yield* frameOf(documents).run();
  yield* result.visit(({ columns: [lists = []] }) => {
    for (const words of lists) if (Array.isArray(words)) visit(words);
  });
}
