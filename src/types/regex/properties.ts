// The sets of characters that Java's patterns know by name.
import { type CodePoints, spelt, unicodeSet } from "./code-points.ts";

const CASED = String.raw`\p{Lowercase}\p{Uppercase}\p{Lt}`;
const WORD = String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`;

/** Each POSIX class in ASCII and, where we have it, under the flag U. */
const POSIX = new Map<string, readonly [ascii: string, unicode?: string]>([
  ["Lower", ["a-z", String.raw`\p{Lowercase}`]],
  ["Upper", ["A-Z", String.raw`\p{Uppercase}`]],
  ["Alpha", ["a-zA-Z", String.raw`\p{Alphabetic}`]],
  ["Digit", ["0-9", String.raw`\p{Nd}`]],
  ["Alnum", ["a-zA-Z0-9", String.raw`\p{Alphabetic}\p{Nd}`]],
  ["XDigit", ["0-9a-fA-F", String.raw`\p{Nd}\p{Hex_Digit}`]],
  ["Space", ["\t-\r ", String.raw`\p{White_Space}`]],
  ["Blank", [" \t", String.raw`\p{Zs}\t`]],
  ["Punct", ["!-/:-@[-`{-~", String.raw`\p{P}`]],
  ["Cntrl", ["\0-\x1f\x7f", String.raw`\p{Cc}`]],
  ["ASCII", ["\0-\x7f", String.raw`\0-\x7f`]],
  ["Graph", ["!-~"]],
  ["Print", [" -~"]],
]);

/** What may follow `Is`, in capitals. */
const BINARY = new Map(
  Object.entries({
    ALPHABETIC: String.raw`\p{Alphabetic}`,
    ASSIGNED: String.raw`\p{Assigned}`,
    CONTROL: String.raw`\p{Cc}`,
    IDEOGRAPHIC: String.raw`\p{Ideographic}`,
    LETTER: String.raw`\p{L}`,
    LOWERCASE: String.raw`\p{Lowercase}`,
    UPPERCASE: String.raw`\p{Uppercase}`,
    TITLECASE: String.raw`\p{Lt}`,
    PUNCTUATION: String.raw`\p{P}`,
    WHITESPACE: String.raw`\p{White_Space}`,
    WHITE_SPACE: String.raw`\p{White_Space}`,
    WORD,
    ...Object.fromEntries([...POSIX].map(([name, [, unicode]]) => [name.toUpperCase(), unicode])),
  }),
);

const METHODS = new Map(
  Object.entries({
    javaLowerCase: String.raw`\p{Lowercase}`,
    javaUpperCase: String.raw`\p{Uppercase}`,
    javaAlphabetic: String.raw`\p{Alphabetic}`,
    javaDigit: String.raw`\p{Nd}`,
    javaLetter: String.raw`\p{L}`,
    javaLetterOrDigit: String.raw`\p{L}\p{Nd}`,
    javaSpaceChar: String.raw`\p{Z}`,
    javaWhitespace: String.raw`\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000`,
  }),
);

const BLOCKS = new Map(
  Object.entries({
    BASICLATIN: "\0-\x7f",
    LATIN1SUPPLEMENT: "\x80-\xff",
    COMBININGDIACRITICALMARKS: "\u0300-\u036f",
    GREEK: "\u0370-\u03ff",
    CYRILLIC: "\u0400-\u04ff",
    HEBREW: "\u0590-\u05ff",
    ARABIC: "\u0600-\u06ff",
    HIRAGANA: "\u3040-\u309f",
    KATAKANA: "\u30a0-\u30ff",
    CJKUNIFIEDIDEOGRAPHS: "\u4e00-\u9fff",
  }),
);

const CATEGORY =
  /^(?:Is|gc=|general_category=)?(L[ultmoC]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|C[cfosn]?)$/;

/** The set of `\d`, `\w`, `\s`, `\h` or `\v`. */
export function shorthandSet(letter: string, isUnicode: boolean): CodePoints {
  if (letter === "h") return spelt(" \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000");
  if (letter === "v") return spelt("\n-\r\x85\u2028\u2029");
  if (letter === "w") return isUnicode ? unicodeSet(WORD) : spelt("a-zA-Z_0-9");
  if (letter === "d") return isUnicode ? unicodeSet("\\p{Nd}") : spelt("0-9");
  return isUnicode ? unicodeSet("\\p{White_Space}") : spelt("\t-\r ");
}

/** The set of `\p{name}`, if we know it. */
export function propertySet(
  name: string,
  { isUnicode, ignoresCase }: { isUnicode: boolean; ignoresCase: boolean },
): CodePoints | undefined {
  const [ascii, unicode] = POSIX.get(name) ?? [];
  if (ascii && !isUnicode) return spelt(ignoresCase && /Lower|Upper/.test(name) ? "a-zA-Z" : ascii);
  const block = /^(?:In|blk=|block=)(.*)/.exec(name)?.[1]?.replace(/[ _-]/g, "").toUpperCase();
  const range = block && BLOCKS.get(block);
  if (range) return spelt(range);
  const category = CATEGORY.exec(name)?.[1];
  if (category)
    return unicodeSet(`\\p{${ignoresCase && /L[ult]/.test(category) ? "LC" : category}}`);
  const binary = name.startsWith("Is") ? BINARY.get(name.slice(2).toUpperCase()) : undefined;
  const members = unicode ?? METHODS.get(name) ?? binary;
  if (members) return unicodeSet(ignoresCase && /case|Lt/.test(members) ? CASED : members);
  const script = /^(?:Is|sc=|script=)(\w+)$/.exec(name)?.[1];
  return script === undefined ? undefined : scriptSet(script);
}

function scriptSet(name: string): CodePoints | undefined {
  const script = name.toLowerCase().replace(/(?<=^|_)./g, (letter) => letter.toUpperCase());
  try {
    return unicodeSet(`\\p{Script=${script}}`);
  } catch {
    return undefined;
  }
}
