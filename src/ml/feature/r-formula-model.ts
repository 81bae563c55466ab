import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { kernel } from "../../kernels/stages/calls.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { DOUBLE, isNumeric } from "../../types/standard-types.ts";
import {
  type Accepted,
  type Columns,
  columnOf,
  columnsOf,
  type Input,
  NUMBERS,
} from "../columns.ts";
import type { Mapping } from "../mapping.ts";
import { param, withParams } from "../param/declaration.ts";
import { featuresCol, labelCol } from "../param/shared.ts";
import { oneOf, TypeConverters } from "../param/type-converters.ts";
import type { Contents, SavedFolder } from "../persistence/saved.ts";
import { PipelineModel } from "../pipeline.ts";
import { MAPPINGS, Model, STEPS, TRANSFORM, type Transformer } from "../transformer.ts";
import type { ResolvedFormula } from "./formula/resolution.ts";
import { PARAMS as INDEXER_PARAMS } from "./string-indexer-model.ts";

export const PARAMS = {
  formula: param(TypeConverters.toString, "A formula of R, such as y ~ a + b:c."),
  featuresCol,
  labelCol,
  forceIndexLabel: param(
    TypeConverters.toBoolean,
    "Whether a label is indexed even if it is a number.",
    false,
  ),
  stringIndexerOrderType: {
    ...INDEXER_PARAMS.stringOrderType,
    doc: "The order of the categories of text, as for StringIndexer. The last one is the reference, and has no slot.",
  },
  handleInvalid: param(
    oneOf("error", "skip", "keep"),
    "What a null or an unseen category does: 'error' fails, 'skip' drops the row, 'keep' makes it NaN or one more category.",
    "error",
  ),
};

const RESPONSES: Accepted = {
  description: "numbers or booleans",
  test: (type) => isNumeric(type) || type.kind === "boolean",
  readAs: () => DOUBLE,
};

const DATA = "label string, terms array<array<string>>, hasIntercept boolean";

/** Adds the vector of features that a formula describes, and its label if the DataFrame has that. */
export class RFormulaModel extends withParams(Model, PARAMS) {
  private readonly resolved: ResolvedFormula;
  private readonly pipeline: PipelineModel;

  constructor(resolved: ResolvedFormula, pipeline: PipelineModel) {
    super();
    this.resolved = resolved;
    this.pipeline = pipeline;
  }

  override toString(): string {
    const { label, terms, hasIntercept } = this.resolved;
    const texts = terms.map((term) => (term.length > 1 ? `{${term}}` : term));
    return `RFormulaModel(ResolvedRFormula(label=${label}, terms=[${texts}], hasIntercept=${hasIntercept})) (uid=${this.uid})`;
  }

  static *_load(folder: SavedFolder): Task<RFormulaModel> {
    const { label, terms, hasIntercept } = yield* folder.row(DATA);
    const pipeline = yield* folder.stage("pipelineModel");
    if (pipeline instanceof PipelineModel)
      return new RFormulaModel({ label, terms, hasIntercept }, pipeline);
    throw new IllegalArgumentException("Its pipelineModel is no PipelineModel.");
  }

  protected override contents(): Contents {
    const { label, terms, hasIntercept } = this.resolved;
    return {
      data: { schema: DATA, rows: [[label, terms, hasIntercept]] },
      stages: { pipelineModel: this.pipeline },
    };
  }

  /** The model itself is the last step, which adds the label. */
  override [STEPS](): readonly Transformer[] {
    return [...this.pipeline[STEPS](), this];
  }

  override [MAPPINGS](columns: Columns): Mapping[] {
    const input = columns.has(this.getLabelCol()) ? undefined : this.responseIn(columns);
    return input
      ? [
          {
            inputs: [input],
            kernel: kernel("unchanged", null),
            output: this.getLabelCol(),
            type: DOUBLE,
          },
        ]
      : [];
  }

  protected *_transform(dataset: DataFrame): Task<DataFrame> {
    const [columns, featuresName, labelName] = [
      columnsOf(dataset),
      this.getFeaturesCol(),
      this.getLabelCol(),
    ];
    if (columns.has(featuresName))
      throw new IllegalArgumentException(
        `The column \`${featuresName}\` exists already. Drop it, or set featuresCol.`,
      );
    if (columns.has(labelName)) columns.input(labelName, NUMBERS);
    const rows = yield* this.pipeline[TRANSFORM](dataset);
    const response = rows.columns.includes(labelName)
      ? undefined
      : this.responseIn(columnsOf(rows));
    return response ? rows.withColumn(labelName, columnOf(response).cast(DOUBLE)) : rows;
  }

  /** Rows whose label is to be predicted need not have one. */
  private responseIn(columns: Columns): Input | undefined {
    const { label } = this.resolved;
    return label !== "" && columns.has(label) ? columns.input(label, RESPONSES) : undefined;
  }
}
