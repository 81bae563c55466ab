import { nullOnError } from "../../../../errors/null-on-error.ts";
import { MONTH_NAMES } from "../../../../types/calendar.ts";
import { type Piece, piecesOf } from "../../../../types/date-pattern.ts";

/** DuckDB's code for a run of letters, for years of four digits, and the text that both read alike. */
const CODES: Record<string, readonly [code: string, form?: string]> = {
  u: ["%Y"],
  uu: ["%y", String.raw`[0-5]\d`],
  uuuu: ["%Y", String.raw`[1-9]\d{3}`],
  M: ["%-m", String.raw`\d\d?`],
  MM: ["%m", String.raw`\d\d`],
  MMM: ["%b", MONTH_NAMES.map((name) => name.slice(0, 3)).join("|")],
  MMMM: ["%B", MONTH_NAMES.join("|")],
  d: ["%-d", String.raw`\d\d?`],
  dd: ["%d", String.raw`\d\d`],
  D: ["%-j"],
  DDD: ["%j"],
  E: ["%a"],
  EE: ["%a"],
  EEE: ["%a"],
  EEEE: ["%A"],
  H: ["%-H", String.raw`[01]?\d|2[0-3]`],
  HH: ["%H", String.raw`[01]\d|2[0-3]`],
  h: ["%-I", "0?[1-9]|1[0-2]"],
  hh: ["%I", "0[1-9]|1[0-2]"],
  a: ["%p", "AM|PM"],
  m: ["%-M", String.raw`[0-5]?\d`],
  mm: ["%M", String.raw`[0-5]\d`],
  s: ["%-S", String.raw`[0-5]?\d`],
  ss: ["%S", String.raw`[0-5]\d`],
  SSS: ["%g", String.raw`\d{3}`],
  SSSSSS: ["%f", String.raw`\d{6}`],
};

function codeOf(piece: Piece): (typeof CODES)[string] | undefined {
  if (piece.kind === "letters") return CODES[piece.letter.repeat(piece.count)];
  if (piece.kind === "optional") return undefined;
  const isSeparator = /^[-/:.,_ TZ]+$/.test(piece.text);
  const code = piece.text.replaceAll("%", "%%");
  return isSeparator ? [code, piece.text.replaceAll(".", "\\.")] : [code];
}

/** The format in which DuckDB writes what the Java `pattern` does, if there is one. */
export function writingFormat(pattern: string): string | undefined {
  const codes = nullOnError(piecesOf)(pattern, "write")?.map((piece) => codeOf(piece)?.[0]);
  return codes?.every(Boolean) ? codes.join("") || undefined : undefined;
}

/** The format in which DuckDB reads what the Java `pattern` does, for the text that matches `form`. */
export function readingFormat(pattern: string): { format: string; form: string } | undefined {
  const pieces = nullOnError(piecesOf)(pattern, "read") ?? [];
  const codes = pieces.map(codeOf);
  if (!codes.every((code) => code?.[1]) || !isUnambiguous(pieces)) return undefined;
  return {
    format: codes.map((code) => code?.[0]).join(""),
    form: codes.map((code) => `(?:${code?.[1]})`).join(""),
  };
}

/** It has a year, no field twice, and a separator beside each field that has no fixed width. */
function isUnambiguous(pieces: readonly Piece[]): boolean {
  const runs = pieces.filter((piece) => piece.kind === "letters");
  const letters = runs.map(({ letter }) => letter.replace("h", "H"));
  const has = (wanted: string) => runs.some(({ letter }) => letter === wanted);
  const isCrowded = pieces.some(
    (piece, at) =>
      piece.kind === "letters" &&
      (piece.count === 1 || piece.letter === "S") &&
      [pieces[at - 1], pieces[at + 1]].some((other) => other?.kind === "letters"),
  );
  return (
    has("u") && has("h") === has("a") && new Set(letters).size === letters.length && !isCrowded
  );
}
