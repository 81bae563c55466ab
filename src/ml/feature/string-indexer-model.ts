import { type Optionals, readOptionals } from "../../calls/optionals.ts";
import { present } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import type { Column } from "../../sql/column.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { col } from "../../sql/functions/index.ts";
import { constant, invoke } from "../../sql/functions/invoke.ts";
import { ArrayType } from "../../types/data-type.ts";
import { attributeMetadata } from "../../types/ml-attributes.ts";
import { DOUBLE, isNumeric, STRING } from "../../types/standard-types.ts";
import {
  type Accepted,
  type Columns,
  columnsOf,
  expectNewColumns,
  type Input,
} from "../columns.ts";
import { listConstant } from "../list-constant.ts";
import type { Mapping } from "../mapping.ts";
import { type OptionsOf, param, withParams } from "../param/declaration.ts";
import { listOf, oneOf, TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { COLUMN_PAIRS, columnCountsText, columnPairsOf, learntPairsOf } from "./column-pairs.ts";

export const PARAMS = {
  ...COLUMN_PAIRS,
  handleInvalid: param(
    oneOf("error", "skip", "keep"),
    "What a null or an unseen label does: 'error' fails, 'skip' drops the row, 'keep' gives it the index after the last.",
    "error",
  ),
  stringOrderType: param(
    oneOf("frequencyDesc", "frequencyAsc", "alphabetDesc", "alphabetAsc"),
    "The order of the labels: 'frequencyDesc', 'frequencyAsc', 'alphabetDesc' or 'alphabetAsc'. Equally frequent labels go alphabetically.",
    "frequencyDesc",
  ),
};

type Options<Output extends "outputCol" | "outputCols"> = Optionals<
  Pick<OptionsOf<typeof PARAMS>, Output | "handleInvalid">,
  [Output, "handleInvalid"]
>;

export const LABELS: Accepted = {
  description: "text or numbers",
  test: (type) => type.kind === "string" || isNumeric(type),
};

const DATA = "labelsArray array<array<string>>";

/** Adds the index of each row's label, as a double. An input column that is absent is passed over. */
export class StringIndexerModel extends withParams(SparkModel, PARAMS) {
  private readonly labelLists: readonly (readonly string[])[];

  constructor(labelsArray: readonly (readonly string[])[]) {
    super();
    this.labelLists = listOf(TypeConverters.toListString)(labelsArray);
  }

  /** A model for one column, from labels that are known already. */
  static from_labels(
    labels: readonly string[],
    inputCol: string,
    ...options: Options<"outputCol">
  ): StringIndexerModel {
    const named = readOptionals("from_labels", ["outputCol", "handleInvalid"], options);
    return new StringIndexerModel([labels]).setInputCol(inputCol)._set(named);
  }

  /** A model for several columns, from labels that are known already. */
  static from_arrays_of_labels(
    arrayOfLabels: readonly (readonly string[])[],
    inputCols: readonly string[],
    ...options: Options<"outputCols">
  ): StringIndexerModel {
    const named = readOptionals("from_arrays_of_labels", ["outputCols", "handleInvalid"], options);
    return new StringIndexerModel(arrayOfLabels).setInputCols(inputCols)._set(named);
  }

  /** The labels of a model for one column, in the order of their indices. */
  get labels(): string[] {
    if (this.labelLists.length === 1) return [...present(this.labelLists[0])];
    throw new IllegalArgumentException(
      `This model has labels for ${this.labelLists.length} columns. Read labelsArray.`,
    );
  }

  /** The labels of each column, in the order of their indices. */
  get labelsArray(): string[][] {
    return this.labelLists.map((labels) => [...labels]);
  }

  override toString(): string {
    return `StringIndexerModel: uid=${this.uid}, handleInvalid=${this.getHandleInvalid()}${columnCountsText(this)}`;
  }

  static *_load(folder: SavedFolder): Task<StringIndexerModel> {
    // Spark 2 saved the labels of one column.
    if (folder.predates(3))
      return new StringIndexerModel([(yield* folder.row("labels array<string>")).labels]);
    return new StringIndexerModel((yield* folder.row(DATA)).labelsArray);
  }

  protected override contents(): Contents {
    return { data: { schema: DATA, rows: [[this.labelLists]] } };
  }

  protected override recipe() {
    const argument = {
      type: new ArrayType(new ArrayType(STRING, false), false),
      cell: this.labelLists,
    };
    return { kind: "helper", method: "stringIndexerModelFromLabelsArray", argument } as const;
  }

  /** A row's number does not tell whether its label is `1` or `1.0`, so numbers are looked up as such. */
  [MAPPINGS](columns: Columns): Mapping[] {
    const handleInvalid = this.getHandleInvalid();
    return this.pairsIn(columns).map(({ input, output, learnt, metadata }) => ({
      inputs: [{ ...input, readAs: isNumeric(input.type) ? DOUBLE : STRING }],
      kernel: kernel("labelIndex", {
        labels: isNumeric(input.type) ? learnt.map(numberSpelt(input)) : learnt,
        handleInvalid,
      }),
      output,
      type: DOUBLE,
      metadata,
      skips: handleInvalid === "skip",
    }));
  }

  protected override expand(dataset: DataFrame): DataFrame {
    const mode = this.getHandleInvalid();
    const found = this.pairsIn(columnsOf(dataset));
    expectNewColumns(
      dataset,
      found.map(({ output }) => output),
    );

    let rows =
      mode === "skip" && found.length > 0
        ? dataset.dropna({ subset: columnPairsOf(this).map(({ input }) => input) })
        : dataset;
    const columns = new Map<string, Column>();
    for (const { input, output, learnt, metadata } of found) {
      const text = col(input.name).cast(STRING);
      const index = invoke(
        "$label_index",
        text,
        listConstant(learnt, STRING),
        constant(mode !== "error"),
      );
      if (mode === "skip") rows = rows.filter(index.lt(learnt.length));
      columns.set(output, index.alias(output, { metadata }));
    }
    return rows.withColumns(columns);
  }

  private pairsIn(columns: Columns) {
    return learntPairsOf(this, this.labelLists)
      .filter(({ input }) => columns.has(input))
      .map(({ input, output, learnt }) => {
        const labels = this.getHandleInvalid() === "keep" ? [...learnt, "__unknown"] : learnt;
        const metadata = attributeMetadata({ type: "nominal", name: output, labels });
        return { input: columns.input(input, LABELS), output, learnt, metadata };
      });
  }
}

function numberSpelt({ type }: Input): (label: string) => number {
  return (label) => {
    const number = label.trim() === "" ? Number.NaN : Number(label);
    return type.kind === "float" ? Math.fround(number) : number;
  };
}
