import { cp } from "node:fs/promises";
import { present } from "../../../errors/conditions.ts";
import type { PlainCsv } from "../../../io/csv/plain.ts";
import type { PlainJson } from "../../../io/json/survey.ts";
import type { ListedFile } from "../../../io/listing.ts";
import { takeNotices } from "../../../io/notices.ts";
import { Options } from "../../../io/options.ts";
import type { ParquetRun } from "../../../io/parquet/schema.ts";
import { gauged } from "../../../io/read-progress.ts";
import { runSteps } from "../../../io/steps.ts";
import { Mirror } from "../../../io/storage/mirror.ts";
import type { TextsParser } from "../../../io/texts.ts";
import type { ReadRequest, Source, TextsRequest, Whereabouts } from "../../../plan/source.ts";
import type { Destination } from "../../../plan/write.ts";
import type { Batch } from "../../../types/cell.ts";
import type { TypeJson } from "../../../types/type-json.ts";
import { Cursors } from "../../channel/cursors.ts";
import type { Page } from "../../result.ts";
import type { DatabaseOptions, Noted, Query, WriteJob } from "../protocol.ts";
import { Database } from "./database.ts";

let database: Promise<Database> | undefined;
let mirror: Mirror | undefined;
const cursors = new Cursors();
const opened = () => present(database, "The database");
const parsers = new Map<number, TextsParser>();
let lastParser = 0;
const parserAt = (parser: number) => present(parsers.get(parser), "The parser");

interface Texts {
  readonly parser: number;
  readonly texts: readonly (string | null)[];
}

/** What readers noticed on the way to a failure is dropped, as the error says more. */
async function noted<T>(work: Promise<T>): Promise<Noted<T>> {
  try {
    return { value: await work, notices: takeNotices() };
  } catch (error) {
    takeNotices();
    throw error;
  }
}

/** The calls that the embedded engine makes to its worker. */
export const HANDLERS = {
  async open(options: DatabaseOptions & { mirrorFolder: string }): Promise<void> {
    mirror = new Mirror(options.mirrorFolder);
    database = Database.open(options);
    await database;
  },

  async run(query: Query, signal: AbortSignal): Promise<Noted<Page>> {
    const running = await opened();
    return noted(cursors.open((cancelled) => running.run(query, cancelled), signal));
  },

  fetch: (cursor: number, signal: AbortSignal): Promise<Page> => cursors.fetch(cursor, signal),
  discard: (cursor: number): Promise<void> => cursors.discard(cursor),
  discardAll: (): Promise<void> => cursors.discardAll(),

  async write(job: WriteJob, signal: AbortSignal): Promise<void> {
    const { writeFiles } = await import("./write-files.ts");
    return writeFiles(job, await opened(), present(mirror), signal);
  },

  /** Puts a copy of the local `folder` at `destination`. */
  async publish(
    { folder, destination }: { folder: string; destination: Destination },
    signal: AbortSignal,
  ): Promise<void> {
    const { writeStaged } = await import("../../../io/write/staging.ts");
    return writeStaged(destination, (staging) => cp(folder, staging, { recursive: true }), {
      mirror: present(mirror),
      signal,
    });
  },

  /** Fails as `publish` would if something is there, but before the work is done. */
  async expectFree(destination: Destination, signal: AbortSignal): Promise<void> {
    const { expectFree } = await import("../../../io/write/staging.ts");
    return expectFree(destination, { mirror: present(mirror), signal });
  },

  async listFiles(
    { paths, ...whereabouts }: Whereabouts & { paths: readonly string[] },
    signal: AbortSignal,
  ): Promise<readonly ListedFile[]> {
    const { listFiles } = await import("../../../io/listing.ts");
    const access = { ...whereabouts, mirror: present(mirror), signal };
    return (await listFiles(paths, new Options({}), access)).files;
  },

  async describeSource(
    request: ReadRequest & Whereabouts,
    signal: AbortSignal,
  ): Promise<Noted<Source>> {
    const { describeSource } = await import("../../../io/describe.ts");
    const { directory, storage, ...read } = request;
    return noted(describeSource(read, { directory, storage, mirror: present(mirror), signal }));
  },

  fetchFiles: (files: readonly string[], signal: AbortSignal): Promise<void> =>
    present(mirror).fetch(files, signal),

  async openParser(request: TextsRequest): Promise<number> {
    const { TextsParser } = await import("../../../io/texts.ts");
    const parser = new TextsParser(request);
    parsers.set(++lastParser, parser);
    return lastParser;
  },

  observeTexts: async ({ parser, texts }: Texts): Promise<void> => parserAt(parser).observe(texts),
  settleParser: (parser: number): Promise<Noted<TypeJson>> =>
    noted(Promise.resolve(parserAt(parser)).then((open) => open.settle())),
  parseTexts: ({ parser, texts }: Texts): Promise<Noted<Batch>> =>
    noted(Promise.resolve(parserAt(parser)).then((open) => open.parse(texts))),
  closeParser: async (parser: number): Promise<boolean> => parsers.delete(parser),

  async provePlainJson(source: Source, signal: AbortSignal): Promise<PlainJson | undefined> {
    const { provePlainJson } = await import("../../../io/json/survey.ts");
    return runSteps(gauged(provePlainJson(source), source.files), signal);
  },

  async provePlainCsv(source: Source, signal: AbortSignal): Promise<PlainCsv | undefined> {
    const { provePlain } = await import("../../../io/csv/plain.ts");
    return runSteps(gauged(provePlain(source), source.files), signal);
  },

  async parquetRuns(source: Source, signal: AbortSignal): Promise<ParquetRun[]> {
    const { parquetRunsOf } = await import("../../../io/parquet/schema.ts");
    return runSteps(parquetRunsOf(source), signal);
  },

  async close(): Promise<void> {
    await cursors.discardAll();
    (await opened()).close();
  },
};
