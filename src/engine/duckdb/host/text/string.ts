import { codeOf, unicodeSet } from "../../../../types/regex/code-points.ts";
import { eachRow, type HostFunction } from "../definition.ts";

const CASINGS = {
  upper: (text: string) => text.toUpperCase(),
  lower: (text: string) => text.toLowerCase(),
  initcap: (text: string) => text.replace(/[^ ]+/g, capitalised),
};

export type Casing = keyof typeof CASINGS;

export const changeCase: HostFunction<Casing> = (casing) => eachRow(CASINGS[casing]);

function capitalised(word: string): string {
  const [first = ""] = word;
  return titleCase(first) + word.toLowerCase().slice(first.toLowerCase().length);
}

/** Unicode's form of a letter for the start of a word, which is not always its capital. */
function titleCase(char: string): string {
  if (!/\p{Changes_When_Titlecased}/u.test(char)) return char;
  const upper = char.toUpperCase();
  if (char < "ß") return upper;
  for (const [first, last] of unicodeSet("\\p{Lt}")) {
    for (let code = first; code <= last; code++) {
      const title = String.fromCodePoint(code);
      if (codeOf(title.toLowerCase()) === codeOf(char.toLowerCase())) return title;
    }
  }
  // Of several letters only the first is a capital, and an iota beneath a vowel stays there.
  return upper.replace(/(?<=\p{Lu}).+/u, (rest) => rest.replace("Ι", "\u0345").toLowerCase());
}

/** What stands for capitals, small letters, digits and all else. Null keeps the character. */
export const mask: HostFunction<readonly (string | null)[]> = (signs) =>
  eachRow((text: string) =>
    text.replace(/(\p{Lu})|(\p{Ll})|(\p{Nd})|./gsu, (char, upper, lower, digit) => {
      return signs[upper ? 0 : lower ? 1 : digit ? 2 : 3] ?? char;
    }),
  );

export const padBytes: HostFunction<"lpad" | "rpad"> = (side) =>
  eachRow((bytes: Uint8Array, length: number, pad: Uint8Array) => {
    if (length <= bytes.length || pad.length === 0) return bytes.subarray(0, Math.max(length, 0));
    const filling = Buffer.alloc(length - bytes.length, pad);
    return Buffer.concat(side === "lpad" ? [filling, bytes] : [bytes, filling]);
  });
