import { accessSync, constants, existsSync, lstatSync, readdirSync, statSync } from "node:fs";
import { open, readdir } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { present } from "../../errors/conditions.ts";
import type { Destination } from "../../plan/write.ts";
import type { Publisher } from "./publisher.ts";
import { AREA, type Moves, settleWrites, Transaction } from "./transaction.ts";

/** Publishes to a folder of this machine, by renames that all happen or none. */
export class LocalPublisher implements Publisher {
  readonly #target: string;
  readonly #mode: Destination["mode"];
  #transaction: Transaction | undefined;

  constructor({ path, directory, mode }: Destination) {
    this.#target = resolve(directory, path);
    this.#mode = mode;
  }

  async exists(): Promise<boolean> {
    settleWrites(this.#target);
    return existsSync(this.#target);
  }

  async stage(): Promise<string> {
    const target = this.#target;
    const isInside =
      (await this.exists()) &&
      statSync(target).isDirectory() &&
      (this.#mode !== "overwrite" || !canBeRenamed(target));
    this.#transaction = new Transaction(target, isInside);
    return this.#transaction.begin();
  }

  async publish(): Promise<void> {
    const transaction = present(this.#transaction);
    await flush(transaction.staged);
    settleWrites(this.#target);
    transaction.commit(this.#movesOf(transaction));
  }

  async discard(): Promise<void> {
    this.#transaction?.end();
  }

  #movesOf({ staged, isInside }: Transaction): Moves {
    const target = this.#target;
    switch (this.#mode) {
      case "append":
      case "overwritePartitions":
        return merged(staged, target, this.#mode === "overwritePartitions", "");
      case "overwrite":
        if (!isInside) return { removed: existsSync(target) ? [""] : [], added: [""] };
        return {
          removed: readdirSync(target).filter((name) => name !== AREA),
          added: readdirSync(staged),
        };
      default:
        // If another write has filled the folder in the meantime, the rename fails.
        return { removed: [], added: [""] };
    }
  }
}

/** The fewest moves that add what is staged at `path`. With `replaces`, a folder of files takes the old one's place. */
function merged(staged: string, target: string, replaces: boolean, path: string): Moves {
  if (!existsSync(join(target, path))) return { removed: [], added: [path] };
  // Of the files, only the empty _SUCCESS can be there already.
  if (!statSync(join(staged, path)).isDirectory()) return { removed: [], added: [] };
  const entries = readdirSync(join(staged, path), { withFileTypes: true });
  if (replaces && path !== "" && entries.some((entry) => entry.isFile()))
    return { removed: [path], added: [path] };
  const below = entries.map(({ name }) => merged(staged, target, replaces, join(path, name)));
  return {
    removed: below.flatMap(({ removed }) => removed),
    added: below.flatMap(({ added }) => added),
  };
}

/** A mount point cannot be, nor a folder whose parent is closed to us. A program should not lose its working directory. */
function canBeRenamed(folder: string): boolean {
  const parent = dirname(folder);
  try {
    accessSync(parent, constants.W_OK);
  } catch {
    return false;
  }
  return folder !== process.cwd() && lstatSync(folder).dev === statSync(parent).dev;
}

/** Some file systems tell of a full disk only now, and old data must not go before the new is safe. */
async function flush(folder: string): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) {
      await flush(path);
      continue;
    }
    const file = await open(path, "r+");
    await file.sync().finally(() => file.close());
  }
}
