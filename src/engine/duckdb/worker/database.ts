import { availableParallelism } from "node:os";
import duckdb from "@duckdb/node-bindings";
import { allowThreads } from "../../../kernels/threads/helpers.ts";
import { DataType } from "../../../types/data-type.ts";
import type { Pages } from "../../channel/cursors.ts";
import type { PackedBatch } from "../../channel/packing.ts";
import type { DatabaseOptions, Query } from "../protocol.ts";
import { storageOf } from "../storage.ts";
import { Connections } from "./connections.ts";
import { Execution } from "./execution.ts";
import { Host } from "./host.ts";
import { readChunk } from "./read-vector.ts";
import { threadsWithin, withFewerThreads } from "./scan-threads.ts";
import { Turns } from "./turns.ts";

/** A query holds one of libuv's threads. One is left for the program's own files and sockets. */
const QUERIES_AT_ONCE = Math.max((Number(process.env.UV_THREADPOOL_SIZE) || 4) - 1, 1);
const CHUNKS_PER_PAGE = 16;

/** An in-memory DuckDB database. */
export class Database {
  readonly #handle: duckdb.Database;
  readonly #connections: Connections;
  readonly #threads: number;
  readonly #host = new Host();
  readonly #turns = new Turns(QUERIES_AT_ONCE);

  private constructor(handle: duckdb.Database, threads: number) {
    this.#threads = threads;
    this.#handle = handle;
    this.#connections = new Connections(handle);
  }

  static async open({ threads, memoryBytes, spillFolder }: DatabaseOptions): Promise<Database> {
    if (threads) allowThreads(Math.min(threads, availableParallelism()));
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
      threads: threads ?? threadsWithin(memoryBytes),
      ...(memoryBytes && { memory_limit: `${memoryBytes} bytes` }),
    };
    for (const [name, value] of Object.entries(settings))
      duckdb.set_config(config, name, String(value));
    return new Database(await duckdb.open(":memory:", config), settings.threads);
  }

  /** The rows of `query`. Unless it is streamed, they stay in DuckDB's memory until their page is read. */
  async *run(query: Query, signal: AbortSignal): Pages {
    const storages = query.types.map((type) => storageOf(DataType.fromJson(type)));
    const read = (chunk: duckdb.DataChunk) => readChunk(chunk, storages);
    if (query.isStreamed) return yield* this.#stream(query, read, signal);
    const whole = async () => {
      const execution = await Execution.open(query, this.#connections, this.#host, signal);
      return execution.whole().finally(() => execution.close());
    };
    const needsCores = query.hosted.some((item) => item.kind === "aggregate" && item.outweighsScan);
    const result = await this.#turns.take(signal, () =>
      needsCores ? withFewerThreads(this.#connections, this.#threads, whole) : whole(),
    );
    const count = duckdb.result_chunk_count(result);
    for (let first = 0; ; first += CHUNKS_PER_PAGE) {
      const page = Array.from({ length: Math.min(CHUNKS_PER_PAGE, count - first) }, (_, index) =>
        read(duckdb.result_get_chunk(result, first + index)),
      );
      if (first + page.length === count) return page;
      yield page;
    }
  }

  close(): void {
    this.#connections.close();
    duckdb.close_sync(this.#handle);
  }

  /** A stream takes a turn for each page, so that one which is not being read keeps nobody waiting. */
  async *#stream(
    query: Query,
    read: (chunk: duckdb.DataChunk) => PackedBatch,
    signal: AbortSignal,
  ): Pages {
    const execution = await Execution.open(query, this.#connections, this.#host, signal);
    try {
      for (;;) {
        const page = (await this.#turns.take(signal, () => execution.next(CHUNKS_PER_PAGE))).map(
          read,
        );
        if (page.length < CHUNKS_PER_PAGE) return page;
        yield page;
      }
    } finally {
      await execution.close();
    }
  }
}
