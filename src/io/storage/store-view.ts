import { posix } from "node:path";
import { Readable } from "node:stream";
import { download } from "./download.ts";
import { Fault, reading, unless } from "./faults.ts";
import type { Entry, FileSystem } from "./file-system.ts";
import { beside, isJournal, isJournalName, readJournal } from "./journal.ts";
import type { Access } from "./locate.ts";
import { type Store, WORK_PREFIX } from "./store.ts";

/** A store as a reader should see it: every write has either happened in full, or not at all. */
export class StoreView implements FileSystem {
  readonly paths = posix;
  readonly #store: Store;
  readonly #access: Access;
  /** The files of unfinished writes in each folder that has been looked at. */
  readonly #work = new Map<string, Promise<Entry[]>>();

  constructor(store: Store, access: Access) {
    this.#store = store;
    this.#access = access;
  }

  addressOf(path: string): string {
    return this.#store.origin + path;
  }

  async status(path: string): Promise<Entry | undefined> {
    const entry = await this.#reading(path, this.#store.status(path, this.#access.signal));
    if (entry?.kind !== "folder") return entry;
    if ((await this.#reading(path, this.#workAround(path))).length === 0) return entry;
    // A folder that an unfinished write has made is not there yet.
    const files = await this.filesUnder(path, (name) => name.startsWith(WORK_PREFIX));
    return files.length > 0 ? entry : undefined;
  }

  list(folder: string): Promise<Entry[]> {
    const list = () => this.#store.list(folder, "", this.#access.signal);
    return this.#reading(folder, this.#visible(folder, list));
  }

  filesUnder(folder: string, isSkipped: (name: string) => boolean): Promise<Entry[]> {
    const isNeedless = (name: string) => isSkipped(name) && !isJournalName(name);
    const list = () => this.#store.filesUnder(folder, isNeedless, this.#access.signal);
    return this.#reading(folder, this.#visible(folder, list));
  }

  localPathOf(file: Entry): string {
    const [store, address] = [this.#store, this.addressOf(file.path)];
    const { size, version, modified } = file;
    return this.#access.mirror.placeOf({
      address,
      identity: JSON.stringify([store.server, size, version ?? modified]),
      copyTo(target, signal) {
        const open = async (start: number) => ({
          body: size > 0 ? await store.open(file, start, signal) : Readable.from([]),
          start,
          size,
        });
        const copied = download(open, target, store.patience, signal);
        return reading(
          address,
          signal,
          copied.then(() => true, unless("missing")),
        );
      },
    });
  }

  async #visible(folder: string, list: () => Promise<Entry[]>): Promise<Entry[]> {
    const around = await this.#workAround(folder);
    const entries = await list();
    const hidden = new Set<string>();
    // A journal is read in the version that was seen, so one that moves on meanwhile is an error.
    for (const file of [...around, ...entries].filter(isJournal)) {
      if (hidden.has(file.path)) continue;
      const journal = await readJournal(this.#store, file, this.#access.signal)
        .catch(unless("changed"))
        .catch(unless("missing"));
      if (!journal) throw new Fault("changed", "a write is changing it at this moment");
      hidden.add(file.path);
      for (const name of [...journal.hidden, ...journal.guards])
        hidden.add(beside(file.path, name));
    }
    return entries.filter(({ path }) => !hidden.has(path));
  }

  /** The unfinished writes to `folder` itself, and to those above it that may be listed. */
  async #workAround(folder: string): Promise<Entry[]> {
    let own = this.#work.get(folder);
    if (!own) {
      own = this.#store
        .list(folder, WORK_PREFIX, this.#access.signal)
        .catch((error) => unless("denied")(error) ?? []);
      this.#work.set(folder, own);
    }
    const above = folder === "/" ? [] : this.#workAround(posix.dirname(folder));
    const [here, higher] = await Promise.all([own, above]);
    return [...here, ...higher.filter(isJournal)];
  }

  #reading<T>(path: string, work: Promise<T>): Promise<T> {
    return reading(this.addressOf(path), this.#access.signal, work);
  }
}
