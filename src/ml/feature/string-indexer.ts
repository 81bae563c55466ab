import type { RemoteModel } from "../../engine/engine.ts";
import type { Task } from "../../plan/task.ts";
import type { Column } from "../../sql/column.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import { array, array_position, col, isnan, when } from "../../sql/functions/index.ts";
import { invoke } from "../../sql/functions/invoke.ts";
import { isFloating, STRING } from "../../types/standard-types.ts";
import { columnsOf, expectNewColumns } from "../columns.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { columnPairsOf } from "./column-pairs.ts";
import { LABELS, PARAMS, StringIndexerModel } from "./string-indexer-model.ts";

/** Grouping sets take at most 64 keys. */
const COLUMNS_AT_ONCE = 32;

/**
 * Learns an index for each distinct value of a column. Numbers count as their text.
 *
 * @example
 * new StringIndexer({ inputCol: "species", outputCol: "label" }).fit(birds).labels;
 */
export class StringIndexer extends withParams(SparkEstimator<StringIndexerModel>, PARAMS) {
  protected override *fetch(model: RemoteModel): Task<StringIndexerModel> {
    return new StringIndexerModel(yield* model.attribute("labelsArray"));
  }

  protected *learn(dataset: DataFrame): Task<StringIndexerModel> {
    const pairs = columnPairsOf(this);
    const texts = pairs.map(({ input }) => {
      const { type } = columnsOf(dataset).input(input, LABELS);
      const text = col(input).cast(STRING);
      return isFloating(type) ? when(isnan(input).not(), text) : text;
    });
    expectNewColumns(
      dataset,
      pairs.map(({ output }) => output),
    );

    const labels: string[][] = [];
    while (labels.length < texts.length)
      labels.push(
        ...(yield* this.labelsOf(
          dataset,
          texts.slice(labels.length, labels.length + COLUMNS_AT_ONCE),
        )),
      );
    return new StringIndexerModel(labels);
  }

  /** Each column is a grouping set, so that one scan counts them all. */
  private *labelsOf(dataset: DataFrame, texts: readonly Column[]): Task<string[][]> {
    const keys = texts.map((_, at) => `key${at}`);
    const position = array_position(array(keys.map((key) => col(key).isNotNull())), true).minus(1);
    const counts = dataset
      .select(texts.map((text, at) => text.alias(`key${at}`)))
      .groupingSets(
        keys.map((key) => [key]),
        keys,
      )
      .count()
      .select(
        position.alias("position"),
        invoke("coalesce", ...keys.map(col)).alias("label"),
        "count",
      )
      .filter(col("label").isNotNull());
    const labels = texts.map((): string[] => []);
    for (const [at, label] of yield* frameOf(counts.sort(this.labelOrder())).cells())
      labels[Number(at)]?.push(String(label));
    return labels;
  }

  private labelOrder(): Column[] {
    const [label, count] = [col("label"), col("count")];
    const orders = {
      frequencyDesc: [count.desc(), label],
      frequencyAsc: [count, label],
      alphabetDesc: [label.desc()],
      alphabetAsc: [label],
    };
    return orders[this.getStringOrderType()];
  }
}
