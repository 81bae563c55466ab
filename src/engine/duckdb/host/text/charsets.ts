import { isUtf8 } from "node:buffer";
import { sparkError } from "../../../../errors/conditions.ts";
import { codeOf } from "../../../../types/regex/code-points.ts";
import { rowwise } from "../definition.ts";
import { bufferOf } from "./buffer.ts";

/** Each way gives `undefined` for what the character set cannot hold. */
interface Charset {
  encode(text: string): Uint8Array | undefined;
  decode(bytes: Buffer): string | undefined;
}

function singleByte(beyond: RegExp): Charset {
  const within = (text: string) => (beyond.test(text) ? undefined : text);
  return {
    encode: (text) => (within(text) === undefined ? undefined : Buffer.from(text, "latin1")),
    decode: (bytes) => within(bytes.toString("latin1")),
  };
}

function decodeUtf16(bytes: Buffer, isLittleEndian: boolean): string | undefined {
  if (bytes.length % 2 === 1) return undefined;
  const text = (isLittleEndian ? bytes : Buffer.from(bytes).swap16()).toString("utf16le");
  return /\p{Cs}/u.test(text) ? undefined : text;
}

const withoutMark = (text: string | undefined) => text?.replace(/^\ufeff/, "");

const UTF_32: Charset = {
  encode: (text) => Buffer.from(Uint32Array.from(text, codeOf).buffer).swap32(),
  decode(bytes) {
    if (bytes.length % 4 !== 0) return undefined;
    const read = bytes.toString("hex", 0, 4) === "fffe0000" ? "readUInt32LE" : "readUInt32BE";
    const codes = Array.from({ length: bytes.length / 4 }, (_, at) => bytes[read](4 * at));
    if (codes.some((code) => code > 0x10ffff)) return undefined;
    const text = codes.map((code) => String.fromCodePoint(code)).join("");
    return withoutMark(text.replace(/\p{Cs}/gu, "?"));
  },
};

const CHARSETS = new Map<string, Charset>(
  Object.entries({
    "us-ascii": singleByte(/[^\0-\x7f]/),
    "iso-8859-1": singleByte(/[^\0-\xff]/),
    "utf-8": {
      encode: (text) => Buffer.from(text),
      decode: (bytes) => (isUtf8(bytes) ? bytes.toString() : undefined),
    },
    "utf-16le": {
      encode: (text) => Buffer.from(text, "utf16le"),
      decode: (bytes) => decodeUtf16(bytes, true),
    },
    "utf-16be": {
      encode: (text) => Buffer.from(text, "utf16le").swap16(),
      decode: (bytes) => decodeUtf16(bytes, false),
    },
    "utf-16": {
      encode: (text) => Buffer.from(text && `\ufeff${text}`, "utf16le").swap16(),
      decode: (bytes) => withoutMark(decodeUtf16(bytes, bytes[0] === 0xff && bytes[1] === 0xfe)),
    },
    "utf-32": UTF_32,
  } satisfies Record<string, Charset>),
);

function charsetNamed(name: string): Charset {
  const charset = CHARSETS.get(name.toLowerCase());
  if (charset) return charset;
  const message = `The character set should be one of ${[...CHARSETS.keys()].join(", ")}, not "${name}".`;
  throw sparkError("INVALID_PARAMETER_VALUE.CHARSET", message, { as: "IllegalArgumentException" });
}

function malformed(what: string, name: string): never {
  throw sparkError("MALFORMED_CHARACTER_CODING", `${what} ${name}. Try another character set.`);
}

export const encode = rowwise(
  (text: string, name: string) =>
    charsetNamed(name).encode(text) ?? malformed("Some text cannot be written in", name),
);

export const decode = rowwise(
  (bytes: Uint8Array, name: string) =>
    charsetNamed(name).decode(bufferOf(bytes)) ?? malformed("Some bytes are not text in", name),
);

/** The text of bytes, or null where they are not UTF-8. */
export const validUtf8 = rowwise((bytes: Uint8Array) =>
  isUtf8(bytes) ? bufferOf(bytes).toString() : null,
);
