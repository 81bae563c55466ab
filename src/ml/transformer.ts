import { declareNotImplemented } from "../errors/not-implemented-members.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Task } from "../plan/task.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import { frameOf } from "../sql/frame.ts";
import { type Cancellation, runTwin } from "../sql/optionals.ts";
import { type ParamMap, paramEntries } from "./param/param.ts";
import { Params } from "./param/params.ts";

/** The key of the method by which a pipeline runs a stage's `transform` within its own task. */
export const TRANSFORM = Symbol("transform");

/** What may follow the DataFrame in an `Async` call: params, a signal, both or neither. */
export type ParamsAndSignal<Given> =
  [params?: Given | null, signal?: Cancellation] | [signal: Cancellation];

/** A stage that turns one DataFrame into another. */
export abstract class Transformer extends Params {
  /** Does the work. It is a generator if it has to read data. */
  protected abstract _transform(dataset: DataFrame): DataFrame | Task<DataFrame>;

  /** Applies the stage, lazily. `params` hold for this call only. */
  transform(dataset: DataFrame, params?: ParamMap | null): DataFrame {
    const stage = paramEntries(params).length > 0 ? this.copy(params) : this;
    return runBlocking(stage[TRANSFORM](dataset));
  }

  /** `transform`, without blocking where a stage reads a row to learn the size of a vector. */
  transformAsync(dataset: DataFrame, ...options: ParamsAndSignal<ParamMap>): Promise<DataFrame> {
    // A copy runs, so that params which are set meanwhile cannot reach it.
    return runTwin(options, ([params]) =>
      this.copy(new Map(paramEntries(params)))[TRANSFORM](dataset),
    );
  }

  *[TRANSFORM](dataset: DataFrame): Task<DataFrame> {
    frameOf(dataset);
    const result = this._transform(dataset);
    return Symbol.iterator in result ? yield* result : result;
  }
}

/** A transformer that an estimator has fitted to data. */
export abstract class Model extends Transformer {}

/** Makes saving and loading raise NOT_IMPLEMENTED, for `Stage` and its subclasses. */
export function declareNoPersistence(Stage: abstract new () => Params): void {
  declareNotImplemented(Stage, "save saveAsync write");
  declareNotImplemented({ name: Stage.name, prototype: Stage }, "load loadAsync read");
}

declareNoPersistence(Transformer);
