import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { constant, invoke } from "../../sql/functions/invoke.ts";
import { localTable } from "../../types/local-table.ts";
import { attributeGroupMetadata, readAttribute } from "../../types/ml-attributes.ts";
import { VECTOR } from "../../types/standard-types.ts";
import type { JsonObject } from "../../types/type-json.ts";
import {
  type Columns,
  columnOf,
  columnsOf,
  expectNewColumns,
  type Input,
  NUMBERS,
} from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { type MembersOf, param, withParams } from "../param/declaration.ts";
import { oneOf, TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { SparkModel, stageOf } from "../spark-stage.ts";
import { MAPPINGS } from "../transformer.ts";
import { COLUMN_PAIRS, columnCountsText, learntPairsOf } from "./column-pairs.ts";

export const PARAMS = {
  ...COLUMN_PAIRS,
  dropLast: param(
    TypeConverters.toBoolean,
    "Whether the last category goes without a slot, and so is all zeros.",
    true,
  ),
  handleInvalid: param(
    oneOf("error", "keep"),
    "What an unseen index does in transform: 'error' fails, 'keep' makes it one more category.",
    "error",
  ),
};

const DATA = "categorySizes array<int>";

type Settings = MembersOf<typeof PARAMS>;

/** Adds a sparse vector with a 1 in the slot of each row's index. */
export class OneHotEncoderModel extends withParams(SparkModel, PARAMS) {
  private readonly sizes: readonly number[];

  constructor(categorySizes: readonly number[]) {
    super();
    this.sizes = TypeConverters.toListInt(categorySizes);
  }

  /** The number of categories of each column, whatever `dropLast` and `handleInvalid` are. */
  get categorySizes(): number[] {
    return [...this.sizes];
  }

  override toString(): string {
    const settings = `dropLast=${this.getDropLast()}, handleInvalid=${this.getHandleInvalid()}`;
    return `OneHotEncoderModel: uid=${this.uid}, ${settings}${columnCountsText(this)}`;
  }

  static *_load(folder: SavedFolder): Task<OneHotEncoderModel> {
    return new OneHotEncoderModel((yield* folder.row(DATA)).categorySizes);
  }

  protected override contents(): Contents {
    return { data: { schema: DATA, rows: [[this.sizes]] } };
  }

  /** Spark has no call that makes this model, so it is fitted to one row of the largest indices. */
  protected override recipe() {
    const inputs = this.sizes.map((_, at) => `in${at}`);
    const columns = this.isSet("inputCol")
      ? new Map().set(this.inputCol, inputs[0])
      : new Map().set(this.inputCols, inputs).set(
          this.outputCols,
          inputs.map((_, at) => `out${at}`),
        );
    const dataset = {
      kind: "local",
      ...localTable([this.sizes.map((size) => size - 1)], inputs),
    } as const;
    return {
      kind: "fit",
      estimator: {
        ...stageOf(this, columns),
        className: "org.apache.spark.ml.feature.OneHotEncoder",
      },
      dataset,
    } as const;
  }

  [MAPPINGS](columns: Columns): Mapping[] {
    return this.encodingsIn(columns).map(({ input, settings, ...column }) => ({
      ...column,
      inputs: [input],
      kernel: kernel("oneHot", settings),
      type: VECTOR,
    }));
  }

  /** In SQL the vector stays symbolic. */
  protected override expand(dataset: DataFrame): DataFrame {
    const columns = this.encodingsIn(columnsOf(dataset)).map(
      ({ input, settings, output, metadata }) => {
        const { categories, size, keepsInvalid } = settings;
        const vector = invoke(
          "$one_hot",
          columnOf(input),
          ...[categories, size, keepsInvalid].map(constant),
        );
        return [output, vector.alias(output, { metadata })] as const;
      },
    );
    expectNewColumns(
      dataset,
      columns.map(([output]) => output),
    );
    return dataset.withColumns(new Map(columns));
  }

  private encodingsIn(columns: Columns) {
    return learntPairsOf(this, this.sizes).map(({ input, output, learnt }) => ({
      ...this.encodingOf(columns.input(input, NUMBERS), learnt),
      output,
    }));
  }

  private encodingOf(input: Input, count: number) {
    const categories = declaredCategories(this, input) ?? numbered(count);
    if (categories.length !== count) {
      throw new IllegalArgumentException(
        `The model knows ${count} categories of \`${input.name}\`, whose metadata has ${categories.length}. Index it as it was for fitting.`,
      );
    }
    const keepsInvalid = this.getHandleInvalid() === "keep";
    const all = keepsInvalid ? [...categories, "invalidValues"] : categories;
    const slots = this.getDropLast() ? all.slice(0, -1) : all;
    const settings = { categories: count, size: slots.length, keepsInvalid };
    return { input, settings, metadata: slotsMetadata(slots) };
  }
}

/** The names of the categories of `input`, if its metadata tells how many there are. */
export function declaredCategories(
  settings: Settings,
  { name: input, metadata }: Input,
): readonly string[] | undefined {
  const attribute = readAttribute(metadata);
  if (attribute?.type === "numeric") {
    throw new IllegalArgumentException(
      `The metadata of \`${input}\` marks it as continuous, so it has no categories.`,
    );
  }
  const count = attribute?.type === "binary" ? 2 : attribute?.categoryCount;
  const names = attribute?.labels ?? (count === undefined ? undefined : numbered(count));
  if (
    names &&
    names.length < 2 &&
    settings.getDropLast() &&
    settings.getHandleInvalid() === "error"
  ) {
    throw new IllegalArgumentException(
      `\`${input}\` has fewer than two categories, so dropLast leaves no slot. Set it to false.`,
    );
  }
  return names;
}

function numbered(count: number): string[] {
  return Array.from({ length: count }, (_, index) => String(index));
}

export function slotsMetadata(names: readonly string[]): JsonObject {
  return attributeGroupMetadata({ slots: names.map((name) => ({ type: "binary", name })) });
}
