import { IllegalArgumentException } from "../errors/exceptions.ts";
import type { Task } from "../plan/task.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import { isPlainObject } from "../types/value-guards.ts";
import { Estimator, FIT } from "./estimator.ts";
import { param, withParams } from "./param/declaration.ts";
import type { ParamMap } from "./param/param.ts";
import { listOf, unexpected } from "./param/type-converters.ts";
import type { Contents, Savable, SavedFolder } from "./persistence/saved.ts";
import { Model, STEPS, TRANSFORM, Transformer } from "./transformer.ts";

/** A step of a pipeline. */
export type PipelineStage = Transformer | Estimator;

function toStage(stage: Savable): PipelineStage {
  if (stage instanceof Transformer || stage instanceof Estimator) return stage;
  throw unexpected("a Transformer or an Estimator as each stage", stage);
}

function toTransformer(stage: Savable): Transformer {
  if (stage instanceof Transformer) return stage;
  throw unexpected("a Transformer or a fitted model as each stage", stage);
}

const PARAMS = {
  stages: param(
    listOf<PipelineStage, PipelineStage>(toStage),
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

  static *_load(folder: SavedFolder): Task<Pipeline> {
    return new Pipeline({ stages: yield* loadStages(folder, toStage) });
  }

  protected override contents(): Contents {
    return contentsOf(this.getStages());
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

  static override *_load(folder: SavedFolder): Task<PipelineModel> {
    return new PipelineModel(yield* loadStages(folder, toTransformer));
  }

  protected override contents(): Contents {
    return contentsOf(this.stages);
  }

  override [STEPS](): readonly Transformer[] {
    const steps: Transformer[] = [];
    for (const stage of this.stages) steps.push(...stage[STEPS]());
    return steps;
  }

  protected *_transform(dataset: DataFrame): Task<DataFrame> {
    let rows = dataset;
    for (const stage of this.stages) rows = yield* stage[TRANSFORM](rows);
    return rows;
  }
}

/** A uid may come from a file, and must not lead out of the folder. */
function folderOf(uid: unknown, at: number, { length }: readonly unknown[]): string {
  if (typeof uid === "string" && !/[/\\]/.test(uid))
    return `stages/${String(at).padStart(String(length).length, "0")}_${uid}`;
  throw new IllegalArgumentException(`${JSON.stringify(uid)} cannot be the uid of a stage.`);
}

function contentsOf(stages: readonly PipelineStage[]): Contents {
  return {
    stages: Object.fromEntries(stages.map((stage, at) => [folderOf(stage.uid, at, stages), stage])),
    metadata: { paramMap: { stageUids: stages.map(({ uid }) => uid) } },
  };
}

function* loadStages<Loaded>(
  folder: SavedFolder,
  check: (stage: Savable) => Loaded,
): Task<Loaded[]> {
  const { paramMap } = folder.metadata;
  const uids = isPlainObject(paramMap) ? paramMap.stageUids : undefined;
  if (!Array.isArray(uids)) throw new IllegalArgumentException("Its metadata lists no stageUids.");
  const stages: Loaded[] = [];
  for (const inner of uids.map(folderOf)) stages.push(check(yield* folder.stage(inner)));
  return stages;
}
