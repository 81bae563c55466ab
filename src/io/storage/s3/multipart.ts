import { createHash } from "node:crypto";
import { createReadStream, statSync } from "node:fs";
import { Readable } from "node:stream";
import { concurrently } from "../concurrently.ts";
import { Fault, unless } from "../faults.ts";
import type { Signal, Upload } from "../store.ts";
import type { Bucket } from "./bucket.ts";

const MOST_PARTS = 10_000;
const PARTS_AT_ONCE = 4;
const CHUNK_BYTES = 256 * 1024;

/** Sends `source` as a multipart upload, however small it is: that stays unseen until completed. */
export async function uploadInParts(
  bucket: Bucket,
  source: string,
  Key: string,
  signal: Signal,
): Promise<Upload> {
  const { size } = statSync(source);
  const { creation, partBytes } = bucket.configuration;
  const object = { ...bucket.fields, Key };
  // Were this cancelled on its way, nobody would know the id of the upload to abort.
  const { UploadId } = await bucket.ask(signal, (s3) =>
    s3.createMultipartUpload({ ...object, ...creation }),
  );
  const discard = () => abortUpload(bucket, Key, UploadId, undefined);
  const step = Math.max(partBytes, Math.ceil(size / MOST_PARTS));
  const indices = Array.from({ length: Math.max(Math.ceil(size / step), 1) }, (_, index) => index);

  const sendPart = async (index: number, stop: AbortSignal) => {
    const [start, PartNumber] = [index * step, index + 1];
    const ContentLength = Math.min(step, size - start);
    const bytes = () => rangeOf(source, start, ContentLength, stop);
    const part = {
      ...object,
      UploadId,
      PartNumber,
      ContentLength,
      ContentMD5: await md5Of(bytes()),
    };
    const { ETag } = await bucket.ask(stop, (s3, options) => {
      // A stream that fails leaves its request short, and the server refuses that.
      const Body = bytes().on("error", () => undefined);
      return s3.uploadPart({ ...part, Body }, options).finally(() => Body.destroy());
    });
    return { ETag, PartNumber };
  };
  const Parts = await concurrently(indices, PARTS_AT_ONCE, signal, sendPart).catch(
    async (error) => {
      await discard().catch(() => undefined);
      throw error;
    },
  );

  const reveal = async () => {
    const completion = { ...object, UploadId, MultipartUpload: { Parts } };
    const completed = await bucket
      .ask(undefined, (s3) => s3.completeMultipartUpload(completion))
      .catch(unless("missing"));
    if (completed?.ETag) return;
    // An earlier try may have succeeded, and its answer been lost.
    const found = await bucket.ask(undefined, (s3) => s3.headObject(object));
    if (found.ContentLength !== size) throw new Fault("other", "an upload was aborted by others");
  };
  return { reveal, discard };
}

export async function abortUpload(
  bucket: Bucket,
  Key: string | undefined,
  UploadId: string | undefined,
  signal: Signal,
): Promise<void> {
  await bucket
    .ask(signal, (s3, options) =>
      s3.abortMultipartUpload({ ...bucket.fields, Key, UploadId }, options),
    )
    .catch(unless("missing"));
}

function rangeOf(file: string, start: number, length: number, signal: AbortSignal): Readable {
  if (length === 0) return Readable.from([]);
  return createReadStream(file, {
    start,
    end: start + length - 1,
    highWaterMark: CHUNK_BYTES,
    signal,
  });
}

async function md5Of(bytes: Readable): Promise<string> {
  const hash = createHash("md5");
  for await (const chunk of bytes) hash.update(chunk);
  return hash.digest("base64");
}
