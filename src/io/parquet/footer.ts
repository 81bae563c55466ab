import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { SchemaTree } from "hyparquet";
import { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import { sparkError } from "../../errors/conditions.ts";
import { readFailure } from "../failures.ts";

export interface Footer {
  readonly tree: SchemaTree;
  /** What the writer noted, by key. */
  readonly notes: ReadonlyMap<string, string | undefined>;
}

/** A file ends with the length of its footer and the mark PAR1. */
export const TRAILER_BYTES = 8;

/** A file's footer is read for its schema and again for each query, and to compare it costs far less than to parse it. */
let last: { readonly bytes: Buffer; readonly footer: Footer } | undefined;

export function footerOf(file: string): Footer {
  const bytes = footerBytesOf(file);
  if (last?.bytes.equals(Buffer.from(bytes))) return last.footer;
  try {
    const metadata = parquetMetadata(bytes, { geoparquet: false });
    const notes = new Map(metadata.key_value_metadata?.map(({ key, value }) => [key, value]));
    last = { bytes: Buffer.from(bytes), footer: { tree: parquetSchema(metadata), notes } };
    return last.footer;
  } catch (cause) {
    const message = `The file ${file} is not Parquet, or is cut short. Check its format and its size.`;
    throw sparkError("FAILED_READ_FILE.CANNOT_READ_FILE_FOOTER", message, { cause });
  }
}

/** The footer with its trailer, or as much as shows that the file has none. */
function footerBytesOf(file: string): ArrayBuffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const trailer = Buffer.from(tailOf(descriptor, TRAILER_BYTES));
    const isMarked = trailer.toString("latin1", 4) === "PAR1";
    return tailOf(descriptor, TRAILER_BYTES + (isMarked ? trailer.readUInt32LE(0) : 0));
  } catch (cause) {
    throw readFailure(file, cause);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function tailOf(descriptor: number, length: number): ArrayBuffer {
  const { size } = fstatSync(descriptor);
  const bytes = new Uint8Array(Math.min(length, size));
  readSync(descriptor, bytes, 0, bytes.length, size - bytes.length);
  return bytes.buffer;
}
