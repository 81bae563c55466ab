import duckdb from "@duckdb/node-bindings";
import { present } from "../../../errors/conditions.ts";
import { DataType } from "../../../types/data-type.ts";
import type { PackedBatch } from "../../channel/packing.ts";
import type { HostedTable } from "../protocol.ts";
import { type Storage, storageOf } from "../storage.ts";
import { logicalTypeOf } from "./layout.ts";
import { writeVector } from "./write-vector.ts";

/** Feeds one hosted table to DuckDB, as many times as a query scans it. */
export class TableServer {
  readonly #table: HostedTable;
  readonly #storages: readonly Storage[];
  readonly #batches: () => Iterator<PackedBatch>;
  readonly #scans: Iterator<PackedBatch>[] = [];

  private constructor(table: HostedTable, batches: () => Iterator<PackedBatch>) {
    this.#table = table;
    this.#storages = table.columns.map(({ type }) => storageOf(DataType.fromJson(type)));
    this.#batches = batches;
  }

  static async of(table: HostedTable): Promise<TableServer> {
    const { rows } = table;
    if (rows.kind === "chunks") return new TableServer(table, () => rows.chunks.values());
    const { scanSource } = await import("../../../io/scan.ts");
    return new TableServer(table, () => scanSource(rows.source, rows.positions));
  }

  describe(info: duckdb.TableFunctionBindInfo): void {
    const { columns, rows } = this.#table;
    for (const [at, { name }] of columns.entries()) {
      duckdb.bind_add_result_column(info, name, logicalTypeOf(present(this.#storages[at])));
    }
    // A table needs a column even where only its rows are counted. Nothing reads this one.
    if (columns.length === 0)
      duckdb.bind_add_result_column(
        info,
        "filler",
        logicalTypeOf({ kind: "plain", name: "BOOLEAN" }),
      );
    if (rows.kind === "chunks") duckdb.bind_set_cardinality(info, rows.length, true);
  }

  /** Starts a scan, and returns its number. */
  open(): number {
    return this.#scans.push(this.#batches()) - 1;
  }

  fill(scan: number, output: duckdb.DataChunk): void {
    const batches = present(this.#scans[scan]);
    let next = batches.next();
    // An empty chunk would tell DuckDB that the table has ended.
    while (!next.done && next.value.length === 0) next = batches.next();
    if (next.done) return;
    for (const [at, cells] of next.value.columns.entries()) {
      writeVector(duckdb.data_chunk_get_vector(output, at), present(this.#storages[at]), cells);
    }
    duckdb.data_chunk_set_size(output, next.value.length);
  }

  close(): void {
    for (const scan of this.#scans) scan.return?.();
  }
}
