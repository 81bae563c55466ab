import { availableParallelism } from "node:os";
import duckdb from "@duckdb/node-bindings";
import type { Connections } from "./connections.ts";

/** What one thread may need to scan a wide Parquet file. */
const BYTES_PER_THREAD = 512 * 2 ** 20;

/** A thread waits while TypeScript has its batch, so one more than the cores keeps them all busy. */
export function threadsWithin(memoryBytes = Number.POSITIVE_INFINITY): number {
  return Math.min(availableParallelism() + 1, Math.ceil(memoryBytes / BYTES_PER_THREAD));
}

/**
 * Does `work` with a third of DuckDB's `threads`. That is enough to feed a kernel which outweighs its
 * scan, and each more would only hold a page of every column. The setting is the whole database's.
 */
export async function withFewerThreads<T>(
  connections: Connections,
  threads: number,
  work: () => Promise<T>,
): Promise<T> {
  const connection = await connections.take();
  const allow = (count: number) => duckdb.query(connection, `SET threads = ${count}`);
  try {
    await allow(Math.max(Math.round(threads / 3), 1));
    return await work();
  } finally {
    await allow(threads).finally(() => connections.giveBack(connection, true));
  }
}
