import { SparkSession } from "iskra";
import { vi } from "vitest";

/** A session with settings of its own, in UTC. All the tests of a process share one engine. */
export function newSession(settings = {}) {
  const spark = SparkSession.builder.getOrCreate().newSession();
  const all = { "spark.sql.session.timeZone": "UTC", ...settings };
  for (const [key, value] of Object.entries(all)) spark.conf.set(key, value);
  return spark;
}

/** The rows of `df` as arrays. */
export function rowsOf(df) {
  return df.collect().map((row) => [...row]);
}

/** The rows of `df` as arrays, in an order that does not depend on the engine. */
export function sortedRowsOf(df) {
  const key = (row) => row.map(String).join("\0");
  return rowsOf(df).sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

/** The values of the first column of `df`. */
export function valuesOf(df) {
  return df.collect().map((row) => row[0]);
}

/** What `action` prints, less the last newline. */
export function printed(action) {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  try {
    action();
    return log.mock.calls.map((args) => args.at(-1)).join("\n");
  } finally {
    log.mockRestore();
  }
}

/** The lines of the text files at `path`, in order of value, read without blocking. */
export async function linesAt(spark, path, { signal, ...options } = {}) {
  const rows = await (await spark.read.options(options).textAsync(path, { signal })).collectAsync(
    signal,
  );
  return rows.map((row) => row[0]).sort();
}
