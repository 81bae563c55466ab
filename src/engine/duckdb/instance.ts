import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Log } from "../../catalog/log.ts";
import { type Task, waitFor } from "../../plan/task.ts";
import { WorkerClient } from "../channel/client.ts";
import type { Page } from "../result.ts";
import { Cache } from "./cache.ts";
import type { DuckDbWorker } from "./lower/context.ts";
import type { Query } from "./protocol.ts";
import { type Sql, withStages } from "./sql/fragment.ts";
import { Tables } from "./tables.ts";

/** A database in its worker, with what the sessions on it share. */
export class Instance {
  readonly worker: DuckDbWorker;
  readonly cache: Cache;
  readonly tables: Tables;
  readonly #spillFolder = join(tmpdir(), `iskra-${randomUUID()}`);
  readonly log: Log;
  #isClosed = false;

  /** Returns at once. The worker starts while the program builds its first query. */
  constructor(threads: number | undefined, log: Log) {
    this.log = log;
    this.worker = new WorkerClient(createRequire(import.meta.url).resolve("#duckdb-worker"));
    this.worker.notify("open", { threads, spillFolder: this.#spillFolder });
    this.cache = new Cache(this);
    this.tables = new Tables(this);
    process.on("exit", this.#windDown);
  }

  *run(statement: Pick<Sql, "text" | "hosted"> & Pick<Query, "types">): Task<Page> {
    const start = performance.now();
    const query = { ...withStages(statement), types: statement.types };
    this.log.write("DEBUG", query.text);
    const page = yield* waitFor(this.worker.call("run", query));
    this.log.write("INFO", `A query took ${Math.round(performance.now() - start)} ms.`);
    return page;
  }

  /** Frees a table, without waiting. */
  drop(table: string): void {
    if (!this.#isClosed)
      this.worker.notify("run", { text: `DROP TABLE ${table}`, hosted: [], types: [] });
  }

  *close(): Task<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    process.off("exit", this.#windDown);
    this.#windDown();
    try {
      yield* waitFor(this.worker.call("close", undefined));
    } finally {
      this.worker.close();
    }
  }

  /** Node cannot exit while DuckDB is in the middle of a query. */
  readonly #windDown = () => {
    this.worker.cancelAll();
    rmSync(this.#spillFolder, { recursive: true, force: true });
  };
}
