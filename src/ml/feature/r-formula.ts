import { randomBytes } from "node:crypto";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { type Accepted, columnsOf, expectNewColumns } from "../columns.ts";
import { Estimator, FIT } from "../estimator.ts";
import { withParams } from "../param/declaration.ts";
import { Pipeline, type PipelineStage } from "../pipeline.ts";
import type { ColumnPair } from "./column-pairs.ts";
import { type ResolvedFormula, resolveFormula } from "./formula/resolution.ts";
import { ColumnPruner, VectorAttributeRewriter } from "./formula/tidying.ts";
import { Interaction } from "./interaction.ts";
import { OneHotEncoder } from "./one-hot-encoder.ts";
import { PARAMS, RFormulaModel } from "./r-formula-model.ts";
import { StringIndexer } from "./string-indexer.ts";
import { VectorAssembler } from "./vector-assembler.ts";
import { vectorSizeOf } from "./vector-size.ts";
import { VectorSizeHint } from "./vector-size-hint.ts";

const ANYTHING: Accepted = { description: "anything", test: () => true };

/**
 * Learns to make features and a label as a formula of R describes them. Text is encoded one-hot.
 *
 * `y ~ a + b` lists terms, and `- b` removes one. `a:b` is an interaction, `a * b` is `a + b + a:b`,
 * and `(a + b + c)^2` has all interactions of two. A dot is every column but the label. With `- 1`
 * or `+ 0` there is no intercept, so the first column of text keeps all its categories.
 *
 * @example
 * new RFormula({ formula: "species ~ island + body_mass_g" }).fit(birds).transform(birds).select("features", "label");
 */
export class RFormula extends withParams(Estimator<RFormulaModel>, PARAMS) {
  override toString(): string {
    return `RFormula(${this.isSet("formula") ? this.getFormula() : ""}) (uid=${this.uid})`;
  }

  protected *_fit(dataset: DataFrame): Task<RFormulaModel> {
    const [outputCol, handleInvalid] = [this.getLabelCol(), this.getHandleInvalid()];
    if (this.getForceIndexLabel()) expectNewColumns(dataset, [outputCol]);
    const formula = resolveFormula(this.getFormula(), dataset.schema);
    const stages = yield* this.featureStages(dataset, formula);
    const isText = dataset.schema.fields.some(
      ({ name, dataType }) => name === formula.label && dataType.kind === "string",
    );
    if (isText || this.getForceIndexLabel())
      stages.push(new StringIndexer({ inputCol: formula.label, outputCol, handleInvalid }));
    const pipeline = yield* new Pipeline({ stages })[FIT](dataset);
    return this.passParamsTo(new RFormulaModel(formula, pipeline));
  }

  /** The stages are Spark's, in its order, for the rows that one skips are hidden from the next. */
  private *featureStages(
    dataset: DataFrame,
    { terms, hasIntercept }: ResolvedFormula,
  ): Task<PipelineStage[]> {
    const [handleInvalid, stringOrderType] = [
      this.getHandleInvalid(),
      this.getStringIndexerOrderType(),
    ];
    const stages: PipelineStage[] = [];
    /** For each temporary column, what stands for it in the names of the slots. */
    const temporaries = new Map<string, string>();
    const temporary = (kind: string, slotPrefix: string) => {
      const name = `${kind}_${randomBytes(6).toString("hex")}`;
      temporaries.set(name, slotPrefix);
      return name;
    };

    const indices = new Map<string, string>();
    for (const name of [...new Set(terms.flat())].sort()) {
      const input = columnsOf(dataset).input(name, ANYTHING);
      if (input.type.kind === "string") {
        const outputCol = temporary("stridx", `${name}_`);
        indices.set(name, outputCol);
        stages.push(
          new StringIndexer({ inputCol: name, outputCol, stringOrderType, handleInvalid }),
        );
      } else if (input.type.kind === "vector") {
        const size = yield* vectorSizeOf(dataset, input);
        stages.push(new VectorSizeHint({ inputCol: name, size, handleInvalid: "optimistic" }));
      }
    }

    const encoded: ColumnPair[] = [];
    const parts = terms.map(([first = "", ...rest]) => {
      if (rest.length > 0) {
        const inputCols = [first, ...rest].map((name) => indices.get(name) ?? name);
        const outputCol = temporary("interaction", "");
        stages.push(new Interaction({ inputCols, outputCol }));
        return outputCol;
      }
      const input = indices.get(first);
      if (input === undefined) return first;
      const output = temporary("onehot", `${first}_`);
      encoded.push({ input, output });
      return output;
    });
    const whole = encoded.splice(0, hasIntercept ? 0 : 1);

    const featuresName = this.getFeaturesCol();
    const prefixes = new Map(Array.from(temporaries, ([name, prefix]) => [`${name}_`, prefix]));
    return [
      ...stages,
      ...encodersOf(whole, false),
      ...encodersOf(encoded, true),
      new VectorAssembler({ inputCols: parts, outputCol: featuresName, handleInvalid }),
      new VectorAttributeRewriter(featuresName, prefixes),
      new ColumnPruner([...temporaries.keys()]),
    ];
  }
}

function encodersOf(pairs: readonly ColumnPair[], dropLast: boolean): OneHotEncoder[] {
  const [inputCols, outputCols] = [
    pairs.map(({ input }) => input),
    pairs.map(({ output }) => output),
  ];
  return pairs.length > 0 ? [new OneHotEncoder({ inputCols, outputCols, dropLast })] : [];
}
