import { wrongType } from "../calls/arguments.ts";
import { type Cancellation, runTwin } from "../calls/optionals.ts";
import { notImplemented } from "../errors/conditions.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Task } from "../plan/task.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import { frameOf } from "../sql/frame.ts";
import { StructType } from "../types/data-type.ts";
import { isPlainObject } from "../types/value-guards.ts";
import type { Columns } from "./columns.ts";
import type { Mapping } from "./mapping.ts";
import { type ParamMap, paramEntries } from "./param/param.ts";
import { REVISION } from "./param/params.ts";
import { type Contents, LOADED, SAVE, type SavedFolder } from "./persistence/saved.ts";
import { RowServer } from "./serving/server.ts";
import { Stage } from "./stage.ts";

/** The key of the method by which a pipeline runs a stage's `transform` within its own task. */
export const TRANSFORM = Symbol("transform");

/** The keys of the methods that say what a stage makes of one row, and which stages it comes down to. */
export const MAPPINGS = Symbol("mappings");
export const STEPS = Symbol("steps");
/** The key of the method that names the outputs of earlier steps which a step drops. */
export const DROPS = Symbol("drops");
/** The key of the columns that a model was fitted to, as far as a row's values cannot tell them. */
export const HINTS = Symbol("hints");

/** A server is good for as long as the steps and their params stay. */
const SERVERS = new WeakMap<
  Transformer,
  { steps: readonly Transformer[]; revisions: number[]; server: RowServer }
>();

/** What may follow the DataFrame in an `Async` call: params, a signal, both or neither. */
export type ParamsAndSignal<Given> =
  [params?: Given | null, signal?: Cancellation] | [signal: Cancellation];

/** A stage that turns one DataFrame into another. */
export abstract class Transformer extends Stage {
  [HINTS]: StructType | undefined;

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

  /**
   * Applies the stage to one plain object, at once and without a query. Gives the object with the
   * outputs added, or null if a stage drops it under `handleInvalid: "skip"`.
   *
   * @example
   * const model = new StringIndexer({ inputCol: "island", outputCol: "index" }).fit(birds);
   * model.transformRow({ island: "Dream" }).index; // => 1
   */
  transformRow<Outputs extends object = Record<string, unknown>>(row: object): Outputs | null {
    if (!isPlainObject(row))
      throw wrongType("row", "a plain object, such as row.asDict() gives", row);
    // The caller knows which columns the stages add.
    return serverOf(this).transform(row) as Outputs | null;
  }

  [STEPS](): readonly Transformer[] {
    return [this];
  }

  [MAPPINGS](_columns: Columns): readonly Mapping[] {
    throw notImplemented(`transformRow through ${this.constructor.name}`, "Use transform.");
  }

  [DROPS](): readonly string[] {
    return [];
  }

  override [SAVE](): Contents {
    const contents = super[SAVE]();
    const hints = this[HINTS]?.fields.length ? { iskraInputs: this[HINTS].json() } : undefined;
    return { ...contents, metadata: { ...contents.metadata, ...hints } };
  }

  override *[LOADED]({ metadata: { iskraInputs } }: SavedFolder): Task<void> {
    if (typeof iskraInputs === "string") this[HINTS] = StructType.fromJson(iskraInputs);
  }

  *[TRANSFORM](dataset: DataFrame): Task<DataFrame> {
    frameOf(dataset);
    const result = this._transform(dataset);
    return Symbol.iterator in result ? yield* result : result;
  }
}

/** A transformer that an estimator has fitted to data. */
export abstract class Model extends Transformer {}

function serverOf(stage: Transformer): RowServer {
  const [steps, known] = [stage[STEPS](), SERVERS.get(stage)];
  const isSame = (step: Transformer, at: number) =>
    step === known?.steps[at] && step[REVISION] === known.revisions[at];
  if (known?.steps.length === steps.length && steps.every(isSame)) return known.server;
  const server = new RowServer(
    steps.map((step) => ({ mappings: (columns) => step[MAPPINGS](columns), drops: step[DROPS]() })),
    stage[HINTS],
  );
  SERVERS.set(stage, { steps, revisions: steps.map((step) => step[REVISION]), server });
  return server;
}
