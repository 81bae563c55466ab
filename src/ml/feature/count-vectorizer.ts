import type { RemoteModel } from "../../engine/engine.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import type { Task } from "../../plan/task.ts";
import type { Column } from "../../sql/column.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import * as F from "../../sql/functions/index.ts";
import { float } from "../../types/float.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { CountVectorizerModel, PARAMS } from "./count-vectorizer-model.ts";
import { documentsOf, eachWord, rankedWords } from "./text-input.ts";

/**
 * Learns a vocabulary from lists of words: the most frequent first, and equally frequent ones in order.
 *
 * @example
 * const documents = spark.createDataFrame([{ words: ["tide", "ebb", "tide"] }]);
 * new CountVectorizer({ inputCol: "words", outputCol: "counts" }).fit(documents).vocabulary; // => tide,ebb
 */
export class CountVectorizer extends withParams(SparkEstimator<CountVectorizerModel>, PARAMS) {
  protected override *fetch(model: RemoteModel): Task<CountVectorizerModel> {
    return new CountVectorizerModel(yield* model.attribute("vocabulary"));
  }

  protected *learn(dataset: DataFrame): Task<CountVectorizerModel> {
    const documents = documentsOf(this, dataset);
    const [fewest, most] = yield* this.documentBounds(documents);
    const tagged = (words: Column, isDistinct: boolean) =>
      documents.select(eachWord(words), F.lit(isDistinct).alias("isDistinct"));
    const isBounded = this.isSet("minDF") || this.isSet("maxDF");
    const occurrences = tagged(F.col("words"), false);
    const counts = (
      isBounded ? occurrences.union(tagged(F.array_distinct("words"), true)) : occurrences
    )
      .groupBy("word")
      .agg(
        F.count_if(F.col("isDistinct").not()).alias("count"),
        F.count_if("isDistinct").alias("documents"),
      );
    const wanted = isBounded ? F.col("documents").between(float(fewest), float(most)) : F.lit(true);
    const ranked = yield* rankedWords(counts, wanted, this.getVocabSize());
    return new CountVectorizerModel(ranked.map(({ word }) => word));
  }

  /** `minDF` and `maxDF` as numbers of documents. */
  private *documentBounds(documents: DataFrame): Task<[number, number]> {
    const [minDF, maxDF] = [this.getMinDF(), this.getMaxDF()];
    const [[total] = []] =
      Math.min(minDF, maxDF) < 1 ? yield* frameOf(documents.groupBy().count()).cells() : [];
    const asCount = (bound: number) => (bound < 1 ? bound * Number(total) : bound);
    if (asCount(minDF) <= asCount(maxDF)) return [asCount(minDF), asCount(maxDF)];
    throw new IllegalArgumentException(
      `minDF comes to ${asCount(minDF)} documents, and maxDF to only ${asCount(maxDF)}. Lower the one, or raise the other.`,
    );
  }
}
