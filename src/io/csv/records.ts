import { notImplemented } from "../../errors/conditions.ts";
import { trimBlanks } from "../../types/parse/blanks.ts";
import { textOf } from "../encoding.ts";
import { contentFailure, excerpt } from "../failures.ts";
import { linesOf, type Split, splitPieces, withoutLines } from "../lines.ts";
import type { Dialect } from "./options.ts";
import { outlinesIn } from "./outline.ts";
import { NO_LINE_END, Tokenizer } from "./tokenizer.ts";

export interface CsvRecord {
  /** The record as the file has it, without its line end. */
  readonly text: string;
  readonly fields: readonly string[];
}

/** The records of `file` in runs, with its header and without comments and blank lines. */
export function* recordsOf(file: string, dialect: Dialect): Generator<CsvRecord[], void> {
  const pieces = withoutLines(textOf(file, dialect.encoding), dialect.skippedLines);
  const runs = dialect.spansLines
    ? splitPieces(file, pieces, spanningSplitter(file, dialect))
    : dialect.multiLine
      ? splitPieces(file, pieces, multiLineSplitter(file, dialect))
      : lineRecordsOf(pieces, file, dialect);
  for (const records of runs) {
    for (const record of records) checkLimits(record, file, dialect);
    if (records.length > 0) yield records;
  }
}

export function firstRecordOf(file: string, dialect: Dialect): CsvRecord | undefined {
  for (const [record] of recordsOf(file, dialect)) return record;
  return undefined;
}

export function isRecordLine(line: string, { comment }: Dialect): boolean {
  return trimBlanks(line) !== "" && line[0] !== comment;
}

function* lineRecordsOf(
  pieces: Iterable<string>,
  file: string,
  dialect: Dialect,
): Generator<CsvRecord[], void> {
  const tokenizer = new Tokenizer(file, dialect);
  const isRecord = (line: string) => isRecordLine(line, dialect);
  const recordOf = (text: string): CsvRecord => {
    // A line holds \n only under a `lineSep`. Spark passes over those that start or end it.
    let start = 0;
    while (text[start] === "\n") start++;
    const fields = tokenizer.read(text, start);
    if (tokenizer.position >= text.length - 1) return { text, fields };
    throw notImplemented(
      `Reading a line break outside quotes under a \`lineSep\`, as in ${excerpt(text)} of ${file},`,
    );
  };
  for (const lines of linesOf(file, pieces, dialect.lineSep))
    yield lines.filter(isRecord).map(recordOf);
}

function spanningSplitter(file: string, dialect: Dialect) {
  const tokenizer = new Tokenizer(file, dialect, NO_LINE_END);
  return (whole: string, isLast: boolean): Split<CsvRecord> => {
    const { items, rest } = outlinesIn(whole, isLast, dialect);
    const texts = items.flatMap(({ start, end, width }) =>
      width > 0 ? whole.slice(start, end) : [],
    );
    const records = texts.filter((text) => trimBlanks(text) !== "");
    return { items: records.map((text) => ({ text, fields: tokenizer.read(text, 0) })), rest };
  };
}

function multiLineSplitter(file: string, dialect: Dialect) {
  let lineEnd = dialect.lineSep;
  return (text: string, isLast: boolean): Split<CsvRecord> => {
    // The first line end of a file, in quotes or not, is taken to be its kind.
    lineEnd ??= (isLast ? /\r\n?|\n|$/ : /\r\n|\r(?!$)|\n/).exec(text)?.[0];
    if (lineEnd === undefined) return { items: [], rest: text };
    return splitRecords(text, isLast, lineEnd || "\n", file, dialect);
  };
}

function splitRecords(
  text: string,
  isLast: boolean,
  lineEnd: string,
  file: string,
  dialect: Dialect,
): Split<CsvRecord> {
  const tokenizer = new Tokenizer(file, dialect, lineEnd);
  // Text is cut after a line end, so that a closing quote is always seen with what follows it.
  const whole = isLast ? text : text.slice(0, text.lastIndexOf(lineEnd) + lineEnd.length);
  const items: CsvRecord[] = [];
  let start = 0;
  while (start < whole.length) {
    const isComment = whole[start] === dialect.comment;
    const fields = isComment ? [] : tokenizer.read(whole, start);
    const end = isComment ? indexOrEnd(whole, lineEnd, start) : tokenizer.position;
    if (end === whole.length && !isLast) break;
    // Quotes that are never closed take in the file's last line end.
    const record = whole.slice(start, end).replace(/\r?\n$|\r$/, "");
    if (fields.length > 0) items.push({ text: record, fields });
    start = end + (whole.startsWith(lineEnd, end) ? lineEnd.length : 1);
  }
  return { items, rest: text.slice(start) };
}

function indexOrEnd(text: string, part: string, from: number): number {
  const index = text.indexOf(part, from);
  return index < 0 ? text.length : index;
}

function checkLimits({ text, fields }: CsvRecord, file: string, dialect: Dialect): void {
  const { maxColumns, maxCharsPerColumn: maxChars } = dialect;
  const isTooWide = fields.length > maxColumns;
  if (isTooWide || (text.length > maxChars && fields.some((field) => field.length > maxChars))) {
    const limit = isTooWide ? `maxColumns, ${maxColumns}` : `maxCharsPerColumn, ${maxChars}`;
    throw contentFailure(file, `The record ${excerpt(text)} is over ${limit}. Raise that option.`);
  }
}
