import { getHeapStatistics } from "node:v8";
import { bytesOf } from "../catalog/settings.ts";
import type { Engine, Workspace } from "../engine/engine.ts";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import type { Task } from "../plan/task.ts";
import { actionFailure } from "./failures.ts";

const MOST_BUDGET = 256 * 2 ** 20;

/** What the RDDs of one context share. */
export class Runtime {
  /** The characters that all stores hold in memory. */
  held = 0;
  readonly startTime = Date.now();
  /** The setting `spark.default.parallelism`. */
  readonly givenParallelism: number | undefined;
  readonly parallelism: number;
  /** How many the master allows. */
  readonly threads: number;
  readonly #current: () => Engine | undefined;

  /** `current` gives the engine of the active session, and nothing once the context has stopped. */
  constructor(current: () => Engine | undefined, threads: number, given: number | undefined) {
    this.#current = current;
    this.givenParallelism = given;
    this.threads = threads;
    this.parallelism = given ?? threads;
  }

  engine(): Engine {
    const engine = this.#current();
    if (engine) return engine;
    const message = "The context has been stopped. Start another, and make the RDD again.";
    throw sparkError("NO_ACTIVE_SESSION", message);
  }

  workspace(): Workspace {
    const { workspace } = this.engine();
    if (workspace) return workspace;
    throw notImplemented(
      "An RDD on a cluster",
      "Spark Connect has no RDDs, and JavaScript cannot run on its server. Use DataFrames, or " +
        "bring the rows to your own code with toLocalIterator() or collect().",
    );
  }

  /** The bytes that one step may hold, and those that all stores may, before they spill. */
  *budget(): Task<number> {
    const given = yield* this.engine().configuration.explicit("spark.python.worker.memory");
    if (given !== undefined) return bytesOf(given);
    return Math.min(getHeapStatistics().heap_size_limit / 16, MOST_BUDGET);
  }

  /** Runs a task that calls users' functions. */
  *job<T>(task: Task<T>): Task<T> {
    this.workspace();
    try {
      return yield* task;
    } catch (error) {
      throw actionFailure(error);
    }
  }
}
