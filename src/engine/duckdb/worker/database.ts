import duckdb from "@duckdb/node-bindings";
import { cancellation } from "../../../plan/drivers.ts";
import { DataType } from "../../../types/data-type.ts";
import type { Pages } from "../../channel/cursors.ts";
import type { DatabaseOptions, Query } from "../protocol.ts";
import { storageOf } from "../storage.ts";
import { translateError } from "./errors.ts";
import { Host } from "./host.ts";
import { readChunk } from "./read-vector.ts";
import { Turns } from "./turns.ts";

/** A query holds one of libuv's threads. One is left for the program's own files and sockets. */
const QUERIES_AT_ONCE = Math.max((Number(process.env.UV_THREADPOOL_SIZE) || 4) - 1, 1);
const CHUNKS_PER_PAGE = 16;

/** An in-memory DuckDB database. */
export class Database {
  readonly #handle: duckdb.Database;
  readonly #host = new Host();
  readonly #turns = new Turns(QUERIES_AT_ONCE);

  private constructor(handle: duckdb.Database) {
    this.#handle = handle;
  }

  static async open({ threads, spillFolder }: DatabaseOptions): Promise<Database> {
    const config = duckdb.create_config();
    const settings = {
      autoinstall_known_extensions: false,
      autoload_known_extensions: false,
      temp_directory: spillFolder,
      // It would keep in memory whatever is read from a file.
      enable_external_file_cache: false,
      max_expression_depth: 10_000,
      // Lowering computes a costly column once already, and this pass would double the time to plan a long chain.
      disabled_optimizers: "common_subexpressions",
      ...(threads && { threads }),
    };
    for (const [name, value] of Object.entries(settings))
      duckdb.set_config(config, name, String(value));
    return new Database(await duckdb.open(":memory:", config));
  }

  /** Runs `query` on a connection of its own. Its rows stay in DuckDB's memory until their page is read. */
  async *run(query: Query, signal: AbortSignal): Pages {
    const result = await this.#turns.take(signal, () => this.#execute(query, signal));
    const storages = query.types.map((type) => storageOf(DataType.fromJson(type)));
    const count = duckdb.result_chunk_count(result);
    for (let first = 0; ; first += CHUNKS_PER_PAGE) {
      const page = Array.from({ length: Math.min(CHUNKS_PER_PAGE, count - first) }, (_, index) =>
        readChunk(duckdb.result_get_chunk(result, first + index), storages, { copy: true }),
      );
      if (first + page.length === count) return page;
      yield page;
    }
  }

  close(): void {
    duckdb.close_sync(this.#handle);
  }

  /** The result is materialised, as the binding's streams can end early on an error without raising it. */
  async #execute({ text, hosted }: Query, signal: AbortSignal): Promise<duckdb.Result> {
    const connection = await duckdb.connect(this.#handle);
    // An interrupt that comes before the query has started is forgotten, so it is repeated.
    const watch = setInterval(() => signal.aborted && duckdb.interrupt(connection), 10);
    try {
      return await this.#host.serving(hosted, connection, () =>
        duckdb.query(connection, text).catch((error) => {
          throw signal.aborted ? cancellation() : translateError(error);
        }),
      );
    } finally {
      clearInterval(watch);
      duckdb.disconnect_sync(connection);
    }
  }
}
