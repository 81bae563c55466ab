import { randomUUID } from "node:crypto";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { recode } from "../../../io/write/recode.ts";
import { writeStaged } from "../../../io/write/staging.ts";
import { markVoidColumns } from "../../../io/write/void-columns.ts";
import { partitionFolder } from "../../../plan/partition-folder.ts";
import { type Cell, rowsOf } from "../../../types/cell.ts";
import type { Query, WriteJob } from "../protocol.ts";
import { printText } from "../sql/values.ts";
import type { Database } from "./database.ts";

/** Rows that follow each other in the sorted table, and share a folder and a bucket. */
interface Run {
  readonly keys: readonly Cell[];
  readonly start: number;
  readonly end: number;
}

export function writeFiles(job: WriteJob, database: Database, signal: AbortSignal): Promise<void> {
  return writeStaged(
    job.destination,
    (folder) => new Writing(job, database, signal).into(folder),
    signal,
  );
}

class Writing {
  readonly #job: WriteJob;
  readonly #database: Database;
  readonly #signal: AbortSignal;
  readonly #stem = `part-00000-${orderedId()}`;

  constructor(job: WriteJob, database: Database, signal: AbortSignal) {
    this.#job = job;
    this.#database = database;
    this.#signal = signal;
  }

  async into(folder: string): Promise<void> {
    const { partitions, isBucketed, rowsPerFile, marksSuccess, rows, stages, hosted } = this.#job;
    if (partitions.length > 0 || isBucketed || rowsPerFile) await this.#divided(folder);
    else await this.#copy(`(${rows})`, join(folder, `${this.#stem}-c000`), { stages, hosted });
    if (marksSuccess) await writeFile(join(folder, "_SUCCESS"), "");
  }

  /** DuckDB's own partitioned COPY loses the order of rows, so they are sorted into a table, and cut from that. */
  async #divided(root: string): Promise<void> {
    const { partitions, isBucketed, rowsPerFile, rows, stages, hosted } = this.#job;
    const table = `written_${randomUUID().replaceAll("-", "")}`;
    await this.#run({ text: `${stages}CREATE TABLE ${table} AS ${rows}`, hosted });
    try {
      const counts = new Map<string, number>();
      for (const { keys, start, end } of await this.#runsOf(table)) {
        const folder = join(root, partitionFolder(partitions, keys));
        await mkdir(folder, { recursive: true });
        const bucket = isBucketed ? `_${String(keys.at(-1)).padStart(5, "0")}` : "";
        const stem = join(folder, `${this.#stem}${bucket}${keys.length > 0 ? "." : "-"}c`);
        // Two runs can share a folder: null and empty text do, and `a` and `A` on some file systems.
        const place = stem.normalize().toUpperCase().toLowerCase();
        const size = rowsPerFile ?? Number.POSITIVE_INFINITY;
        for (let first = start; first === start || first < end; first += size) {
          const number = counts.get(place) ?? 0;
          counts.set(place, number + 1);
          const slice = `(FROM ${table} WHERE rowid >= ${first} AND rowid < ${Math.min(first + size, end)})`;
          await this.#copy(slice, stem + String(number).padStart(3, "0"));
        }
      }
    } finally {
      await this.#run({ text: `DROP TABLE ${table}` }, new AbortController().signal);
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
      batches.push(...value);
      if (done) return rowsOf(batches);
    }
  }
}

/** A UUID of version 7, so that appended files sort in the order in which they were written. */
function orderedId(): string {
  const time = Date.now().toString(16).padStart(12, "0");
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}
