import { type Cancellation, runTwin } from "../calls/optionals.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Task } from "../plan/task.ts";
import { Params } from "./param/params.ts";
import { type LoadOptions, loadStage, MLReader } from "./persistence/reader.ts";
import {
  type Contents,
  LOADED,
  SAVE,
  type SavedFolder,
  type StageClass,
} from "./persistence/saved.ts";
import { MLWriter } from "./persistence/writer.ts";

/** A transformer or an estimator. It is saved and loaded in Spark's own format. */
export abstract class Stage extends Params {
  /** The stage that was saved at `path`. `classes` are those of your own that it may hold. */
  static load<Loaded extends Stage>(
    this: StageClass<Loaded>,
    path: string,
    options?: LoadOptions,
  ): Loaded {
    return runBlocking(loadStage(this, path, options));
  }

  /** `load`, without blocking. */
  static loadAsync<Loaded extends Stage>(
    this: StageClass<Loaded>,
    path: string,
    options?: AbortSignal | (LoadOptions & Cancellation),
  ): Promise<Loaded> {
    return runTwin([options], ([rest]) => loadStage(this, path, rest));
  }

  /** A reader, which can be given a session. */
  static read<Loaded extends Stage>(this: StageClass<Loaded>): MLReader<Loaded> {
    return new MLReader(this);
  }

  /** Makes the stage from what it saved beside its params, which are set afterwards. */
  static *_load(_folder: SavedFolder): Task<Stage> {
    return Reflect.construct(this, []);
  }

  /** Saves the stage in a new folder. To replace one, use `write().overwrite().save(path)`. */
  save(path: string): void {
    this.write().save(path);
  }

  /** `save`, without blocking. */
  saveAsync(path: string, signal?: Cancellation): Promise<void> {
    return this.write().saveAsync(path, signal);
  }

  /** A writer, which can be told to overwrite. */
  write(): MLWriter {
    return new MLWriter(this);
  }

  [SAVE](): Contents {
    return this.contents();
  }

  /** Finishes loading, once the params are set. */
  *[LOADED](_folder: SavedFolder): Task<void> {}

  /** What is saved beside the params. */
  protected contents(): Contents {
    return {};
  }
}
