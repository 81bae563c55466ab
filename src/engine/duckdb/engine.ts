import { ANALYSES } from "../../analyzer/analyses.ts";
import { analyze } from "../../analyzer/analyze.ts";
import type { Environment } from "../../analyzer/environment.ts";
import { Catalog, Warehouse } from "../../catalog/catalog.ts";
import { Settings } from "../../catalog/settings.ts";
import { runStatement } from "../../commands/run.ts";
import type { Plan } from "../../plan/plan.ts";
import { type Resolved, schemaOf } from "../../plan/resolved.ts";
import { type Task, waitFor } from "../../plan/task.ts";
import type { StructType } from "../../types/data-type.ts";
import { type Engine, SPARK_VERSION } from "../engine.ts";
import type { Result } from "../result.ts";
import { LocalConfiguration } from "./configuration.ts";
import type { Instance } from "./instance.ts";
import { runQuery } from "./query.ts";

/** The engine inside the process: our analyzer gives a plan its meaning, and DuckDB computes it. */
export class DuckDbEngine implements Engine {
  readonly configuration: LocalConfiguration;
  readonly stages = undefined;
  readonly #instance: Instance;
  readonly #initial: readonly [string, string][];
  readonly #warehouse: Warehouse;
  readonly #environment: Environment;

  constructor(initial: readonly [string, string][], start: () => Instance, warehouse?: Warehouse) {
    // A bad setting is refused before anything is started.
    const settings = new Settings(initial);
    const instance = start();
    this.configuration = new LocalConfiguration(settings, instance.log);
    this.#instance = instance;
    this.#initial = initial;
    this.#warehouse =
      warehouse ?? new Warehouse(settings.get("spark.sql.warehouse.dir") ?? "spark-warehouse");
    this.#environment = {
      settings,
      catalog: new Catalog(this.#warehouse),
      describeSource: (request) => waitFor(instance.worker.call("describeSource", request)),
      *execute(plan) {
        return yield* (yield* runQuery(plan, instance)).all();
      },
    };
  }

  *version(): Task<string> {
    return SPARK_VERSION;
  }

  *check(plan: Plan): Task<void> {
    yield* this.#analyze(plan);
  }

  *schemaOf(plan: Plan): Task<StructType> {
    return schemaOf(yield* this.#analyze(plan));
  }

  *execute(plan: Plan): Task<Result> {
    return yield* runQuery(yield* this.#analyze(plan), this.#instance);
  }

  *persist(plan: Plan): Task<void> {
    this.#instance.cache.add(yield* this.#analyze(plan));
  }

  *unpersist(plan: Plan): Task<void> {
    this.#instance.cache.remove(yield* this.#analyze(plan));
  }

  fork(): Engine {
    return new DuckDbEngine(this.#initial, () => this.#instance, this.#warehouse);
  }

  stop(): Task<void> {
    return this.#instance.close();
  }

  *#analyze(plan: Plan): Task<Resolved> {
    if (plan.kind === "sql" && !ANALYSES.has(plan))
      ANALYSES.set(plan, yield* runStatement(plan, this.#environment));
    return yield* analyze(plan, this.#environment);
  }
}
