import { readdirSync, statSync } from "node:fs";
import nativePaths from "node:path";
import { systemCodeOf } from "../../errors/system-code.ts";
import { readFailure } from "../failures.ts";
import { runSteps, type Steps } from "../steps.ts";
import { settleWrites, settleWritesAmong } from "../write/transaction.ts";
import { type Entry, type FileSystem, walk } from "./file-system.ts";

/** This machine's files. Blocking calls list a large folder several times faster than promises. */
export class Disk implements FileSystem {
  readonly paths = nativePaths;
  readonly #signal: AbortSignal | undefined;

  constructor(signal: AbortSignal | undefined) {
    this.#signal = signal;
  }

  addressOf(path: string): string {
    return path;
  }

  async status(path: string): Promise<Entry | undefined> {
    settleWrites(path);
    return entryAt(path);
  }

  async list(folder: string): Promise<Entry[]> {
    return runSteps(entriesIn(folder), this.#signal);
  }

  filesUnder(folder: string, isSkipped: (name: string) => boolean): Promise<Entry[]> {
    return walk(this, folder, isSkipped);
  }

  localPathOf(file: Entry): string {
    return file.path;
  }
}

function* entriesIn(folder: string): Steps<Entry[]> {
  const entries: Entry[] = [];
  for (const name of namesIn(folder)) {
    const entry = entryAt(nativePaths.join(folder, name));
    if (entry) entries.push(entry);
    yield;
  }
  return entries;
}

/** A write that was killed between its renames is finished first, so that its data is seen whole. */
function namesIn(folder: string): string[] {
  settleWrites(folder);
  const read = () => unlessMissing(folder, () => readdirSync(folder)) ?? [];
  const names = read();
  return settleWritesAmong(folder, names) ? read() : names;
}

function entryAt(path: string): Entry | undefined {
  const status = unlessMissing(path, () => statSync(path));
  if (!status) return undefined;
  const kind = status.isDirectory() ? "folder" : status.isFile() ? "file" : "other";
  return { path, kind, size: status.size, modified: status.mtimeMs };
}

function unlessMissing<T>(path: string, look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    const code = systemCodeOf(error);
    if (code === "ENOENT" || code === "ENOTDIR" || code === "ELOOP") return undefined;
    throw readFailure(path, error);
  }
}
