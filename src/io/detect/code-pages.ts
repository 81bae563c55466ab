// Which code page some text is in. A statistical detector needs paragraphs, and a table may have
// three accents in all, so the readings are first ranked by how little in them looks garbled.
import { createRequire } from "node:module";
import { decode } from "../encoding.ts";

/** By how common they are, each with the names that the detector has for it. */
const CODE_PAGES: Readonly<Record<string, readonly string[]>> = {
  "windows-1252": ["windows-1252", "ISO-8859-1"],
  "windows-1251": ["windows-1251"],
  "windows-1250": ["windows-1250", "ISO-8859-2"],
  "euc-kr": ["EUC-KR"],
  gb18030: ["GB18030"],
  shift_jis: ["Shift_JIS"],
  big5: ["Big5"],
  "euc-jp": ["EUC-JP"],
  "windows-1254": ["windows-1254", "ISO-8859-9"],
  "windows-1253": ["windows-1253", "ISO-8859-7"],
  "windows-1255": ["windows-1255", "ISO-8859-8"],
  "windows-1256": ["windows-1256"],
  "koi8-r": ["KOI8-R"],
  macintosh: [],
  cp850: [],
  cp866: [],
};

const GARBLED = [
  // Bytes that mean nothing, and signs that tables seldom hold.
  /[^\0-\x7f\p{L}\u00a0€£¥¢°§©®™±×÷²³¼½¾«»‘’“”„–—…•·№¡¿℃\u3000-\u303f\uff01-\uff5e]/gu,
  /[ƒˆˇ\uff61-\uff9f]/gu,
  /(?<=\p{L})[€£¥¢°§©®™±×÷²³¼½¾«»‘“”„…•№¡¿](?=\p{L})|(?<=\p{L})[£¥¢§¼½¾¡¿]|[²³¼½¾®™](?=\p{L})/gu,
  // A capital inside a word, a word in two scripts, and a run of accents.
  /(?<=\p{Ll})[^\0-\x7f\P{Lu}]|[^\0-\x7f\P{Ll}](?=\p{Lu})(?<![µß])/gu,
  /(?<=\p{Lu})[^\0-\x7f\P{Lu}](?=\p{Ll})/gu,
  /(?<=[a-z])[^\P{L}\p{sc=Latin}µ]|[^\P{L}\p{sc=Latin}µ](?=[a-z])/giu,
  /(?<=[^\0-\x7f\P{sc=Latin}]{2})[^\0-\x7f\P{sc=Latin}]/gu,
  // Korean is now written without Chinese characters, and Russian with these few letters.
  /(?<=\p{sc=Hangul})\p{sc=Han}|\p{sc=Han}(?=\p{sc=Hangul})/gu,
  /[ЂЃЉЊЌЋЏђѓљњќћџЅѕ]/gu,
];
/** These code pages have their everyday characters in one block, and rare ones for most other bytes. */
const WITH_EVERYDAY_BLOCK = ["euc-kr", "gb18030", "euc-jp"];
const EVERYDAY_OR_ASCII = /[\xa1-\xf7][\xa1-\xfe]|[\0-\x7f]/g;
/** With fewer bytes beyond ASCII than this, the detector's opinion is noise. */
const FEWEST_TELLING_BYTES = 40;
/** How much surer the detector must be of a rarer code page. */
const MARGIN = 1.5;

export function likeliestCodePage(sample: Buffer): string {
  const rareBytes = sample.toString("latin1").replace(EVERYDAY_OR_ASCII, "").length;
  const readings = Object.keys(CODE_PAGES).map((name) => {
    const text = [...decode([sample], name)].join("");
    const faults = GARBLED.reduce((sum, form) => sum + (text.match(form)?.length ?? 0), 0);
    const rare = WITH_EVERYDAY_BLOCK.includes(name) ? rareBytes / 2 : 0;
    return { name, faults: faults + rare + 2 * (text.split("\ufffd").length - 1) };
  });
  const unusualBytes = sample.filter((byte) => byte > 0x7f).length;
  // Any real text has a few oddities, in its right reading too.
  const most = Math.min(...readings.map(({ faults }) => faults)) + Math.floor(unusualBytes / 50);
  const names = readings.filter(({ faults }) => faults <= most).map(({ name }) => name);
  const [commonest = "windows-1252"] = names;
  if (names.length === 1 || unusualBytes < FEWEST_TELLING_BYTES) return commonest;
  const { analyse }: typeof import("chardet") = createRequire(import.meta.url)("chardet");
  const matches = analyse(sample);
  const confidenceIn = (name: string) =>
    matches.find((match) => CODE_PAGES[name]?.includes(match.name))?.confidence ?? 0;
  return names.reduce((best, name) =>
    confidenceIn(name) > MARGIN * confidenceIn(best) + 10 ? name : best,
  );
}
