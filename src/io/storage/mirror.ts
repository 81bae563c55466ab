import { createHash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { noteOf } from "./addresses.ts";
import { concurrently } from "./concurrently.ts";
import { makeScratch } from "./scratch.ts";

/** One version of a remote file. */
export interface Original {
  /** Without secrets. */
  readonly address: string;
  /** Equal for two files of one address only if their content is. */
  readonly identity: string;
  /** Writes the whole content to the file `target`, and says so. It says nothing if the file is gone. */
  copyTo(target: string, signal: AbortSignal): Promise<true | undefined>;
}

const FILES_AT_ONCE = 8;
const KEPT_NAME_LENGTH = 60;

/**
 * Private copies of remote files, from which every reader works as from any other file. A listing
 * only gives each its place, so that the files which no query needs are never fetched.
 */
export class Mirror {
  readonly #folder: string;
  readonly #originals = new Map<string, Original>();

  /** The folder is made on first use. Whoever names it removes it. */
  constructor(folder: string) {
    this.#folder = folder;
  }

  /** The path at which `fetch` puts `original`. */
  placeOf(original: Original): string {
    const { address, identity } = original;
    const hash = createHash("sha256").update(`${address}\0${identity}`).digest("hex").slice(0, 32);
    const copy = join(this.#folder, `iskra-copy-${hash}`, safeNameOf(address));
    if (!this.#originals.has(copy)) {
      makeScratch(this.#folder);
      writeFileSync(noteOf(copy), address);
    }
    this.#originals.set(copy, original);
    return copy;
  }

  /** An empty folder for files that are on their way out. */
  newFolder(): string {
    makeScratch(this.#folder);
    return mkdtempSync(join(this.#folder, "staged-"));
  }

  /**
   * Brings those of `files` that are remote and not here yet. A copy appears whole or not at all.
   * That of a file which is gone stays missing, and readers treat it as they do a local one.
   */
  async fetch(files: readonly string[], signal: AbortSignal | undefined): Promise<void> {
    const missing = [...new Set(files)].flatMap((copy) => {
      const original = this.#originals.get(copy);
      return original && !existsSync(copy) ? [{ copy, original }] : [];
    });
    await concurrently(missing, FILES_AT_ONCE, signal, async ({ copy, original }, stop) => {
      const partial = join(this.#folder, `partial-${randomUUID()}`);
      try {
        if (!(await original.copyTo(partial, stop))) return;
        mkdirSync(dirname(copy), { recursive: true });
        renameSync(partial, copy);
      } finally {
        rmSync(partial, { force: true });
      }
    });
  }
}

/** Readers go by how a name starts (`part-`) and ends (`.gz`). The rest need only suit any disk. */
function safeNameOf(address: string): string {
  const name = address.slice(address.lastIndexOf("/") + 1).replace(/[^\w.-]|[.-]$/g, "_") || "_";
  if (name.length <= 2 * KEPT_NAME_LENGTH) return name;
  return name.slice(0, KEPT_NAME_LENGTH) + name.slice(-KEPT_NAME_LENGTH);
}
