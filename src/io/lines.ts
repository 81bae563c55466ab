import { textOf } from "./encoding.ts";
import { contentFailure } from "./failures.ts";

/** In characters. A longer line is a mistake, and taking it apart would exhaust JavaScript's heap. */
const LONGEST_ITEM = 120_000_000;

/** The whole items at the front of some text, and the text after them. */
export interface Split<T> {
  readonly items: T[];
  readonly rest: string;
}

/** Cuts text that arrives in pieces into items, which come in runs. An item may span pieces. */
export function* splitPieces<T>(
  file: string,
  pieces: Iterable<string>,
  split: (text: string, isLast: boolean) => Split<T>,
): Generator<T[], void> {
  let [text, retryAt] = ["", 0];
  for (const piece of pieces) {
    text += piece;
    // Waiting until the text has doubled keeps the cost of one very long item linear.
    if (text.length < Math.min(retryAt, LONGEST_ITEM + 1)) continue;
    const { items, rest } = split(text, false);
    if (rest.length > LONGEST_ITEM) throw tooLong(file);
    [text, retryAt] = [rest, 2 * rest.length];
    yield items;
  }
  yield split(text, true).items;
}

/** Runs of lines, which end at `separator`, or by default at any of \n, \r\n and \r. */
export function linesOf(
  file: string,
  pieces: Iterable<string>,
  separator: string | undefined,
): Generator<string[], void> {
  return splitPieces(file, pieces, (text, isLast) => {
    // A last \r may be the first half of \r\n.
    const lineEnd = isLast ? /\r\n?|\n/ : /\r\n|\r(?!$)|\n/;
    const items = text.split(separator ?? (text.includes("\r") ? lineEnd : "\n"));
    const rest = items.pop() ?? "";
    if (isLast && rest !== "") items.push(rest);
    return { items, rest };
  });
}

export function linesIn(
  file: string,
  encoding: string,
  separator: string | undefined,
): Generator<string[], void> {
  return linesOf(file, textOf(file, encoding), separator);
}

/** The text of `pieces` after its first `count` lines. */
export function* withoutLines(pieces: Iterable<string>, count: number): Generator<string, void> {
  const above = new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n|\\r(?=[^\\n])|\\n)){${count}}`);
  let held: string | undefined = count > 0 ? "" : undefined;
  for (const piece of pieces) {
    const text: string = (held ?? "") + piece;
    const length: number | undefined = held === undefined ? 0 : above.exec(text)?.[0].length;
    held = length === undefined ? text : undefined;
    if (length !== undefined) yield text.slice(length);
  }
}

/** All of `pieces`, as one item. */
export function wholeText(file: string, pieces: Iterable<string>): string {
  let text = "";
  for (const piece of pieces) {
    text += piece;
    if (text.length > LONGEST_ITEM) throw tooLong(file);
  }
  return text;
}

function tooLong(file: string): Error {
  return contentFailure(
    file,
    `A line or a record has more than ${LONGEST_ITEM} characters. Check \`lineSep\`, and with ` +
      "`multiLine` look for a quote that is never closed.",
  );
}
