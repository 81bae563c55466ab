import { randomUUID } from "node:crypto";
import { createReadStream, statSync } from "node:fs";
import { posix } from "node:path";
import { Readable } from "node:stream";
import { Fault, unless } from "../faults.ts";
import { type Entry, walk } from "../file-system.ts";
import type { Patience } from "../retries.ts";
import { type Signal, type Store, type Upload, WORK_PREFIX } from "../store.ts";
import type { NameNode, Operation } from "./name-node.ts";

interface FileStatus {
  readonly pathSuffix: string;
  readonly type: "FILE" | "DIRECTORY" | "SYMLINK";
  readonly length: number;
  readonly modificationTime: number;
  readonly fileId?: number;
}

interface Listing {
  readonly DirectoryListing: {
    readonly partialListing: { readonly FileStatuses: { readonly FileStatus: FileStatus[] } };
    readonly remainingEntries: number;
  };
}

const UPLOAD_PREFIX = `${WORK_PREFIX}upload-`;
const CHUNK_BYTES = 256 * 1024;

/** HDFS, over WebHDFS. A file is written under a hidden name, and appears by being renamed. */
export class HdfsStore implements Store {
  readonly origin: string;
  readonly server: string;
  readonly patience: Patience;
  readonly #nameNode: NameNode;

  constructor(origin: string, nameNode: NameNode) {
    this.origin = origin;
    this.server = nameNode.server;
    this.patience = nameNode.patience;
    this.#nameNode = nameNode;
  }

  async status(path: string, signal: Signal): Promise<Entry | undefined> {
    const answer = await this.#nameNode
      .ask<{ FileStatus: FileStatus }>(
        { method: "GET", path, query: { op: "GETFILESTATUS" } },
        signal,
      )
      .catch(unless("missing"));
    return answer && entryOf(path, answer.FileStatus);
  }

  async list(folder: string, prefix: string, signal: Signal): Promise<Entry[]> {
    const entries: Entry[] = [];
    // Names come in order, so those with the prefix stand together, right after it.
    for (let startAfter = prefix; ; ) {
      // The NameNode passes over this parameter unless it is in lower case.
      const query = { op: "LISTSTATUS_BATCH", ...(startAfter && { startafter: startAfter }) };
      const asked = this.#nameNode.ask<Listing>({ method: "GET", path: folder, query }, signal);
      // A folder that goes between two pages must not pass for a short one.
      const page = await (startAfter === prefix ? asked.catch(unless("missing")) : asked);
      const statuses = page?.DirectoryListing.partialListing.FileStatuses.FileStatus ?? [];
      for (const status of statuses) {
        // A file lists itself, without a name.
        const name = status.pathSuffix;
        if (name?.startsWith(prefix)) entries.push(entryOf(posix.join(folder, name), status));
      }
      const last = statuses.at(-1)?.pathSuffix ?? "";
      if (last && last === startAfter) throw new Fault("other", "the listing does not go on");
      startAfter = last;
      const hasMore = startAfter !== "" && page?.DirectoryListing.remainingEntries;
      if (!hasMore || !startAfter.startsWith(prefix)) return entries;
    }
  }

  filesUnder(folder: string, isSkipped: (name: string) => boolean, signal: Signal) {
    return walk({ paths: posix, list: (path) => this.list(path, "", signal) }, folder, isSkipped);
  }

  async open(file: Entry, offset: number, signal: Signal): Promise<Readable> {
    // The length keeps out what is being appended.
    const query = { op: "OPEN", offset: String(offset), length: String(file.size - offset) };
    const body = await this.#nameNode.askOnce({ method: "GET", path: file.path, query }, signal);
    return Readable.from(this.#checked(body, file, signal), { objectMode: false });
  }

  async upload(source: string, path: string, folder: string, signal: Signal): Promise<Upload> {
    const open = () => createReadStream(source, { highWaterMark: CHUNK_BYTES });
    return this.#send({ size: statSync(source).size, open }, path, folder, signal);
  }

  async discardUploads(folder: string, signal: Signal): Promise<void> {
    for (const { path } of await this.list(folder, UPLOAD_PREFIX, signal)) {
      await this.remove(path);
    }
  }

  async put(path: string, text: string): Promise<void> {
    const bytes = Buffer.from(text);
    const content = { size: bytes.length, open: () => Readable.from([bytes]) };
    const upload = await this.#send(content, path, posix.dirname(path), undefined);
    await upload.reveal().catch(async (error) => {
      await upload.discard().catch(() => undefined);
      throw error;
    });
  }

  async remove(path: string): Promise<void> {
    await this.#nameNode.ask({ method: "DELETE", path, query: { op: "DELETE" } }, undefined);
  }

  async prune(folder: string): Promise<void> {
    // The NameNode refuses to remove a folder that holds anything.
    await this.remove(folder).catch(unless("other"));
  }

  /** WebHDFS cannot ask for a version, so the file is looked at again once it has been read. */
  async *#checked(body: Readable, file: Entry, signal: Signal): AsyncGenerator<Buffer> {
    yield* body;
    const now = await this.status(file.path, signal);
    if (now?.version !== file.version) throw Fault.changed();
  }

  async #send(
    content: NonNullable<Operation["content"]>,
    destination: string,
    folder: string,
    signal: Signal,
  ): Promise<Upload> {
    const path = posix.join(folder, UPLOAD_PREFIX + randomUUID());
    const discard = () => this.remove(path);
    try {
      const query = { op: "CREATE", overwrite: "true" };
      await this.#nameNode.ask({ method: "PUT", path, query, content }, signal);
      const size = (await this.status(path, signal))?.size ?? 0;
      if (size !== content.size)
        throw new Fault("other", `${size} of ${content.size} bytes arrived`);
    } catch (error) {
      await discard().catch(() => undefined);
      throw error;
    }
    const reveal = async () => {
      const parent = posix.dirname(destination);
      if (parent !== folder) {
        await this.#nameNode.ask(
          { method: "PUT", path: parent, query: { op: "MKDIRS" } },
          undefined,
        );
      }
      const query = { op: "RENAME", destination, renameoptions: "OVERWRITE" };
      await this.#nameNode.ask({ method: "PUT", path, query }, undefined).catch(async (error) => {
        // An earlier try may have succeeded, and its answer been lost.
        unless("missing")(error);
        if ((await this.status(destination, undefined))?.size !== content.size) throw error;
      });
    };
    return { reveal, discard };
  }
}

function entryOf(path: string, { type, length, modificationTime, fileId }: FileStatus): Entry {
  if (type === "SYMLINK") throw new Fault("other", `${path} is a symbolic link`);
  const kind = type === "FILE" ? "file" : "folder";
  const version = `${fileId} ${modificationTime}`;
  return { path, kind, size: length, modified: modificationTime, version };
}
