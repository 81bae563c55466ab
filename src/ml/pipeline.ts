import type { Task } from "../plan/task.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import { Estimator, FIT } from "./estimator.ts";
import { param, withParams } from "./param/declaration.ts";
import type { ParamMap } from "./param/param.ts";
import { listOf, unexpected } from "./param/type-converters.ts";
import { Model, TRANSFORM, Transformer } from "./transformer.ts";

/** A step of a pipeline. */
export type PipelineStage = Transformer | Estimator;

function toStage(stage: PipelineStage): PipelineStage {
  if (stage instanceof Transformer || stage instanceof Estimator) return stage;
  throw unexpected("a Transformer or an Estimator as each stage", stage);
}

function toTransformer(stage: Transformer): Transformer {
  if (stage instanceof Transformer) return stage;
  throw unexpected("a Transformer or a fitted model as each stage", stage);
}

const PARAMS = {
  stages: param(
    listOf(toStage),
    "The transformers and estimators, in the order in which they run.",
  ),
};

/**
 * Stages that run one after another. Fitting it fits each estimator to what the stages before it give.
 *
 * @example
 * const indexer = new StringIndexer({ inputCol: "island", outputCol: "index" });
 * const encoder = new OneHotEncoder({ inputCol: "index", outputCol: "vector" });
 * const model = new Pipeline({ stages: [indexer, encoder] }).fit(birds);
 * model.transform(birds).show();
 */
export class Pipeline extends withParams(Estimator<PipelineModel>, PARAMS) {
  /** A copy with copies of the stages, each with its share of `extra`. */
  override copy(extra?: ParamMap | null): this {
    const copy = super.copy(extra);
    return copy.setStages(copy.getStages().map((stage) => stage.copy(extra)));
  }

  protected *_fit(dataset: DataFrame): Task<PipelineModel> {
    const stages = this.getStages();
    const lastEstimator = stages.findLastIndex((stage) => stage instanceof Estimator);
    const fitted: Transformer[] = [];
    let rows = dataset;
    for (const [position, stage] of stages.entries()) {
      const transformer = stage instanceof Estimator ? yield* stage[FIT](rows) : stage;
      fitted.push(transformer);
      if (position < lastEstimator) rows = yield* transformer[TRANSFORM](rows);
    }
    return new PipelineModel(fitted);
  }
}

/** A fitted pipeline: transformers that run one after another. */
export class PipelineModel extends Model {
  /** The transformers, with a model in the place of each estimator. */
  stages: Transformer[];

  constructor(stages: readonly Transformer[]) {
    super();
    this.stages = listOf(toTransformer)(stages);
  }

  /** A copy with copies of the stages, each with its share of `extra`. */
  override copy(extra?: ParamMap | null): this {
    return Object.assign(super.copy(extra), {
      stages: this.stages.map((stage) => stage.copy(extra)),
    });
  }

  protected *_transform(dataset: DataFrame): Task<DataFrame> {
    let rows = dataset;
    for (const stage of this.stages) rows = yield* stage[TRANSFORM](rows);
    return rows;
  }
}
