// What the stages that read text or lists of words have in common.

import { SparkException } from "../../errors/exceptions.ts";
import type { Task } from "../../plan/task.ts";
import type { Column } from "../../sql/column.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import * as F from "../../sql/functions/index.ts";
import { ArrayType } from "../../types/data-type.ts";
import { STRING } from "../../types/standard-types.ts";
import { type Accepted, columnOf, columnsOf, expectNewColumns } from "../columns.ts";

export const TEXT: Accepted = { description: "text", test: ({ kind }) => kind === "string" };

export const WORDS: Accepted = {
  description: "arrays of text",
  test: (type) => type.kind === "array" && type.elementType.kind === "string",
};

export const WORD_LIST = new ArrayType(STRING);

/** The documents that `stage` learns from, as the column `words`, once the schema has been checked. */
export function documentsOf(
  stage: { getInputCol(): string; getOutputCol(): string },
  dataset: DataFrame,
): DataFrame {
  const input = columnsOf(dataset).input(stage.getInputCol(), WORDS);
  expectNewColumns(dataset, [stage.getOutputCol()]);
  return dataset.select(columnOf(input).alias("words"));
}

/** A row for each word. A null document gives a null word, which `rankedWords` refuses. */
export function eachWord(words: Column): Column {
  return F.explode(F.coalesce(words, F.array(F.lit(null)))).alias("word");
}

/** The `word` and `count` of the first `most` rows that are `wanted`: by falling count, then as Java orders text. */
export function* rankedWords(
  counts: DataFrame,
  wanted: Column,
  most?: number,
): Task<{ word: string; count: number }[]> {
  const isNull = F.col("word").isNull();
  const ranked = counts
    .filter(wanted.or(isNull))
    .sort(isNull.desc(), F.desc("count"), F.encode("word", "UTF-16BE"))
    .select("word", "count");
  const rows = yield* frameOf(most === undefined ? ranked : ranked.limit(most)).cells();
  if (rows[0]?.[0] === null)
    throw new SparkException("A document is null, or has a null word. Drop those before fitting.");
  return rows.map(([word, count]) => ({ word: String(word), count: Number(count) }));
}
