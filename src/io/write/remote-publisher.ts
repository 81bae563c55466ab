import { readdirSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { notImplemented, present, sparkError } from "../../errors/conditions.ts";
import { IllegalArgumentException, PySparkException } from "../../errors/exceptions.ts";
import type { Destination } from "../../plan/write.ts";
import { concurrently } from "../storage/concurrently.ts";
import { adviceOn, Fault, unless } from "../storage/faults.ts";
import type { Access } from "../storage/locate.ts";
import { storeAt } from "../storage/remote.ts";
import type { Store, Upload } from "../storage/store.ts";
import { StoreView } from "../storage/store-view.ts";
import type { Publisher } from "./publisher.ts";
import { RemoteCommit, SUCCESS } from "./remote-commit.ts";

const FILES_AT_ONCE = 4;
const OUTCOMES = {
  old: "It is as it was.",
  unknown: "It holds either the old data or the new, whole. Write it again.",
  new: "It holds the new data, and leftovers that the next write to it removes.",
};

/** Publishes to S3 or HDFS. All files are sent out of sight, and only then does the folder change. */
export class RemotePublisher implements Publisher {
  readonly #store: Store;
  readonly #folder: string;
  readonly #address: string;
  readonly #access: Access;
  readonly #commit: RemoteCommit;
  readonly #uploads = new Map<string, Upload>();
  #staged: string | undefined;
  #isNew = false;

  constructor({ path, mode }: Destination, access: Access) {
    ({ store: this.#store, path: this.#folder } = storeAt(path, access));
    this.#address = this.#store.origin + this.#folder;
    this.#access = access;
    this.#commit = new RemoteCommit(this.#store, this.#folder, mode);
    if (mode === "overwrite" && this.#folder === "/") {
      throw new IllegalArgumentException(`${this.#address} is a root. Overwrite a folder in it.`);
    }
  }

  async exists(): Promise<boolean> {
    return (await new StoreView(this.#store, this.#access).status(this.#folder)) !== undefined;
  }

  /** This asks the store first, so that a wrong address or key shows before the query has run. */
  async stage(): Promise<string> {
    const found = await this.#writing(this.#store.status(this.#folder, this.#access.signal));
    if (found?.kind === "file") {
      throw notImplemented(
        `Putting a folder in place of the file ${this.#address}`,
        "Remove it first.",
      );
    }
    this.#isNew = found === undefined;
    this.#staged = this.#access.mirror.newFolder();
    return this.#staged;
  }

  publish(): Promise<void> {
    return this.#writing(this.#publish(present(this.#staged)));
  }

  /** What cannot be removed now stays out of sight, until a later write removes it. */
  async discard(): Promise<void> {
    if (this.#staged) rmSync(this.#staged, { recursive: true, force: true });
    if (this.#commit.outcome !== "old") return;
    try {
      const uploads = [...this.#uploads.values()];
      await concurrently(uploads, FILES_AT_ONCE, undefined, (upload) => upload.discard()).finally(
        () => this.#commit.undo(),
      );
      if (this.#isNew) await this.#store.prune(this.#folder);
    } catch {
      // The caller is about to throw the error that matters.
    }
  }

  async #publish(staged: string): Promise<void> {
    const [store, folder, { signal }] = [this.#store, this.#folder, this.#access];
    // Listing uploads takes a permission of its own, which a writer can do without.
    if (this.#commit.isExclusive)
      await store.discardUploads(folder, signal).catch(unless("denied"));
    const names = namesIn(staged);
    const files = names.filter((name) => name !== SUCCESS);
    await concurrently(files, FILES_AT_ONCE, signal, async (name, stop) => {
      const upload = await store.upload(join(staged, name), posix.join(folder, name), folder, stop);
      this.#uploads.set(name, upload);
    });
    await this.#commit.run(this.#uploads, names.includes(SUCCESS), signal);
  }

  async #writing<T>(work: Promise<T>): Promise<T> {
    try {
      return await work;
    } catch (error) {
      if (error instanceof PySparkException) throw error;
      const { kind, message } = Fault.of(error);
      const text = `The write to ${this.#address} failed (${message}). ${OUTCOMES[this.#commit.outcome]}`;
      throw sparkError("TASK_WRITE_FAILED", `${text} ${adviceOn(kind)}`.trim());
    }
  }
}

/** The paths of the files below `folder`, from there and with slashes. */
function namesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? namesIn(join(folder, entry.name)).map((name) => `${entry.name}/${name}`)
      : [entry.name],
  );
}
