import { rmSync } from "node:fs";
import { AWAITS_OUTER_QUERY } from "../../analyzer/scope.ts";
import { Catalog, Warehouse } from "../../catalog/catalog.ts";
import { Settings, SPARK_VERSION } from "../../catalog/settings.ts";
import { open } from "../../commands/open.ts";
import type { Session } from "../../commands/session.ts";
import { write } from "../../commands/write.ts";
import { escapeGlob } from "../../io/glob.ts";
import { urlOf } from "../../io/storage/addresses.ts";
import { makeScratch, newScratchPath } from "../../io/storage/scratch.ts";
import { storageSettingsOf } from "../../io/storage/settings.ts";
import { emptyFolder, makeFolder, removeFolder } from "../../io/write/folders.ts";
import type { Code } from "../../plan/code.ts";
import { digestOf } from "../../plan/digest.ts";
import { explanationOf } from "../../plan/explanation.ts";
import type { Plan } from "../../plan/plan.ts";
import { partsOf, type Resolved, schemaOf } from "../../plan/resolved.ts";
import { type Task, waitFor } from "../../plan/task.ts";
import type { WriteRequest } from "../../plan/write.ts";
import type { StructType } from "../../types/data-type.ts";
import type { Engine, ExplainMode, Workspace } from "../engine.ts";
import type { Result } from "../result.ts";
import { LocalConfiguration } from "./configuration.ts";
import type { Instance } from "./instance.ts";
import { parseTexts } from "./parse-texts.ts";
import { drainQuery, runQuery, storeQuery, writeQuery } from "./query.ts";
import { TableSpill } from "./spill.ts";

/** The engine inside the process: our analyzer gives a plan its meaning, and DuckDB computes it. */
export class DuckDbEngine implements Engine {
  readonly configuration: LocalConfiguration;
  readonly stages = undefined;
  readonly workspace: Workspace;
  readonly #instance: Instance;
  readonly #initial: readonly [string, string][];
  readonly #warehouse: Warehouse;
  readonly #session: Session;

  constructor(initial: readonly [string, string][], start: () => Instance, warehouse?: Warehouse) {
    // A bad setting is refused before anything is started.
    const settings = new Settings(initial);
    const instance = start();
    this.configuration = new LocalConfiguration(settings, instance.log);
    this.#instance = instance;
    this.#initial = initial;
    this.#warehouse =
      warehouse ?? new Warehouse(settings.get("spark.sql.warehouse.dir") ?? "spark-warehouse");
    this.workspace = {
      listFiles(paths) {
        const storage = storageSettingsOf(settings.entries(), {});
        const request = { paths, storage, directory: process.cwd() };
        return waitFor(instance.worker.call("listFiles", request));
      },
      fetchFiles: (paths) => waitFor(instance.worker.call("fetchFiles", paths)),
      newSpill: () => new TableSpill(instance),
    };
    this.#session = {
      settings,
      catalog: new Catalog(this.#warehouse, settings),
      cache: instance.cache,
      drain: (plan) => drainQuery(plan, instance),
      store: (plan, table) => storeQuery(plan, table, instance),
      folders: {
        make: makeFolder,
        empty: emptyFolder,
        remove: removeFolder,
        patternOf: escapeGlob,
      },
      write: (files) => {
        const storage = storageSettingsOf(settings.entries(), files.options);
        return writeQuery(files, { storage, directory: process.cwd() }, instance);
      },
      describeSource: (request) => {
        const storage = storageSettingsOf(settings.entries(), request.options);
        const located = { ...request, storage, directory: process.cwd() };
        const described = waitFor(instance.worker.call("describeSource", located));
        return instance.loggingNotices(instance.namingAddresses(described));
      },
      parseTexts: (request, input) => parseTexts(request, input, instance),
      *execute(plan) {
        return yield* (yield* runQuery(plan, instance)).all();
      },
    };
  }

  *version(): Task<string> {
    return SPARK_VERSION;
  }

  *check(plan: Plan): Task<void> {
    try {
      yield* this.#analyze(plan);
    } catch (error) {
      if (!(error instanceof Error && AWAITS_OUTER_QUERY.has(error))) throw error;
    }
  }

  *schemaOf(plan: Plan): Task<StructType> {
    return schemaOf(yield* this.#analyze(plan));
  }

  *execute(plan: Plan, isStreamed?: boolean): Task<Result> {
    return yield* runQuery(yield* this.#analyze(plan), this.#instance, isStreamed);
  }

  write(request: WriteRequest): Task<void> {
    return write(request, this.#session);
  }

  registerFunction(code: Code): void {
    const { functions, warehouse } = this.#session.catalog;
    functions.set(code.name.toLowerCase(), code);
    warehouse.version++;
  }

  *writeFolder(
    path: string,
    overwrites: boolean,
    fill: (folder: string) => Task<void>,
  ): Task<void> {
    const folder = newScratchPath();
    const storage = storageSettingsOf(this.#session.settings.entries(), {});
    const destination = {
      path,
      mode: overwrites ? "overwrite" : "error",
      storage,
      directory: process.cwd(),
    } as const;
    try {
      if (!overwrites) yield* waitFor(this.#instance.worker.call("expectFree", destination));
      makeScratch(folder);
      yield* fill(folder);
      yield* waitFor(this.#instance.worker.call("publish", { folder, destination }));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  *explain(plan: Plan, mode: ExplainMode): Task<string> {
    const resolved = yield* this.#analyze(plan);
    const steps = this.#instance.withAddresses(
      explanationOf(resolved, (step) => this.#instance.cache.has(step)),
    );
    return mode === "simple" ? steps : `== Schema ==\n${schemaOf(resolved).treeString()}\n${steps}`;
  }

  *isLocal(plan: Plan): Task<boolean> {
    return (yield* this.#analyze(plan)).kind === "local" && plan.kind !== "local";
  }

  *inputFiles(plan: Plan): Task<string[]> {
    const files = [...partsOf(yield* this.#analyze(plan))].flatMap((part) =>
      part.kind === "scan" ? part.source.files.map(({ path }) => path) : [],
    );
    return [...new Set(files)].map(urlOf);
  }

  *semanticHash(plan: Plan): Task<number> {
    return digestOf(yield* this.#analyze(plan)).readInt32BE();
  }

  *sameSemantics(plan: Plan, other: Plan): Task<boolean> {
    return digestOf(yield* this.#analyze(plan)).equals(digestOf(yield* this.#analyze(other)));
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

  #analyze(plan: Plan): Task<Resolved> {
    return open(plan, this.#session);
  }
}
