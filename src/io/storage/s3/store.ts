import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import type { ListObjectsV2Request } from "@aws-sdk/client-s3";
import { Fault, unless } from "../faults.ts";
import type { Entry } from "../file-system.ts";
import type { Patience } from "../retries.ts";
import type { Signal, Store, Upload } from "../store.ts";
import type { Bucket } from "./bucket.ts";
import { abortUpload, uploadInParts } from "./multipart.ts";

/** Empty objects with which consoles and older Hadoop mark a folder. */
const FOLDER_MARK = /\/$|_\$folder\$$/;

const keyOf = (path: string) => path.slice(1);
const prefixOf = (folder: string) => (folder === "/" ? "" : `${keyOf(folder)}/`);
const folderAt = (path: string): Entry => ({ path, kind: "folder", size: 0, modified: 0 });

/** A bucket, seen as Hadoop sees it: a folder is there while a key begins with its path. */
export class S3Store implements Store {
  readonly origin: string;
  readonly server: string;
  readonly patience: Patience;
  readonly #bucket: Bucket;

  constructor(origin: string, bucket: Bucket) {
    this.origin = origin;
    this.server = bucket.configuration.client.endpoint ?? "";
    this.patience = bucket.configuration.patience;
    this.#bucket = bucket;
  }

  async status(path: string, signal: Signal): Promise<Entry | undefined> {
    if (path === "/") return folderAt(path);
    // A policy may allow the keys below a folder, and not the one that is its name.
    const file = this.#head(path, signal);
    const found = await file.catch(unless("denied"));
    if (found) return found;
    for await (const page of this.#pages({ Prefix: prefixOf(path), MaxKeys: 1 }, signal)) {
      if (page.length > 0) return folderAt(path);
    }
    return file;
  }

  list(folder: string, prefix: string, signal: Signal): Promise<Entry[]> {
    return this.#entries({ Prefix: prefixOf(folder) + prefix, Delimiter: "/" }, () => true, signal);
  }

  filesUnder(folder: string, isSkipped: (name: string) => boolean, signal: Signal) {
    const Prefix = prefixOf(folder);
    const isKept = (path: string) => !keyOf(path).slice(Prefix.length).split("/").some(isSkipped);
    return this.#entries({ Prefix }, isKept, signal);
  }

  async open({ path, version }: Entry, offset: number, signal: Signal): Promise<Readable> {
    const Range = offset > 0 ? `bytes=${offset}-` : undefined;
    const request = { ...this.#bucket.fields, Key: keyOf(path), IfMatch: version, Range };
    const { Body, ETag, ContentRange } = await this.#bucket.askOnce(signal, (s3, options) =>
      s3.getObject(request, options),
    );
    if (!(Body instanceof Readable)) throw new Fault("passing", "an answer without a body");
    // Not every store obeys If-Match and Range, or quotes its tags the same way everywhere.
    const isSame = !version || ETag?.replaceAll('"', "") === version.replaceAll('"', "");
    if (isSame && (!Range || ContentRange?.startsWith(`bytes ${offset}-`))) return Body;
    Body.destroy();
    throw isSame
      ? new Fault("other", "it broke off, and the store cannot resume")
      : Fault.changed();
  }

  upload(source: string, path: string, _folder: string, signal: Signal): Promise<Upload> {
    return uploadInParts(this.#bucket, source, keyOf(path), signal);
  }

  async discardUploads(folder: string, signal: Signal): Promise<void> {
    const query = { ...this.#bucket.fields, Prefix: prefixOf(folder) };
    for (let marks = {}, isTruncated = true; isTruncated; ) {
      const page = await this.#bucket.ask(signal, (s3, options) =>
        s3.listMultipartUploads({ ...query, ...marks }, options),
      );
      for (const { Key, UploadId } of page.Uploads ?? []) {
        if (Key?.startsWith(query.Prefix)) await abortUpload(this.#bucket, Key, UploadId, signal);
      }
      marks = { KeyMarker: page.NextKeyMarker, UploadIdMarker: page.NextUploadIdMarker };
      isTruncated = Boolean(page.IsTruncated && page.NextKeyMarker);
    }
  }

  async put(path: string, Body: string): Promise<void> {
    const { fields, configuration } = this.#bucket;
    const ContentMD5 = createHash("md5").update(Body).digest("base64");
    const request = { ...fields, ...configuration.creation, Key: keyOf(path), Body, ContentMD5 };
    await this.#bucket.ask(undefined, (s3) => s3.putObject(request));
  }

  async remove(path: string): Promise<void> {
    const request = { ...this.#bucket.fields, Key: keyOf(path) };
    await this.#bucket.ask(undefined, (s3) => s3.deleteObject(request)).catch(unless("missing"));
  }

  /** A folder goes with its last key, unless an empty object marks it. */
  prune(folder: string): Promise<void> {
    return this.remove(`${folder}/`);
  }

  async #head(path: string, signal: Signal): Promise<Entry | undefined> {
    const request = { ...this.#bucket.fields, Key: keyOf(path) };
    const head = await this.#bucket
      .ask(signal, (s3, options) => s3.headObject(request, options))
      .catch(unless("missing"));
    return head && fileAt(path, head.ContentLength, head);
  }

  async #entries(query: Query, isKept: (path: string) => boolean, signal: Signal) {
    const entries: Entry[] = [];
    for await (const page of this.#pages(query, signal)) {
      entries.push(...page.filter(({ path }) => !FOLDER_MARK.test(path) && isKept(path)));
    }
    return entries;
  }

  async *#pages(query: Query, signal: Signal): AsyncGenerator<Entry[]> {
    const { fields, configuration } = this.#bucket;
    // XML cannot hold every character that a key can.
    const request = {
      ...fields,
      MaxKeys: configuration.pageSize,
      ...query,
      EncodingType: "url" as const,
    };
    let ContinuationToken: string | undefined;
    do {
      const page = await this.#bucket.ask(signal, (s3, options) =>
        s3.listObjectsV2({ ...request, ContinuationToken }, options),
      );
      ContinuationToken = page.IsTruncated ? page.NextContinuationToken : undefined;
      if (page.IsTruncated !== false && !ContinuationToken) {
        throw new Fault("other", "the listing neither ends nor says how it goes on");
      }
      const pathOf = (key = "") =>
        `/${page.EncodingType === "url" ? decodeURIComponent(key.replaceAll("+", " ")) : key}`;
      yield [
        ...(page.CommonPrefixes ?? []).map(({ Prefix }) => folderAt(pathOf(Prefix).slice(0, -1))),
        ...(page.Contents ?? []).map((object) => fileAt(pathOf(object.Key), object.Size, object)),
      ];
    } while (ContinuationToken);
  }
}

type Query = Pick<ListObjectsV2Request, "Prefix" | "Delimiter" | "MaxKeys">;

function fileAt(
  path: string,
  size: number | undefined,
  { ETag, LastModified }: { ETag?: string | undefined; LastModified?: Date | undefined },
): Entry {
  if (size === undefined) throw new Fault("other", "the store gives no size for a file");
  return { path, kind: "file", size, modified: LastModified?.getTime() ?? 0, version: ETag };
}
