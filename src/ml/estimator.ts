import { type Cancellation, runTwin } from "../calls/optionals.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Task } from "../plan/task.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import { frameOf } from "../sql/frame.ts";
import { type ParamMap, paramEntries } from "./param/param.ts";
import { TypeConverters } from "./param/type-converters.ts";
import { hintsOf } from "./serving/row-shape.ts";
import { Stage } from "./stage.ts";
import { HINTS, type ParamsAndSignal, type Transformer } from "./transformer.ts";

/** The key of the method by which a pipeline runs a stage's `fit` within its own task. */
export const FIT = Symbol("fit");

/** A stage that learns a model from a DataFrame. */
export abstract class Estimator<Fitted extends Transformer = Transformer> extends Stage {
  /** Does the work. As a generator, it leaves the event loop free during `fitAsync`. */
  protected abstract _fit(dataset: DataFrame): Fitted | Task<Fitted>;

  /** Learns a model. `params` hold for this call only, and a list of them gives a model for each. */
  fit(dataset: DataFrame, params?: ParamMap | null): Fitted;
  fit(dataset: DataFrame, params: readonly ParamMap[]): Fitted[];
  fit(dataset: DataFrame, params?: unknown): Fitted | Fitted[] {
    const isPlain = !Array.isArray(params) && paramEntries(params).length === 0;
    return runBlocking(isPlain ? this[FIT](dataset) : this.fitCopies(dataset, params));
  }

  /** `fit`, without blocking. */
  fitAsync(dataset: DataFrame, ...options: ParamsAndSignal<ParamMap>): Promise<Fitted>;
  fitAsync(
    dataset: DataFrame,
    params: readonly ParamMap[],
    signal?: Cancellation,
  ): Promise<Fitted[]>;
  fitAsync(dataset: DataFrame, ...options: unknown[]): Promise<Fitted | Fitted[]> {
    return runTwin(options, ([params]) => this.fitCopies(dataset, params));
  }

  /** A model for each of `paramMaps`, with its position. Each is fitted when it is asked for. */
  fitMultiple(
    dataset: DataFrame,
    paramMaps: readonly ParamMap[],
  ): IterableIterator<[index: number, model: Fitted]> {
    const copies = TypeConverters.toList(paramMaps).map((params) => this.copy(params));
    function* models(): Generator<[number, Fitted]> {
      for (const [index, copy] of copies.entries()) yield [index, copy.fit(dataset)];
    }
    return models();
  }

  *[FIT](dataset: DataFrame): Task<Fitted> {
    frameOf(dataset);
    const result = this._fit(dataset);
    const model = result instanceof Stage ? result : yield* result;
    const { core, plan } = frameOf(dataset);
    model[HINTS] = hintsOf(yield* core.engine.schemaOf(plan));
    return model;
  }

  /** The copies are made at once, so params that are set during an `Async` call cannot reach them. */
  private *fitCopies(dataset: DataFrame, params: unknown): Task<Fitted | Fitted[]> {
    const copyWith = (map: unknown) => this.copy(new Map(paramEntries(map)));
    if (!Array.isArray(params)) return yield* copyWith(params)[FIT](dataset);
    const models: Fitted[] = [];
    for (const copy of params.map(copyWith)) models.push(yield* copy[FIT](dataset));
    return models;
  }
}
