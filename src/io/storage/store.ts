import type { Readable } from "node:stream";
import type { Entry } from "./file-system.ts";
import type { Patience } from "./retries.ts";

export type Signal = AbortSignal | undefined;

/** A file that has been sent, and that no reader sees yet. */
export interface Upload {
  /** Makes the file appear, whole and at once. */
  reveal(): Promise<void>;
  /** Frees what has been sent. It does nothing to a file that has appeared. */
  discard(): Promise<void>;
}

/**
 * A bucket or a cluster, as it is, unfinished writes included. Paths are absolute, with slashes.
 * Every call but `open` is tried again after a passing fault. Those that change what readers see
 * take no signal: a cancelled request may still take effect, after its clean-up has passed.
 */
export interface Store {
  /** The scheme and the host, without secrets. */
  readonly origin: string;
  /** Tells apart the servers that settings can put behind one origin. */
  readonly server: string;
  readonly patience: Patience;
  status(path: string, signal: Signal): Promise<Entry | undefined>;
  /** The entries of `folder` whose names begin with `prefix`. */
  list(folder: string, prefix: string, signal: Signal): Promise<Entry[]>;
  filesUnder(
    folder: string,
    isSkipped: (name: string) => boolean,
    signal: Signal,
  ): Promise<Entry[]>;
  /** The bytes of `file` from `offset` on. The call or the stream fails if the version is another. */
  open(file: Entry, offset: number, signal: Signal): Promise<Readable>;
  /** Sends the local file `source`, which is to appear at `path`, somewhere below `folder`. */
  upload(source: string, path: string, folder: string, signal: Signal): Promise<Upload>;
  /** Frees every upload below `folder` that has not appeared. */
  discardUploads(folder: string, signal: Signal): Promise<void>;
  /** Makes or replaces a small file, whole and at once. */
  put(path: string, text: string): Promise<void>;
  /** Removes the file, if it is there. */
  remove(path: string): Promise<void>;
  /** Removes the folder, if it is there and empty. */
  prune(folder: string): Promise<void>;
}

/** How the names of a write's own files begin. Spark passes over them, for the underscore. */
export const WORK_PREFIX = "_iskra-";
