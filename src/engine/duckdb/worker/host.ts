import { getHeapStatistics } from "node:v8";
import duckdb from "@duckdb/node-bindings";
import { present, sparkError } from "../../../errors/conditions.ts";
import { DataType } from "../../../types/data-type.ts";
import { type Hosted, SINK_GATEWAY, TABLE_GATEWAY } from "../protocol.ts";
import { type Storage, storageOf } from "../storage.ts";
import { type CallServer, callServerOf } from "./host-calls.ts";
import { TableServer } from "./host-tables.ts";
import { logicalTypeOf } from "./layout.ts";

const SLOT: Storage = { kind: "plain", name: "INTEGER" };
const HEAP_SHARE = 0.85;

interface Slot<Server> {
  readonly server: Server;
  /** DuckDB passes on only the text of an error, so the query keeps the error itself here. */
  readonly errors: unknown[];
}

export interface Service {
  /** What the query's calls have thrown. */
  readonly errors: readonly unknown[];
  close(): void;
}

/** Serves DuckDB's calls into TypeScript, for all the queries that are running. */
export class Host {
  readonly #gateways = new Set<string>();
  readonly #calls = new Map<number, Slot<CallServer>>();
  readonly #tables = new Map<number, Slot<TableServer>>();

  /** Lets a query call `hosted`, until the service is closed. */
  async serve(hosted: readonly Hosted[], connection: duckdb.Connection): Promise<Service> {
    const errors: unknown[] = [];
    const close = () => {
      for (const { slot } of hosted) {
        this.#tables.get(slot)?.server.close();
        this.#tables.delete(slot);
        this.#calls.delete(slot);
      }
    };
    try {
      for (const item of hosted) {
        const { slot } = item;
        if (item.kind === "table")
          this.#tables.set(slot, { server: await TableServer.of(item), errors });
        else this.#calls.set(slot, { server: await callServerOf(item), errors });
        this.#openGateways(item, connection);
      }
      return { errors, close };
    } catch (error) {
      close();
      throw error;
    }
  }

  /** A function cannot be removed from DuckDB, so each is registered once and dispatches by slot. */
  #openGateways(item: Hosted, connection: duckdb.Connection): void {
    const once = (name: string, register: () => void) => {
      if (!this.#gateways.has(name)) register();
      this.#gateways.add(name);
    };
    const scalar = (name: string, returns: Storage, entry: keyof CallServer) =>
      once(name, () =>
        duckdb.register_scalar_function(connection, this.#scalarGateway(name, returns, entry)),
      );
    if (item.kind === "table") {
      once(TABLE_GATEWAY, () => duckdb.register_table_function(connection, this.#tableGateway()));
      return;
    }
    scalar(item.gateway, storageOf(DataType.fromJson(item.returns)), "answer");
    if (item.kind === "aggregate") scalar(SINK_GATEWAY, SLOT, "sink");
  }

  #scalarGateway(name: string, returns: Storage, entry: keyof CallServer): duckdb.ScalarFunction {
    const gateway = duckdb.create_scalar_function();
    duckdb.scalar_function_set_name(gateway, name);
    duckdb.scalar_function_set_varargs(gateway, duckdb.create_logical_type(duckdb.Type.ANY));
    duckdb.scalar_function_set_return_type(gateway, logicalTypeOf(returns));
    duckdb.scalar_function_set_special_handling(gateway);
    duckdb.scalar_function_set_volatile(gateway);
    duckdb.scalar_function_set_function(gateway, (_info, input, output) => {
      if (duckdb.data_chunk_get_size(input) === 0) return;
      const first = duckdb.vector_get_data(duckdb.data_chunk_get_vector(input, 0), 4);
      const slot = new DataView(first.buffer, first.byteOffset).getInt32(0, true);
      serve(this.#calls.get(slot), (server) => server[entry]?.(input, output));
    });
    return gateway;
  }

  #tableGateway(): duckdb.TableFunction {
    const gateway = duckdb.create_table_function();
    duckdb.table_function_set_name(gateway, TABLE_GATEWAY);
    duckdb.table_function_add_parameter(gateway, logicalTypeOf(SLOT));
    duckdb.table_function_set_bind(gateway, (info) => {
      const slot = duckdb.get_int32(duckdb.bind_get_parameter(info, 0));
      duckdb.bind_set_bind_data(info, { slot });
      serve(this.#tables.get(slot), (server) => server.describe(info));
    });
    duckdb.table_function_set_init(gateway, (info) => {
      const { slot } = duckdb.init_get_bind_data(info) as { slot: number };
      duckdb.init_set_init_data(info, {
        slot,
        scan: serve(this.#tables.get(slot), (server) => server.open()),
      });
    });
    duckdb.table_function_set_function(gateway, (info, output) => {
      const { slot, scan } = duckdb.function_get_init_data(info) as { slot: number; scan: number };
      serve(this.#tables.get(slot), (server) => server.fill(scan, output));
    });
    return gateway;
  }
}

function serve<Server, T>(slot: Slot<Server> | undefined, work: (server: Server) => T): T {
  const { server, errors } = present(slot, "A hosted call");
  try {
    checkHeap();
    return work(server);
  } catch (error) {
    errors.push(error);
    throw new Error("A hosted call failed.");
  }
}

/** A worker that runs out of heap ends without a word, and a blocked caller would wait for ever. */
function checkHeap(): void {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if (used < HEAP_SHARE * limit) return;
  const message =
    "The query's state outgrew Node's heap. Use fewer groups, or raise --max-old-space-size.";
  throw sparkError("UNABLE_TO_ACQUIRE_MEMORY", message);
}
