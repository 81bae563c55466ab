import { randomBytes } from "node:crypto";
import { posix } from "node:path";
import { text } from "node:stream/consumers";
import { concurrently } from "./concurrently.ts";
import { Fault } from "./faults.ts";
import type { Entry } from "./file-system.ts";
import { retrying } from "./retries.ts";
import { isRunning, machineMark } from "./scratch.ts";
import { type Signal, type Store, WORK_PREFIX } from "./store.ts";

/**
 * The record of a write that is changing a folder. No store can change many files at once, but each
 * can replace one. So the journal says which files are not to be seen, and replacing it moves a
 * reader from the old data to the new. Whatever its state, to finish a write is to remove the files
 * that its journal hides, and then the journal.
 */
export interface Journal {
  readonly isCommitted: boolean;
  /** Before the commit the new files, and after it the old. Relative to the journal's folder. */
  readonly hidden: readonly string[];
  /** Files that stop other programs from reading a mix. They are hidden too, and removed last. */
  readonly guards: readonly string[];
}

export const CHANGES_AT_ONCE = 16;
const FORMAT = 1;
/** An open journal lasts while files appear, not while they are sent. */
const LIFETIME_MILLISECONDS = 10 * 60_000;

export function newJournalName(): string {
  return `${WORK_PREFIX}${machineMark()}-${process.pid}-${randomBytes(8).toString("hex")}.journal`;
}

/** Whether the write behind a journal seems dead. One that is alive after all notices, and fails. */
export function isAbandoned({ path, modified }: Entry): boolean {
  const [mark, pid] = posix.basename(path).slice(WORK_PREFIX.length).split("-");
  const hasEnded = mark === machineMark() && !isRunning(Number(pid));
  return hasEnded || Date.now() - modified > LIFETIME_MILLISECONDS;
}

export function isJournalName(name: string): boolean {
  return name.startsWith(WORK_PREFIX) && name.endsWith(".journal");
}

export function isJournal({ path, kind }: Entry): boolean {
  return kind === "file" && isJournalName(posix.basename(path));
}

export function writeJournal(store: Store, path: string, journal: Journal): Promise<void> {
  return store.put(path, JSON.stringify({ format: FORMAT, ...journal }));
}

export async function readJournal(store: Store, file: Entry, signal: Signal): Promise<Journal> {
  const read = async () => text(await store.open(file, 0, signal));
  const journal = parsed(await retrying(store.patience, signal, read));
  if (journal) return journal;
  throw new Fault("other", `${store.origin}${file.path} is damaged, or from a later Iskra`);
}

/** Ends the write of the journal at `path`: an open one is undone, and a committed one completed. */
export async function finishWrite(store: Store, path: string, journal: Journal): Promise<void> {
  for (const names of [journal.hidden, journal.guards]) {
    await concurrently(names, CHANGES_AT_ONCE, undefined, (name) =>
      store.remove(beside(path, name)),
    );
  }
  const folders = new Set([...journal.hidden, ...journal.guards].flatMap(foldersAbove));
  // In this order, a folder comes before the one that holds it.
  for (const folder of [...folders].sort().reverse()) {
    await store.prune(beside(path, folder));
  }
  await store.remove(path);
}

/** For `a/b/c`, they are `a` and `a/b`. */
export function foldersAbove(name: string): string[] {
  return [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index));
}

/** The path of a file that the journal at `path` names. Keys may hold `//`, which must stay. */
export function beside(path: string, name: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1) + name;
}

/** What a journal names gets removed, so it must not reach outside its folder. */
export function isInside(name: string): boolean {
  return !name.split("/").includes("..");
}

function parsed(json: string): Journal | undefined {
  try {
    const { format, isCommitted, hidden, guards } = JSON.parse(json);
    const isSound = format === FORMAT && hidden.every(isInside) && guards.every(isInside);
    return isSound ? { isCommitted: isCommitted === true, hidden, guards } : undefined;
  } catch {
    return undefined;
  }
}
