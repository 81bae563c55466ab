import { randomUUID } from "node:crypto";
import { createReadStream, createWriteStream, renameSync, rmSync, statSync } from "node:fs";
import type { IncomingHttpHeaders } from "node:http";
import { posix } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import { withoutSecrets } from "./addresses.ts";
import { download, type Remainder } from "./download.ts";
import { Fault, reading, unless } from "./faults.ts";
import type { Entry, FileSystem } from "./file-system.ts";
import { get } from "./http.ts";
import type { Access } from "./locate.ts";
import { type Patience, patienceOf } from "./retries.ts";
import { StoreSettings } from "./settings.ts";
import type { Signal } from "./store.ts";

/**
 * The one file at a web address. Many servers refuse HEAD, state no length or make the content anew
 * each time, so to look at the file is to fetch it.
 */
export class WebFile implements FileSystem {
  readonly paths = posix;
  /** Its path in this file system. Its own name might be one that listings pass over. */
  readonly path = "/file";
  readonly #url: URL;
  readonly #address: string;
  readonly #access: Access;
  #copy = "";

  constructor(given: string, access: Access) {
    if (!URL.canParse(given)) {
      throw new IllegalArgumentException(`${withoutSecrets(given)} is not a well-formed address.`);
    }
    this.#url = new URL(given);
    this.#address = this.#url.origin + this.#url.pathname;
    this.#access = access;
  }

  addressOf(path: string): string {
    return path === this.path ? this.#address : this.#address.replace(/[^/]*$/, "");
  }

  async status(): Promise<Entry | undefined> {
    const { mirror, signal, storage } = this.#access;
    const transfer = new Transfer(this.#url, patienceOf(new StoreSettings(storage)));
    this.#copy = mirror.placeOf({
      address: this.#address,
      identity: randomUUID(),
      copyTo: (target, stop) => transfer.copyTo(target, stop).then(() => true, unless("missing")),
    });
    await reading(this.#address, signal, mirror.fetch([this.#copy], signal));
    const size = statSync(this.#copy, { throwIfNoEntry: false })?.size;
    if (size === undefined) return undefined;
    return { path: this.path, kind: "file", size, modified: transfer.modified };
  }

  async list(): Promise<Entry[]> {
    return [];
  }

  async filesUnder(): Promise<Entry[]> {
    return [];
  }

  localPathOf(): string {
    return this.#copy;
  }
}

class Transfer {
  readonly #url: URL;
  readonly #patience: Patience;
  /** Of the answer with which the bytes so far began. */
  #headers: IncomingHttpHeaders = {};

  constructor(url: URL, patience: Patience) {
    this.#url = url;
    this.#patience = patience;
  }

  get modified(): number {
    return Date.parse(this.#headers["last-modified"] ?? "") || Date.now();
  }

  async copyTo(target: string, signal: Signal): Promise<void> {
    await download((offset) => this.#open(offset, signal), target, this.#patience, signal);
    // Object stores send what was uploaded, whatever was asked for.
    const encoding = this.#headers["content-encoding"]?.toLowerCase() ?? "identity";
    if (encoding === "identity") return;
    if (!/^(?:x-)?gzip$/.test(encoding)) throw new Fault("other", `it is encoded as ${encoding}`);
    if (!/\.gz(?:ip)?$/i.test(this.#url.pathname)) await unpack(target, signal);
  }

  async #open(offset: number, signal: Signal): Promise<Remainder> {
    // Only a strong tag proves that two answers are parts of one content.
    const { etag } = this.#headers;
    const isResumed = offset > 0 && etag?.startsWith('"');
    const range = isResumed ? { range: `bytes=${offset}-`, "if-range": etag } : {};
    const body = await get(this.#url, {
      headers: { "accept-encoding": "identity", "user-agent": "iskra", ...range },
      timeout: this.#patience.timeout,
      signal,
    });
    const { statusCode = 0, headers } = body;
    const length = headers["content-length"];
    if (
      statusCode === 200 &&
      (length !== undefined || headers["transfer-encoding"] === "chunked")
    ) {
      this.#headers = headers;
      return { body, start: 0, size: length === undefined ? undefined : Number(length) };
    }
    const [, start, size] = /^bytes (\d+)-\d+\/(\d+)$/.exec(headers["content-range"] ?? "") ?? [];
    if (isResumed && statusCode === 206 && headers.etag === etag && Number(start) === offset) {
      return { body, start: offset, size: Number(size) };
    }
    body.destroy();
    if (statusCode === 200) {
      throw new Fault("other", "the server does not mark where it ends, so a cut would not show");
    }
    if (!isResumed || ![206, 416].includes(statusCode)) throw Fault.ofStatus(statusCode);
    this.#headers = {};
    return this.#open(0, signal);
  }
}

async function unpack(file: string, signal: Signal): Promise<void> {
  const packed = `${file}.gz`;
  renameSync(file, packed);
  try {
    await pipeline(createReadStream(packed), createGunzip(), createWriteStream(file), { signal });
  } finally {
    rmSync(packed);
  }
}
