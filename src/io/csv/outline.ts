import type { Dialect } from "./options.ts";

const [LINE_FEED, RETURN, SPACE] = [0x0a, 0x0d, 0x20];

/** The outline of a record whose quotes are taken strictly, and may hold line ends. */
export interface Outline {
  /** The position of its line end, or the end of the text. */
  end: number;
  width: number;
  /** Whether each quote that opens a field is closed, right before that field's end. */
  isWellFormed: boolean;
  spansLines: boolean;
  /** Whether a field in quotes has a backslash before a quote or before another backslash. */
  hasBackslashes: boolean;
  /** Whether a field that is not in quotes holds one. */
  hasBareQuotes: boolean;
}

/** Outlines the record at `start`. Any line end outside quotes ends it. A comment has no width. */
function outlineOf(text: string, start: number, dialect: Dialect): Outline {
  const { separator, trimsStart } = dialect;
  const isComment = text[start] === dialect.comment;
  const [quote, separatorStart] = [dialect.quote.charCodeAt(0), separator.charCodeAt(0)];
  const outline: Outline = {
    end: start,
    width: isComment ? 0 : 1,
    isWellFormed: true,
    spansLines: false,
    hasBackslashes: false,
    hasBareQuotes: false,
  };
  let place: "start" | "bare" | "closed" = "start";
  for (let at = start; ; at++) {
    const char = at < text.length ? text.charCodeAt(at) : LINE_FEED;
    if (char === LINE_FEED || char === RETURN) {
      outline.end = Math.min(at, text.length);
      return outline;
    }
    if (isComment) continue;
    if (char === separatorStart && text.startsWith(separator, at)) {
      at += separator.length - 1;
      outline.width++;
      place = "start";
    } else if (place === "closed") outline.isWellFormed &&= char <= SPACE;
    else if (char === quote && place === "start") {
      at = closingQuoteOf(text, at, dialect, outline);
      place = "closed";
    } else if (char === quote) outline.hasBareQuotes = true;
    else if (!trimsStart || char > SPACE) place = "bare";
  }
}

function closingQuoteOf(text: string, opening: number, dialect: Dialect, outline: Outline): number {
  const { quote, escape: quoteEscape } = dialect;
  for (let at = opening + 1; at < text.length; at++) {
    const char = text[at];
    if (char === "\n" || char === "\r") outline.spansLines = true;
    if (char !== quote && char !== quoteEscape && char !== "\\") continue;
    const next = text[at + 1];
    if (char === "\\" && (next === quote || next === char)) outline.hasBackslashes = true;
    if (char === quoteEscape && (next === quote || next === quoteEscape)) at++;
    else if (char === quote) return at;
  }
  outline.isWellFormed = false;
  return text.length;
}

/** The records that surely end in `text`, with the text after them. Empty lines are none. */
export function outlinesIn(text: string, isLast: boolean, dialect: Dialect) {
  const items: (Outline & { readonly start: number })[] = [];
  let start = 0;
  while (start < text.length) {
    const outline = outlineOf(text, start, dialect);
    if (outline.end === text.length && !isLast) break;
    if (outline.end > start) items.push(Object.assign(outline, { start }));
    start = outline.end + 1;
  }
  return { items, rest: text.slice(start) };
}
