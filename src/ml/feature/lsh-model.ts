import { expectInteger, expectNumber, expectText } from "../../calls/arguments.ts";
import {
  type AsyncOptionals,
  type Optionals,
  readOptionals,
  runTwin,
} from "../../calls/optionals.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { rowFunctionOf } from "../../kernels/stages/calls.ts";
import type { KernelCall } from "../../plan/code.ts";
import { runBlocking } from "../../plan/drivers.ts";
import { quoted } from "../../plan/names.ts";
import type { Task } from "../../plan/task.ts";
import type { Column } from "../../sql/column.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import * as F from "../../sql/functions/index.ts";
import { cellWriter } from "../../types/cell-writer.ts";
import { ArrayType } from "../../types/data-type.ts";
import { float } from "../../types/float.ts";
import { elementsOf, type VectorCell } from "../../types/linalg-cells.ts";
import { DOUBLE, VECTOR } from "../../types/standard-types.ts";
import type { VectorLike } from "../../types/vectors.ts";
import { type Accepted, type Columns, columnsOf, VECTORS } from "../columns.ts";
import { listConstant } from "../list-constant.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { inputCol, outputCol } from "../param/shared.ts";
import { atLeast, TypeConverters } from "../param/type-converters.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS, TRANSFORM } from "../transformer.ts";
import { constantParts, partsOf, type VectorParts } from "./vector-distances.ts";

export const LSH_PARAMS = {
  inputCol,
  outputCol,
  numHashTables: param(
    atLeast(1),
    "The number of hashes. More of them miss fewer neighbours, and take longer.",
    1,
  ),
};

const HASHES: Accepted = {
  description: "arrays of vectors",
  test: (type) => type.kind === "array" && type.elementType.kind === "vector",
};

type Options = { distCol?: string };

/**
 * Adds several hashes of a vector, which near vectors are likely to share. Its searches compare only
 * vectors that share one, and use the output column where a DataFrame has it already.
 */
export abstract class LSHModel extends withParams(SparkModel, LSH_PARAMS) {
  protected abstract hasher(): KernelCall;
  protected abstract distance(a: VectorParts, b: VectorParts): Column;

  /** At most `numNearestNeighbors` rows, the nearest to `key` first, each with its distance. */
  approxNearestNeighbors(
    dataset: DataFrame,
    key: VectorLike,
    numNearestNeighbors: number,
    ...options: Optionals<Options, ["distCol"]>
  ): DataFrame {
    return runBlocking(this.neighbors(dataset, key, numNearestNeighbors, options));
  }

  /** `approxNearestNeighbors`, without blocking while a cluster checks the query. */
  approxNearestNeighborsAsync(
    dataset: DataFrame,
    key: VectorLike,
    numNearestNeighbors: number,
    ...options: AsyncOptionals<Options, ["distCol"]>
  ): Promise<DataFrame> {
    return runTwin(options, (rest) =>
      this.copy().neighbors(dataset, key, numNearestNeighbors, rest),
    );
  }

  /** The pairs of rows that are nearer than `threshold`: the structs `datasetA` and `datasetB`, and their distance. */
  approxSimilarityJoin(
    datasetA: DataFrame,
    datasetB: DataFrame,
    threshold: number,
    ...options: Optionals<Options, ["distCol"]>
  ): DataFrame {
    return runBlocking(this.pairs(datasetA, datasetB, threshold, options));
  }

  /** `approxSimilarityJoin`, without blocking while a cluster checks the query. */
  approxSimilarityJoinAsync(
    datasetA: DataFrame,
    datasetB: DataFrame,
    threshold: number,
    ...options: AsyncOptionals<Options, ["distCol"]>
  ): Promise<DataFrame> {
    return runTwin(options, (rest) => this.copy().pairs(datasetA, datasetB, threshold, rest));
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    return [
      {
        inputs: [columns.input(this.getInputCol(), VECTORS)],
        kernel: this.hasher(),
        output: this.getOutputCol(),
        type: new ArrayType(VECTOR),
      },
    ];
  }

  private *neighbors(
    dataset: DataFrame,
    key: VectorLike,
    most: number,
    options: readonly unknown[],
  ): Task<DataFrame> {
    const distCol = distColOf("approxNearestNeighbors", options);
    if (expectInteger(most, "numNearestNeighbors") < 1)
      throw new IllegalArgumentException(
        `\`numNearestNeighbors\` should be 1 or more, not ${most}.`,
      );
    // The types of the writer and of the kernel's mapping settle what these cells are.
    const target = cellWriter(VECTOR, "key")(TypeConverters.toVector(key)) as VectorCell;
    const hashes = rowFunctionOf(this.hasher(), [VECTOR])([target]) as VectorCell[];
    const keyHashes = listConstant(hashes.flatMap(elementsOf), DOUBLE);

    const rows = yield* this.hashed(dataset);
    const sharesOne = F.array_contains(
      F.zip_with(this.hashNumbers(), keyHashes, (a, b) => a.eq(b)),
      true,
    );
    return rows
      .filter(sharesOne)
      .withColumn(
        distCol,
        this.distanceOf(partsOf(F.col(this.getInputCol())), constantParts(target)),
      )
      .sort(F.col(quoted(distCol)))
      .limit(most);
  }

  private *pairs(
    datasetA: DataFrame,
    datasetB: DataFrame,
    threshold: number,
    options: readonly unknown[],
  ): Task<DataFrame> {
    const distCol = distColOf("approxSimilarityJoin", options);
    const limit = float(expectNumber(threshold, "threshold"));
    const byHash = (rows: DataFrame, side: string) =>
      rows.select(
        F.struct("*").alias(side),
        F.posexplode(this.hashNumbers()).alias("table", "hash"),
      );
    const vectorOf = (side: string) => partsOf(F.col(`${side}.${this.getInputCol()}`));
    return byHash(yield* this.hashed(datasetA), "datasetA")
      .join(byHash(yield* this.hashed(datasetB), "datasetB"), ["table", "hash"])
      .select("datasetA", "datasetB")
      .distinct()
      .withColumn(distCol, this.distanceOf(vectorOf("datasetA"), vectorOf("datasetB")))
      .filter(F.col(quoted(distCol)).lt(limit));
  }

  private *hashed(dataset: DataFrame): Task<DataFrame> {
    if (!frameOf(dataset).schema().names.includes(this.getOutputCol()))
      return yield* this[TRANSFORM](dataset);
    columnsOf(dataset).input(this.getInputCol(), VECTORS);
    columnsOf(dataset).input(quoted(this.getOutputCol()), HASHES);
    return dataset;
  }

  private hashNumbers(): Column {
    return F.transform(F.col(quoted(this.getOutputCol())), (hash) =>
      F.get(partsOf(hash).values, 0),
    );
  }

  /** In Spark the column cannot be null. */
  private distanceOf(a: VectorParts, b: VectorParts): Column {
    return F.coalesce(this.distance(a, b), F.lit(Number.NaN));
  }
}

function distColOf(method: string, options: readonly unknown[]): string {
  const { distCol = "distCol" } = readOptionals(method, ["distCol"], options);
  return expectText(distCol, "distCol");
}
