import { createReadStream, createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type { FileLayout } from "./formats.ts";

/** Copies the UTF-8 file `from` to `to`, in the encoding and the codec of `layout`. */
export function recode(
  from: string,
  to: string,
  { encoding, codec }: FileLayout,
  signal: AbortSignal,
): Promise<void> {
  async function* encoded() {
    let mark = encoding === "utf-16" ? "\ufeff" : "";
    for await (const text of createReadStream(from, "utf8")) {
      yield encode(mark + text, encoding);
      mark = "";
    }
  }
  const file = createWriteStream(to);
  return codec === "gzip"
    ? pipeline(encoded, createGzip(), file, { signal })
    : pipeline(encoded, file, { signal });
}

/** As in Java, a character that the encoding lacks becomes a question mark. */
function encode(text: string, encoding: FileLayout["encoding"]): Buffer {
  switch (encoding) {
    case "utf-8":
      return Buffer.from(text);
    case "us-ascii":
      return Buffer.from(text.replace(/[^\0-\x7f]/gu, "?"), "latin1");
    case "iso-8859-1":
      return Buffer.from(text.replace(/[^\0-\xff]/gu, "?"), "latin1");
    case "utf-16le":
      return Buffer.from(text, "utf16le");
    default:
      return Buffer.from(text, "utf16le").swap16();
  }
}
