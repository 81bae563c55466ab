import type { RemoteModel } from "../../engine/engine.ts";
import type { Task } from "../../plan/task.ts";
import type { Column } from "../../sql/column.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import { col, isnan, posexplode, when } from "../../sql/functions/index.ts";
import { invoke } from "../../sql/functions/invoke.ts";
import { isFloating, STRING } from "../../types/standard-types.ts";
import { columnsOf, expectNewColumns } from "../columns.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { columnPairsOf } from "./column-pairs.ts";
import { LABELS, PARAMS, StringIndexerModel } from "./string-indexer-model.ts";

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

    // The columns are stacked, so that one scan counts them all.
    const counts = dataset
      .select(posexplode(invoke("array", ...texts)).alias("position", "label"))
      .filter(col("label").isNotNull())
      .groupBy("position", "label")
      .count();
    const labels = pairs.map((): string[] => []);
    for (const [position, label] of yield* frameOf(counts.sort(this.labelOrder())).cells()) {
      labels[Number(position)]?.push(String(label));
    }
    return new StringIndexerModel(labels);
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
