import { createRequire } from "node:module";
import { StringDecoder } from "node:string_decoder";
import { sparkError } from "../errors/conditions.ts";
import { blocksOf } from "./blocks.ts";

interface Decoder {
  write(block: Buffer): string;
  end(): string | undefined;
}

/** All that Spark 4 knows. It takes none by an alias. */
const SPARK_ENCODINGS = [
  ...["utf-8", "iso-8859-1", "us-ascii"],
  ...["utf-16", "utf-16le", "utf-16be", "utf-32"],
];
/** The longer marks come first, as that of UTF-16LE begins one of them. */
const MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
  ["efbbbf", "utf-8"],
] as const;

const iconv = (): typeof import("iconv-lite") => createRequire(import.meta.url)("iconv-lite");

/** The encoding that an option names, in lower case. */
export function encodingNamed(name: string, { isSparks = true } = {}): string {
  const known = name.toLowerCase();
  if (SPARK_ENCODINGS.includes(known)) return known;
  if (!isSparks && /^utf[-_]?8(?:-sig)?$/.test(known)) return "utf-8";
  if (!isSparks && !["base64", "hex"].includes(known) && iconv().encodingExists(known))
    return known;
  const expected = isSparks
    ? `one of ${SPARK_ENCODINGS.join(", ")}`
    : "a name such as windows-1252";
  const message = `The encoding should be ${expected}, not "${name}".`;
  throw sparkError("INVALID_PARAMETER_VALUE.CHARSET", message, { as: "IllegalArgumentException" });
}

/** The encoding that a byte order mark at the start of `bytes` stands for. */
export function markedEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  return MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** The text of `file`, in pieces. */
export function textOf(file: string, encoding: string): Generator<string, void> {
  return decode(withoutUtf8Mark(blocksOf(file)), encoding);
}

/** The text of `blocks`, in pieces. Bytes that are not valid become U+FFFD. */
export function* decode(blocks: Iterable<Buffer>, encoding: string): Generator<string, void> {
  let decoder: Decoder | undefined;
  for (const block of blocks) {
    decoder ??= decoderOf(encoding, block);
    yield decoder.write(block);
  }
  yield decoder?.end() ?? "";
}

/** Spark drops the byte order mark of UTF-8 from a file of lines, whatever its encoding is. */
export function* withoutUtf8Mark(blocks: Iterable<Buffer>): Generator<Buffer, void> {
  let isFirst = true;
  for (const block of blocks) {
    yield isFirst && markedEncodingOf(block) === "utf-8" ? block.subarray(3) : block;
    isFirst = false;
  }
}

function decoderOf(encoding: string, first: Buffer): Decoder {
  if (encoding === "utf-8") return new StringDecoder("utf8");
  // Without a mark, Java takes the high byte to come first.
  const order = first[0] === 0xff && first[1] === 0xfe ? "le" : "be";
  const exact = encoding.replace(/^utf-(?:16|32)$/, `$&${order}`);
  if (!exact.startsWith("utf-16")) return iconv().getDecoder(exact as never);
  const decoder = new TextDecoder(exact);
  return { write: (block) => decoder.decode(block, { stream: true }), end: () => decoder.decode() };
}
