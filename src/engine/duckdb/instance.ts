import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Log } from "../../catalog/log.ts";
import { withAddresses } from "../../io/storage/addresses.ts";
import { newScratchPath } from "../../io/storage/scratch.ts";
import { type Task, waitFor } from "../../plan/task.ts";
import { WorkerClient } from "../channel/client.ts";
import type { Page } from "../result.ts";
import { Cache } from "./cache.ts";
import { Closures, isClosure } from "./closures.ts";
import type { DuckDbWorker } from "./lower/context.ts";
import type { Limits, Noted, Query } from "./protocol.ts";
import { type Sql, withStages } from "./sql/fragment.ts";
import { Tables } from "./tables.ts";

/** A database in its worker, with what the sessions on it share. */
export class Instance {
  readonly worker: DuckDbWorker;
  readonly cache: Cache;
  readonly tables: Tables;
  readonly closures = new Closures();
  readonly #spillFolder = join(tmpdir(), `iskra-${randomUUID()}`);
  readonly #mirrorFolder = newScratchPath();
  readonly log: Log;
  #isClosed = false;
  #hasStreamed = false;

  /** Returns once the worker runs. DuckDB starts while the program builds its first query. */
  constructor(limits: Limits, log: Log) {
    this.log = log;
    this.worker = new WorkerClient(
      createRequire(import.meta.url).resolve("#duckdb-worker"),
      (slot, batch) => this.closures.answer(slot, batch),
    );
    // A process that exits while DuckDB is opening would abort.
    this.worker.tidy("open", {
      ...limits,
      spillFolder: this.#spillFolder,
      mirrorFolder: this.#mirrorFolder,
    });
    this.cache = new Cache(this);
    this.tables = new Tables(this);
    process.on("exit", this.#windDown);
    this.worker.waitForStart();
  }

  *run(statement: Pick<Sql, "text" | "hosted"> & Pick<Query, "types" | "isStreamed">): Task<Page> {
    const start = performance.now();
    const { text, hosted } = withStages(statement);
    // A closure is served only while the program waits, and a stream works on between pages.
    const isStreamed = Boolean(statement.isStreamed) && !hosted.some(isClosure);
    this.#hasStreamed ||= isStreamed;
    const query = { text, hosted, types: statement.types, isStreamed };
    this.log.write("DEBUG", query.text);
    const page = yield* this.loggingNotices(
      this.closures.serving(query.hosted, waitFor(this.worker.call("run", query))),
    );
    this.log.write("INFO", `A query took ${Math.round(performance.now() - start)} ms.`);
    return page;
  }

  *loggingNotices<T>(task: Task<Noted<T>>): Task<T> {
    const { value, notices } = yield* task;
    for (const notice of notices) this.log.warnOnce(this.withAddresses(notice));
    return value;
  }

  /** `text`, in which remote files go by their addresses, and not by the paths of their copies. */
  withAddresses(text: string): string {
    return withAddresses(text, this.#mirrorFolder);
  }

  /** Runs `task`, whose errors then name remote files by their addresses. */
  *namingAddresses<T>(task: Task<T>): Task<T> {
    try {
      return yield* task;
    } catch (error) {
      if (error instanceof Error && error.message.includes(this.#mirrorFolder)) {
        error.stack = this.withAddresses(error.stack ?? "");
        error.message = this.withAddresses(error.message);
      }
      throw error;
    }
  }

  /** Frees a table, without waiting. */
  drop(table: string): void {
    if (!this.#isClosed)
      this.worker.tidy("run", { text: `DROP TABLE ${table}`, hosted: [], types: [] });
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
    if (this.#hasStreamed) this.worker.callBriefly("discardAll", undefined);
    rmSync(this.#spillFolder, { recursive: true, force: true });
    rmSync(this.#mirrorFolder, { recursive: true, force: true });
  };
}
