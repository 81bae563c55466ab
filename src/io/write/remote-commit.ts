import { randomUUID } from "node:crypto";
import { posix } from "node:path";
import type { Destination } from "../../plan/write.ts";
import { concurrently } from "../storage/concurrently.ts";
import { Fault, unless } from "../storage/faults.ts";
import {
  CHANGES_AT_ONCE,
  finishWrite,
  foldersAbove,
  isAbandoned,
  isInside,
  isJournal,
  type Journal,
  newJournalName,
  readJournal,
  writeJournal,
} from "../storage/journal.ts";
import { type Signal, type Store, type Upload, WORK_PREFIX } from "../storage/store.ts";

export const SUCCESS = "_SUCCESS";

/** Spark unpacks a file by its name, and this is neither gzip nor Parquet, so every format fails on it. */
const GUARD_TEXT =
  "A write to this folder has not finished, so its files are a mix. Write it again.\n";

/** Moves a remote folder from its old files to uploaded ones, by way of a `Journal`. */
export class RemoteCommit {
  /** Which data a reader gets. It is `unknown` if the answer to the deciding request was lost. */
  outcome: "old" | "unknown" | "new" = "old";
  readonly #store: Store;
  readonly #folder: string;
  readonly #mode: Destination["mode"];
  readonly #journal: string;
  #opened: Journal | undefined;
  #wasMarked = false;

  constructor(store: Store, folder: string, mode: Destination["mode"]) {
    this.#store = store;
    this.#folder = folder;
    this.#mode = mode;
    this.#journal = posix.join(folder, newJournalName());
  }

  /** Whether the write is to be all that the folder holds. Others may run side by side. */
  get isExclusive(): boolean {
    return this.#mode !== "append" && this.#mode !== "overwritePartitions";
  }

  /** `uploads` go by their paths below the folder. Past the commit, `signal` has no effect. */
  async run(uploads: ReadonlyMap<string, Upload>, marksSuccess: boolean, signal: Signal) {
    const store = this.#store;
    await this.#finishOthers(signal);
    const added = [...uploads.keys()];
    const removed = await this.#replacedBy(added, signal);
    if (removed.some((name) => uploads.has(name))) {
      throw new Fault("other", "a new file has the name of one that it replaces");
    }
    if (!removed.every(isInside)) throw new Fault("other", "one of its keys has .. for a folder");
    const guards = this.#mode === "append" ? [] : guardsFor([...added, ...removed]);

    const success = posix.join(this.#folder, SUCCESS);
    this.#wasMarked = (await store.status(success, signal)) !== undefined;
    this.#opened = { isCommitted: false, hidden: added, guards };
    await writeJournal(store, this.#journal, this.#opened);
    await store.remove(success);
    await concurrently(guards, CHANGES_AT_ONCE, signal, (name) =>
      store.put(posix.join(this.#folder, name), GUARD_TEXT),
    );
    await concurrently([...uploads.values()], CHANGES_AT_ONCE, signal, (upload) => upload.reveal());
    if (!(await store.status(this.#journal, signal))) {
      throw new Fault("other", "another write to it has taken over");
    }

    const committed = { isCommitted: true, hidden: removed, guards };
    this.outcome = "unknown";
    await writeJournal(store, this.#journal, committed);
    this.outcome = "new";
    await finishWrite(store, this.#journal, committed);
    if (marksSuccess || (this.#wasMarked && !this.isExclusive)) await this.#markSuccess();
  }

  /** Takes back a run that failed before its commit. Its uploads must have been discarded. */
  async undo(): Promise<void> {
    if (!this.#opened || this.outcome !== "old") return;
    await finishWrite(this.#store, this.#journal, this.#opened);
    if (this.#wasMarked) await this.#markSuccess();
  }

  async #finishOthers(signal: Signal): Promise<void> {
    for (const file of await this.#journals(signal)) {
      const journal = await readJournal(this.#store, file, signal)
        .catch(unless("missing"))
        .catch(unless("changed"));
      if (journal && (journal.isCommitted || this.isExclusive || isAbandoned(file))) {
        await finishWrite(this.#store, file.path, journal);
      }
    }
  }

  async #replacedBy(added: readonly string[], signal: Signal): Promise<string[]> {
    const namesUnder = async (folder: string) => {
      const files = await this.#store.filesUnder(
        posix.join(this.#folder, folder),
        () => false,
        signal,
      );
      return files.map(({ path }) => path.slice(posix.join(this.#folder, "/").length));
    };
    if (this.#mode === "append") return [];
    if (this.#mode === "overwritePartitions") {
      const partitions = [...new Set(added.map((name) => posix.dirname(name)))];
      const below = partitions.filter((folder) => folder !== ".");
      return (await concurrently(below, CHANGES_AT_ONCE, signal, namesUnder)).flat();
    }
    const names = (await namesUnder(".")).filter((name) => !name.startsWith(WORK_PREFIX));
    if (this.#mode === "overwrite") return names.filter((name) => name !== SUCCESS);
    if (names.length === 0) return [];
    throw new Fault("other", "another write has filled it in the meantime");
  }

  /** Of writes that run side by side, the last to end sets the mark. */
  async #markSuccess(): Promise<void> {
    if ((await this.#journals(undefined)).length > 0) return;
    await this.#store.put(posix.join(this.#folder, SUCCESS), "");
  }

  async #journals(signal: Signal) {
    return (await this.#store.list(this.#folder, WORK_PREFIX, signal)).filter(isJournal);
  }
}

/** One for each folder that holds any of `names`, since Spark reads no file above a partition. */
function guardsFor(names: readonly string[]): string[] {
  const guard = `iskra-unfinished-write-${randomUUID()}.gz`;
  const folders = new Set(names.map((name) => foldersAbove(name).at(-1) ?? ""));
  return [...folders].map((folder) => posix.join(folder, guard));
}
