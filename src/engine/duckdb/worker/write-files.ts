import { randomUUID } from "node:crypto";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Mirror } from "../../../io/storage/mirror.ts";
import { recode } from "../../../io/write/recode.ts";
import { writeStaged } from "../../../io/write/staging.ts";
import { markVoidColumns } from "../../../io/write/void-columns.ts";
import { partitionFolder } from "../../../plan/partition-folder.ts";
import { type Cell, rowsOf } from "../../../types/cell.ts";
import { unpackBatch } from "../../channel/packing.ts";
import type { Query, WriteJob } from "../protocol.ts";
import { printText } from "../sql/values.ts";
import type { Database } from "./database.ts";

/** Rows that follow each other in the sorted table, and share a folder and a bucket. */
interface Run {
  readonly keys: readonly Cell[];
  readonly start: number;
  readonly end: number;
}

export function writeFiles(
  job: WriteJob,
  database: Database,
  mirror: Mirror,
  signal: AbortSignal,
): Promise<void> {
  return writeStaged(job.destination, (folder) => new Writing(job, database, signal).into(folder), {
    mirror,
    signal,
  });
}

class Writing {
  readonly #job: WriteJob;
  readonly #database: Database;
  readonly #signal: AbortSignal;
  readonly #id = orderedId();

  constructor(job: WriteJob, database: Database, signal: AbortSignal) {
    this.#job = job;
    this.#database = database;
    this.#signal = signal;
  }

  async into(folder: string): Promise<void> {
    const { partitions, isBucketed, parts, rowsPerFile, marksSuccess, rows } = this.#job;
    if (partitions.length > 0 || isBucketed || parts > 1 || rowsPerFile)
      await this.#divided(folder);
    else await this.#copy(`(${rows})`, join(folder, `part-00000-${this.#id}-c000`), this.#job);
    if (marksSuccess) await writeFile(join(folder, "_SUCCESS"), "");
  }

  /** DuckDB's own partitioned COPY loses the order of rows, so they are sorted into a table, and cut from that. */
  async #divided(root: string): Promise<void> {
    const { partitions, isBucketed, rows, stages, hosted } = this.#job;
    const table = `written_${randomUUID().replaceAll("-", "")}`;
    try {
      await this.#run({ text: `${stages}CREATE TABLE ${table} AS ${rows}`, hosted });
      const counts = new Map<string, number>();
      for (const { keys, ...run } of await this.#runsOf(table)) {
        const folder = join(root, partitionFolder(partitions, keys));
        await mkdir(folder, { recursive: true });
        const bucket = isBucketed ? `_${digits(keys.at(-1), 5)}` : "";
        for (const { part, start, end } of filesOf(run, this.#job)) {
          const stem = join(
            folder,
            `part-${digits(part, 5)}-${this.#id}${bucket}${keys.length > 0 ? "." : "-"}c`,
          );
          // Two runs can share a folder: null and empty text do, and `a` and `A` on some file systems.
          const place = stem.normalize().toUpperCase().toLowerCase();
          const number = counts.get(place) ?? 0;
          counts.set(place, number + 1);
          await this.#copy(
            `(FROM ${table} WHERE rowid >= ${start} AND rowid < ${end})`,
            stem + digits(number, 3),
          );
        }
      }
    } finally {
      await this.#run({ text: `DROP TABLE IF EXISTS ${table}` }, new AbortController().signal);
    }
  }

  async #runsOf(table: string): Promise<Run[]> {
    const { partitions, isBucketed } = this.#job;
    const keys = Array.from(
      { length: partitions.length + Number(isBucketed) },
      (_, at) => `key${at}`,
    );
    const found = await this.#run({
      text: `SELECT ${["coalesce(min(rowid), 0)", "count(*)", ...keys]} FROM ${table} GROUP BY ALL ORDER BY 1`,
      types: ["long", "long", ...keys.map(() => "string")],
    });
    return found.map(([start, count, ...keys]) => ({
      keys,
      start: Number(start),
      end: Number(start) + Number(count),
    }));
  }

  async #copy(
    rows: string,
    stem: string,
    { stages, hosted }: Pick<WriteJob, "stages" | "hosted"> = { stages: "", hosted: [] },
  ): Promise<void> {
    const { columns, condition, options, layout, marksVoids } = this.#job;
    const file = stem + layout.extension;
    const isRecoded = layout.encoding !== "utf-8";
    const [path, codec] = isRecoded ? [`${file}.utf8`, "uncompressed"] : [file, layout.codec];
    const select = `SELECT ${columns} FROM ${rows} WHERE ${condition}`;
    const text = `${stages}COPY (${select}) TO ${printText(path).text} (${options}, COMPRESSION ${codec})`;
    await this.#run({ text, hosted });
    if (marksVoids) await markVoidColumns(file);
    if (!isRecoded) return;
    await recode(path, file, layout, this.#signal);
    await rm(path);
  }

  async #run(
    query: Partial<Query> & Pick<Query, "text">,
    signal = this.#signal,
  ): Promise<Cell[][]> {
    const pages = this.#database.run({ hosted: [], types: [], ...query }, signal);
    const batches = [];
    for (;;) {
      const { done, value } = await pages.next();
      batches.push(...value.map((batch) => unpackBatch(batch)));
      if (done) return rowsOf(batches);
    }
  }
}

/** The rows of each file of a run. A run without rows still has one. */
function* filesOf(
  run: Omit<Run, "keys">,
  { parts, rowsPerFile = Number.POSITIVE_INFINITY }: WriteJob,
) {
  const length = run.end - run.start;
  const count = Math.max(Math.min(parts, length), 1);
  const edge = (part: number) => run.start + Math.ceil((length * part) / count);
  for (let part = 0; part < count; part++) {
    let start = edge(part);
    do {
      yield { part, start, end: Math.min(start + rowsPerFile, edge(part + 1)) };
      start += rowsPerFile;
    } while (start < edge(part + 1));
  }
}

function digits(number: unknown, length: number): string {
  return String(number).padStart(length, "0");
}

/** A UUID of version 7, so that appended files sort in the order in which they were written. */
function orderedId(): string {
  const time = Date.now().toString(16).padStart(12, "0");
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}
