import { trimBlanks } from "../../../types/parse/blanks.ts";
import type { Steps } from "../../steps.ts";
import type { Dialect } from "../options.ts";
import { outlinesIn } from "../outline.ts";

/** A quote that is still open after this many characters was not meant to open a field. */
const LONGEST_RECORD = 16_000_000;

/** What holds for a text whose quotes are all well-formed under one way of escaping them. */
export interface Quoting {
  readonly spansLines: boolean;
  readonly hasBackslashes: boolean;
  /** Whether its records differ in their number of fields. */
  readonly isRagged: boolean;
  readonly mixesLineEnds: boolean;
}

/**
 * Reads the quotes of `pieces` in `dialect`, if they are well-formed. A line end is taken to be inside
 * quotes only where no doubt is left: the record then has the width of the first, and no stray quote.
 */
export function* quotingOf(
  pieces: Iterable<string>,
  dialect: Dialect,
  { isWhole }: { readonly isWhole: boolean },
): Steps<Quoting | undefined> {
  const found = { spansLines: false, hasBackslashes: false, isRagged: false };
  const lineEnds = new Set<string>();
  let [text, retryAt, width] = ["", 0, 0];
  const take = (isLast: boolean): boolean => {
    const { items, rest } = outlinesIn(text, isLast, dialect);
    for (const record of items) {
      if (record.end + 1 < text.length || isLast) lineEnds.add(lineEndAt(text, record.end));
      const isBlank = record.width === 1 && !trimBlanks(text.slice(record.start, record.end));
      if (record.width === 0 || isBlank) continue;
      width ||= record.width;
      const isDoubtful = record.spansLines && (record.width !== width || record.hasBareQuotes);
      if (!record.isWellFormed || isDoubtful) return false;
      found.spansLines ||= record.spansLines;
      found.hasBackslashes ||= record.hasBackslashes;
      found.isRagged ||= record.width !== width;
    }
    [text, retryAt] = [rest, 2 * rest.length];
    return rest.length <= LONGEST_RECORD;
  };
  for (const piece of pieces) {
    text += piece;
    if (text.length >= retryAt && !take(false)) return undefined;
    yield;
  }
  if (!take(isWhole)) return undefined;
  lineEnds.delete("");
  return { ...found, mixesLineEnds: lineEnds.size > 1 };
}

function lineEndAt(text: string, at: number): string {
  return text.startsWith("\r\n", at) ? "\r\n" : text.charAt(at);
}
