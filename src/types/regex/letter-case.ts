import { type CodePoints, codeOf, includes, spelt, unicodeSet, union } from "./code-points.ts";

/** Which letters match in either case. Without its Unicode flag, Java knows those of ASCII only. */
export type Folding = "none" | "ascii" | "unicode";

const ASCII_LETTERS = spelt("a-zA-Z");
const DOTTED_I = 0x130;

/** Java's `Character.toUpperCase`, which never makes several characters of one. */
function upper(code: number): number {
  const [first = "", second] = String.fromCodePoint(code).toUpperCase();
  return second ? code : codeOf(first);
}

/** What all the cases of a letter have in common. */
export function folded(code: number, folding: Folding): number {
  if (folding === "none" || (folding === "ascii" && code > 0x7f)) return code;
  return code === DOTTED_I ? codeOf("i") : codeOf(String.fromCodePoint(upper(code)).toLowerCase());
}

/** The characters that match the range from `first` to `last`. */
export function inEitherCase(first: number, last: number, folding: Folding): CodePoints {
  const range: CodePoints = [[first, last]];
  if (folding === "none") return range;
  const matches = (code: number) =>
    first === last
      ? folded(code, folding) === folded(first, folding)
      : includes(range, upper(code)) || includes(range, folded(code, folding));
  const letters = folding === "ascii" ? ASCII_LETTERS : unicodeSet("\\p{Changes_When_Casemapped}");
  const others = letters
    .flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, at) => from + at))
    .filter(matches);
  return union(
    range,
    others.map((code) => [code, code]),
  );
}
