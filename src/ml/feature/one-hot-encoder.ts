import type { RemoteModel } from "../../engine/engine.ts";
import { sparkError } from "../../errors/conditions.ts";
import { SparkException } from "../../errors/exceptions.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import { col, max, when } from "../../sql/functions/index.ts";
import { DOUBLE } from "../../types/standard-types.ts";
import { columnsOf, expectNewColumns, NUMBERS } from "../columns.ts";
import { withParams } from "../param/declaration.ts";
import { SparkEstimator } from "../spark-stage.ts";
import { columnPairsOf } from "./column-pairs.ts";
import {
  declaredCategories,
  OneHotEncoderModel,
  PARAMS,
  slotsMetadata,
} from "./one-hot-encoder-model.ts";

const LARGEST_INDEX = 2 ** 31 - 1;

/**
 * Learns how many categories a column of indices has: from its metadata, or else from its values.
 *
 * @example
 * new OneHotEncoder({ inputCol: "islandIndex", outputCol: "islandVector" }).fit(indexed);
 */
export class OneHotEncoder extends withParams(SparkEstimator<OneHotEncoderModel>, PARAMS) {
  protected override *fetch(model: RemoteModel): Task<OneHotEncoderModel> {
    return new OneHotEncoderModel(yield* model.attribute("categorySizes"));
  }

  protected *learn(dataset: DataFrame): Task<OneHotEncoderModel> {
    const pairs = columnPairsOf(this);
    const declared = pairs.map(({ input }) =>
      declaredCategories(this, columnsOf(dataset).input(input, NUMBERS)),
    );
    expectNewColumns(
      dataset,
      pairs.map(({ output }) => output),
    );
    // Spark makes slots of the labels already here, and so refuses an empty one.
    for (const names of declared) if (names) slotsMetadata(names);

    const unknown = pairs.filter((_, at) => !declared[at]).map(({ input }) => input);
    const counted = yield* countCategories(dataset, unknown);
    const sizes = pairs.map(
      ({ input }, at) => declared[at]?.length ?? Number(counted[unknown.indexOf(input)]),
    );
    return new OneHotEncoderModel(sizes);
  }
}

/** One more than the largest index in each of `inputs`, from one scan. */
function* countCategories(dataset: DataFrame, inputs: readonly string[]): Task<number[]> {
  if (inputs.length === 0) return [];
  const aggregates = inputs.flatMap((input) => {
    const index = col(input).cast(DOUBLE);
    const isIndex = index.between(0, LARGEST_INDEX).and(index.mod(1).eq(0));
    return [max(index), max(when(isIndex.not(), index)), max(index.isNull())];
  });
  const [row = []] = yield* frameOf(dataset.select(aggregates)).cells();
  return inputs.map((input, at) => {
    const [largest, invalid, hasNull] = row.slice(3 * at);
    if (hasNull)
      throw sparkError(
        "ROW_VALUE_IS_NULL",
        `\`${input}\` has a null among its indices. Drop or fill it first.`,
      );
    if (invalid === null) return Number(largest) + 1;
    throw new SparkException(
      `\`${input}\` holds ${invalid}, which is no index. Run it through a StringIndexer first.`,
    );
  });
}
