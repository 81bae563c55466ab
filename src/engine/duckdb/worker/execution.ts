import duckdb from "@duckdb/node-bindings";
import { cancellation } from "../../../plan/drivers.ts";
import { Gauge, isGauged } from "../../../plan/gauge.ts";
import type { Query } from "../protocol.ts";
import type { Connections } from "./connections.ts";
import { translateError } from "./errors.ts";
import type { Host, Service } from "./host.ts";

/** One query on a connection of its own, with the TypeScript that it calls. */
export class Execution {
  readonly #text: string;
  readonly #connections: Connections;
  readonly #connection: duckdb.Connection;
  readonly #service: Service;
  readonly #signal: AbortSignal;
  #stream: duckdb.Result | undefined;
  #leftNothing = false;

  private constructor(
    text: string,
    connections: Connections,
    connection: duckdb.Connection,
    service: Service,
    signal: AbortSignal,
  ) {
    this.#text = text;
    this.#connections = connections;
    this.#connection = connection;
    this.#service = service;
    this.#signal = signal;
  }

  static async open(
    { text, hosted }: Query,
    connections: Connections,
    host: Host,
    signal: AbortSignal,
  ): Promise<Execution> {
    const connection = await connections.take();
    try {
      return new Execution(
        text,
        connections,
        connection,
        await host.serve(hosted, connection),
        signal,
      );
    } catch (error) {
      connections.giveBack(connection, false);
      throw error;
    }
  }

  /** All the rows, in DuckDB's memory. */
  async whole(): Promise<duckdb.Result> {
    const result = await this.#watching(() => duckdb.query(this.#connection, this.#text));
    // The tables of a query's stages last as long as its connection.
    this.#leftNothing = !this.#text.includes("CREATE TEMP");
    return result;
  }

  /** The next `count` chunks, or fewer at the end. DuckDB computes only a little ahead of them. */
  next(count: number): Promise<duckdb.DataChunk[]> {
    return this.#watching(async () => {
      this.#stream ??= await this.#start();
      const chunks = [];
      while (chunks.length < count) {
        const chunk = await duckdb.fetch_chunk(this.#stream);
        if (!chunk || duckdb.data_chunk_get_size(chunk) === 0) break;
        chunks.push(chunk);
      }
      if (duckdb.result_return_type(this.#stream) !== duckdb.ResultType.INVALID) return chunks;
      // A stream that fails just ends, and the binding keeps its error back. Running it whole raises that.
      if (!this.#signal.aborted && this.#service.errors.length === 0)
        await duckdb.query(this.#connection, this.#text);
      throw new Error("The query failed while its rows were being read.");
    });
  }

  async close(): Promise<void> {
    if (this.#stream) {
      // Disconnecting would block this thread, for which DuckDB's may be waiting. A new query ends the old without that.
      duckdb.interrupt(this.#connection);
      await duckdb.query(this.#connection, "SELECT 1").catch(() => undefined);
    }
    this.#service.close();
    this.#connections.giveBack(this.#connection, this.#leftNothing);
  }

  async #start(): Promise<duckdb.Result> {
    const connection = this.#connection;
    const { extracted_statements: statements, statement_count: count } =
      await duckdb.extract_statements(connection, this.#text);
    const prepared = (at: number) => duckdb.prepare_extracted_statement(connection, statements, at);
    for (let at = 0; at < count - 1; at++) await duckdb.execute_prepared(await prepared(at));
    return duckdb.execute_prepared_streaming(await prepared(count - 1));
  }

  async #watching<T>(work: () => Promise<T>): Promise<T> {
    const gauge = new Gauge();
    const watch = setInterval(() => {
      // An interrupt that comes before the query has started is forgotten, so it is repeated.
      if (this.#signal.aborted) duckdb.interrupt(this.#connection);
      else if (isGauged()) gauge.set(duckdb.query_progress(this.#connection).percentage / 100);
    }, 10);
    try {
      return await work();
    } catch (error) {
      throw (
        this.#service.errors[0] ??
        (this.#signal.aborted
          ? cancellation()
          : translateError(error instanceof Error ? error : new Error(String(error))))
      );
    } finally {
      clearInterval(watch);
      gauge.close();
    }
  }
}
