// The sentences and words that Java's BreakIterator finds.

import { notImplemented } from "../../../../errors/conditions.ts";
import type { HostFunction } from "../definition.ts";
import { withNulls } from "../definition.ts";

/** Java has further rules for other scripts, for marks and for unusual signs. */
const UNKNOWN = /[^\t\n\r -~\p{Lu}\p{Ll}¡£«°»¿–—‘’“”€]|[^\0-\uffff]/u;

const WORD = String.raw`\p{L}+(?:[\p{Pd}_"'.]\p{L}+)*`;
const NUMBER = String.raw`\d+(?:["',.]\d+)*`;
const MIXED = `(?:${NUMBER}${WORD})*(?:${NUMBER}[%&]?)?`;
const TOKEN = new RegExp(String.raw`(?:${WORD}|[\p{Sc}#.]|(?=\d))${MIXED}`, "gu");

const CLOSING = String.raw`\p{Pe}\p{Pf}"'`;
const OPENING = String.raw`\p{Ps}\p{Pi}"'`;
const SIGN = String.raw`[^\p{L}\d\s${CLOSING}${OPENING}!?.]`;
const SENTENCE_END = new RegExp(
  [
    String.raw`[!?][!?.${CLOSING}]*\s*`,
    String.raw`\.[.${CLOSING}]*\s+(?=\p{Lu})`,
    String.raw`\.[.${CLOSING}]*\s*(?=(?:[${OPENING}]|${SIGN})+\p{L})`,
  ].join("|"),
  "gu",
);

/** Java cuts signs that follow the last full stop into empty sentences, by no rule that it states. */
const ODD_ENDING = new RegExp(
  String.raw`\.[.${CLOSING}]*\s*["']*(?:[\p{Ps}\p{Pi}]|${SIGN})(?:[${OPENING}]|${SIGN})*$|\.[.${CLOSING}]*\s+["']+$`,
  "u",
);

export const sentences: HostFunction<unknown> = () =>
  withNulls(([text, language]) => {
    if (typeof text !== "string") return null;
    const [unknown] = UNKNOWN.exec(text) ?? ODD_ENDING.exec(text) ?? [];
    if (unknown || String(language).toLowerCase() === "th") {
      throw notImplemented(`\`sentences\` on text with ${JSON.stringify(unknown ?? "Thai")} in it`);
    }
    const ends = Array.from(text.matchAll(SENTENCE_END), (end) => end.index + end[0].length);
    return [0, ...ends]
      .filter((start) => start < text.length)
      .map((start, at) => text.slice(start, ends[at]).match(TOKEN) ?? [])
      .map((tokens) => tokens.filter((token) => /^[\p{L}\d]/u.test(token)));
  });
