import duckdb from "@duckdb/node-bindings";
import { isGauged } from "../../../plan/gauge.ts";

/** This has DuckDB keep count of a query's progress. Its own bar would come after 24 days. */
const COUNT_PROGRESS = `SET progress_bar_time = ${2 ** 31 - 1}`;

/** Connections to one database. They are used again, as setting one up takes as long as a small query. */
export class Connections {
  readonly #database: duckdb.Database;
  readonly #idle: duckdb.Connection[] = [];
  #isClosed = false;

  constructor(database: duckdb.Database) {
    this.#database = database;
  }

  async take(): Promise<duckdb.Connection> {
    return this.#idle.pop() ?? this.#open();
  }

  /** One that is not `isClean` is closed, which frees whatever a query has left in it. */
  giveBack(connection: duckdb.Connection, isClean: boolean): void {
    if (isClean && !this.#isClosed) this.#idle.push(connection);
    else duckdb.disconnect_sync(connection);
  }

  close(): void {
    this.#isClosed = true;
    for (const connection of this.#idle.splice(0)) duckdb.disconnect_sync(connection);
  }

  async #open(): Promise<duckdb.Connection> {
    const connection = await duckdb.connect(this.#database);
    if (isGauged()) await duckdb.query(connection, COUNT_PROGRESS);
    return connection;
  }
}
