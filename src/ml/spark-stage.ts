// The stages that Spark has too. A cluster runs them by name, and the embedded engine runs the
// plain DataFrame operations that each stage expands into.
import type { RemoteModel } from "../engine/engine.ts";
import { present } from "../errors/conditions.ts";
import type { Learnt, Stage } from "../plan/plan.ts";
import type { Task } from "../plan/task.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import { frameOf } from "../sql/frame.ts";
import type { TypedCell } from "../types/cell.ts";
import { cellWriter } from "../types/cell-writer.ts";
import { literalOf } from "../types/literal.ts";
import { type Columns, columnsOf } from "./columns.ts";
import { Estimator } from "./estimator.ts";
import { type Mapping, withMapped } from "./mapping.ts";
import type { Param } from "./param/param.ts";
import { type Params, VALUES } from "./param/params.ts";
import { sparkTypeOf } from "./param/type-converters.ts";
import { LOADED, type SavedFolder } from "./persistence/saved.ts";
import { sparkClassOf } from "./persistence/spark-classes.ts";
import { MAPPINGS, Model, Transformer } from "./transformer.ts";

type Expansion = DataFrame | Task<DataFrame>;

/** A transformer that learns nothing. */
export abstract class SparkTransformer extends Transformer {
  abstract override [MAPPINGS](columns: Columns): readonly Mapping[];

  /** What the embedded engine runs. A stage overrides it where SQL is faster than its mappings. */
  protected expand(dataset: DataFrame): Expansion {
    return withMapped(dataset, this[MAPPINGS](columnsOf(dataset)));
  }

  protected _transform(dataset: DataFrame): Expansion {
    return byName(dataset, this, undefined) ?? this.expand(dataset);
  }
}

/** A model holds what it has learnt itself, so it outlives the session that fitted it. */
export abstract class SparkModel extends Model {
  /** Set where a cluster holds the model too. */
  private key: object = {};
  /** False where `expand` needs no kernel, and so serves on a cluster too. */
  protected readonly runsByName: boolean = true;

  abstract override [MAPPINGS](columns: Columns): readonly Mapping[];

  /** What the embedded engine runs. A model overrides it where SQL is faster than its mappings. */
  protected expand(dataset: DataFrame): Expansion {
    return withMapped(dataset, this[MAPPINGS](columnsOf(dataset)));
  }

  /** How a cluster that neither fitted nor loaded the model can come by it, if it can. */
  protected recipe(): ReturnType<Learnt["recipe"]> {
    return undefined;
  }

  protected learnt(): Learnt {
    return { key: this.key, recipe: () => this.recipe() };
  }

  protected _transform(dataset: DataFrame): Expansion {
    return (this.runsByName && byName(dataset, this, this.learnt())) || this.expand(dataset);
  }

  override *[LOADED](folder: SavedFolder): Task<void> {
    yield* super[LOADED](folder);
    const { stages } = folder.core.engine;
    if (stages && this.runsByName) this.key = yield* stages.load(stageOf(this), folder.path);
  }
}

export abstract class SparkEstimator<Fitted extends SparkModel> extends Estimator<Fitted> {
  /** False where `learn` serves on a cluster too, and the model does not run by name. */
  protected readonly runsByName: boolean = true;

  /** Fits the model with DataFrame operations. Its params are set afterwards. */
  protected abstract learn(dataset: DataFrame): Task<Fitted>;

  /** Copies the model that a cluster has fitted. One that Spark does not reveal is learnt again. */
  protected fetch(_model: RemoteModel, dataset: DataFrame): Task<Fitted> {
    return this.learn(dataset);
  }

  protected *_fit(dataset: DataFrame): Task<Fitted> {
    const { core, plan } = frameOf(dataset);
    const { stages } = core.engine;
    if (!stages || !this.runsByName) return this.passParamsTo(yield* this.learn(dataset));
    const remote = yield* stages.fit(stageOf(this), plan);
    return Object.assign(this.passParamsTo(yield* this.fetch(remote, dataset)), {
      key: remote.key,
    });
  }
}

/** `stage` as Spark knows it, with the params that were given, or else with `values`. */
export function stageOf(stage: Params, values = stage[VALUES]().given): Stage {
  const params = Array.from(values, ([param, value]) => [param.name, typedCellOf(param, value)]);
  return {
    className: present(sparkClassOf(stage)),
    uid: stage.uid,
    params: Object.fromEntries(params),
  };
}

function typedCellOf({ name, typeConverter }: Param, value: unknown): TypedCell {
  const type = sparkTypeOf(typeConverter);
  return type ? { type, cell: cellWriter(type, name)(value) } : literalOf(value);
}

function byName(
  dataset: DataFrame,
  stage: Params,
  model: Learnt | undefined,
): Expansion | undefined {
  const { core, plan } = frameOf(dataset);
  return (
    core.engine.stages &&
    core.open({ kind: "transform", input: plan, stage: stageOf(stage), model })
  );
}
