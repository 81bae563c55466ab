import { isAscii, isUtf8 } from "node:buffer";
import { blocksOf, headOf } from "../blocks.ts";
import { markedEncodingOf } from "../encoding.ts";
import type { Steps } from "../steps.ts";
import { likeliestCodePage } from "./code-pages.ts";
import type { Findings } from "./findings.ts";

const SAMPLE_BYTES = 16 * 1024;
const LINE_FEED = 0x0a;

/** The encoding of a file, from its mark or from all of its content. */
export function* detectEncoding(path: string, findings: Findings): Steps<string> {
  const encoding = unicodeFormOf(headOf(path)) ?? (yield* encodingOfContent(path, findings));
  if (encoding !== "utf-8") {
    const name = encoding.replace(/^utf.*/, (form) => form.toUpperCase());
    findings.add(path, `the encoding ${name}`, `encoding: "${name}"`);
  }
  return encoding;
}

/** The form of Unicode that the start of a file shows, by its mark or by the zeros of UTF-16. */
function unicodeFormOf(head: Buffer): string | undefined {
  const marked = markedEncodingOf(head);
  if (marked) return marked;
  const start = head.subarray(0, 1024);
  const zerosAt = (side: number) => start.filter((byte, at) => at % 2 === side && !byte).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  const isOneSided =
    Math.max(even, odd) > start.length / 4 && Math.min(even, odd) <= start.length / 64;
  if (!isOneSided || start.length < 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Whether nothing in the start of a file speaks against UTF-8. */
export function isUtf8Start(head: Buffer): boolean {
  const lines = head.subarray(0, head.lastIndexOf(LINE_FEED) + 1 || undefined);
  return (unicodeFormOf(head) ?? "utf-8") === "utf-8" && isUtf8(lines);
}

export function isUtf8File(path: string): boolean {
  for (const bytes of wholeCharactersOf(path)) if (!isUtf8(bytes)) return false;
  return true;
}

function* encodingOfContent(path: string, findings: Findings): Steps<string> {
  let [sample, isValid] = ["", true];
  for (const bytes of wholeCharactersOf(path)) {
    isValid &&= isUtf8(bytes);
    if (sample.length < SAMPLE_BYTES && !isAscii(bytes)) sample += unusualPartsOf(bytes);
    if (!isValid && sample.length >= SAMPLE_BYTES) break;
    yield;
  }
  if (isValid) return "utf-8";
  const bytes = Buffer.from([...new Set(sample.split("\n"))].join("\n"), "latin1");
  const unusual = bytes.toString().replace(/[\0-\x7f]/g, "");
  // Text in a code page seldom happens to be UTF-8, so a file that mostly is has been damaged.
  if (unusual.replaceAll("\ufffd", "").length < unusual.length / 2) return likeliestCodePage(bytes);
  findings.warn(
    path,
    "it is UTF-8 but for some bytes, which become \ufffd. Save it in one encoding",
  );
  return "utf-8";
}

/** The fields with a byte beyond ASCII, each on a line, with a character for each byte. */
function unusualPartsOf(bytes: Buffer): string {
  const parts = new Set(bytes.toString("latin1").split(/[\r\n\t,;"]/));
  return `${[...parts].filter((part) => /[^\0-\x7f]/.test(part)).join("\n")}\n`;
}

/** The content of a file in blocks that cut no character: after a line, or else before a first byte. */
function* wholeCharactersOf(path: string): Generator<Buffer, void> {
  let rest: Buffer = Buffer.alloc(0);
  for (const block of blocksOf(path)) {
    const bytes = Buffer.concat([rest, block]);
    const cut =
      bytes.lastIndexOf(LINE_FEED) + 1 || bytes.findLastIndex((byte) => byte >> 6 !== 0b10);
    yield cut > 0 ? bytes.subarray(0, cut) : bytes;
    rest = bytes.subarray(cut > 0 ? cut : bytes.length);
  }
  yield rest;
}
