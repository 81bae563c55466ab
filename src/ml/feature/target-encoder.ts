import type { Task } from "../../plan/task.ts";
import type { Column } from "../../sql/column.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import * as F from "../../sql/functions/index.ts";
import { float } from "../../types/float.ts";
import { inTableOrder, numberHash } from "../../types/hashing/scala-order.ts";
import { STRING } from "../../types/standard-types.ts";
import { columnOf, columnsOf, NUMBERS } from "../columns.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import {
  ALL_CATEGORIES,
  encodedPairsOf,
  NULL_CATEGORY,
  PARAMS,
  type Tally,
  TargetEncoderModel,
} from "./target-encoder-model.ts";

/**
 * Learns the mean label of each category in columns of indices. Null is a category too, and a row
 * without a label is passed over.
 *
 * @example
 * new TargetEncoder({ inputCol: "islandIndex", labelCol: "body_mass_g", targetType: "continuous" }).fit(indexed);
 */
export class TargetEncoder extends withParams(SparkEstimator<TargetEncoderModel>, PARAMS) {
  protected *learn(dataset: DataFrame): Task<TargetEncoderModel> {
    const numbersOf = (name: string) => columnOf(columnsOf(dataset).input(name, NUMBERS));
    const categories = encodedPairsOf(this).map(({ input }) => categoryOf(numbersOf(input), input));
    const label = numbersOf(this.getLabelCol());
    const isBinary = this.getTargetType() === "binary";

    // The columns are stacked, with one more for all the rows, so that one scan tallies them.
    const stacked = F.posexplode(F.array(...categories, F.lit(float(ALL_CATEGORIES))));
    const groups = dataset
      .filter(label.isNotNull().and(F.isnan(label).not()))
      .select(
        (isBinary ? binaryLabel(label) : label).alias("label"),
        stacked.alias("position", "category"),
      )
      .groupBy("position", "category")
      .agg(F.count("label"), isBinary ? F.sum("label") : F.avg("label"));
    const tallies = categories.map((): Tally[] => []);
    for (const [position, category, count, stat] of yield* frameOf(groups).cells()) {
      const tally = { category: Number(category), count: Number(count), stat: Number(stat) };
      const own = tallies[Number(position)];
      for (const column of own ? [own] : tallies) column.push(tally);
    }
    return new TargetEncoderModel(
      tallies.map((column) => inTableOrder(column, ({ category }) => numberHash(category))),
    );
  }
}

function categoryOf(value: Column, name: string): Column {
  const isIndex = value.between(0, ALL_CATEGORIES - 1).and(value.mod(1).eq(0));
  return F.when(isIndex, value)
    .when(value.isNull(), NULL_CATEGORY)
    .otherwise(refused(`\`${name}\` should hold indices, such as a StringIndexer gives`, value));
}

function binaryLabel(label: Column): Column {
  const expected = 'Unless targetType is "continuous", the labels should be 0 or 1';
  return F.when(label.isin(0, 1), label).otherwise(refused(expected, label));
}

function refused(expected: string, value: Column): Column {
  return F.raise_error(F.concat(F.lit(`${expected}, not `), value.cast(STRING), F.lit(".")));
}
