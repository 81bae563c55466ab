// Where the table starts in a file that has a header, and what separates its fields.
import { trimBlanks } from "../../../types/parse/blanks.ts";
import type { Dialect } from "../options.ts";
import { outlinesIn } from "../outline.ts";
import { NO_LINE_END, Tokenizer } from "../tokenizer.ts";
import { MISSING } from "./hints.ts";

export const SEPARATORS = [",", ";", "\t", "|"];
const MOST_ROWS = 200;
const MOST_TITLE_ROWS = 20;
const NUMBER_OR_DATE = /^[\s$€£(+-]*\d[\d.,:/ T-]*[\s%)]*$/;

export interface Table {
  readonly separator: string;
  /** The lines above its header, if any of them holds text. */
  readonly skippedLines: number;
  readonly width: number;
}

interface Row {
  readonly start: number;
  readonly width: number;
  /** The fields that are not blank. */
  readonly filled: number;
  readonly fields: readonly string[];
  readonly followsGap: boolean;
}

/** The separator that Excel's first line `sep=;` declares. */
export function declaredSeparatorOf(head: string): string | undefined {
  return /^("?)sep=([^\r\n"])\1[,;\t]*(?:[\r\n]|$)/i.exec(head)?.[2];
}

/** The table in the start of a file, if one of `separators` shows it beyond doubt. */
export function tableIn(
  head: string,
  isWhole: boolean,
  separators: readonly string[],
  dialect: Dialect,
): Table | undefined {
  const tables = separators.flatMap((separator) => {
    const rows = rowsIn(head, isWhole, { ...dialect, separator });
    const at = rows.slice(0, MOST_TITLE_ROWS).findIndex((_, at) => isHeader(rows, at));
    const header = rows[at];
    if (!header) return [];
    const skippedLines = at > 0 ? head.slice(0, header.start).split(/\r\n?|\n/).length - 1 : 0;
    return { separator, skippedLines, width: header.width };
  });
  // The table that explains the most lines wins. The comma, being Spark's own, wins a tie.
  const least = Math.min(...tables.map(({ skippedLines }) => skippedLines));
  const [first, second] = tables.filter(({ skippedLines }) => skippedLines === least);
  return !second || first?.separator === "," ? first : undefined;
}

function rowsIn(head: string, isWhole: boolean, dialect: Dialect): Row[] {
  const readings = [dialect, { ...dialect, escape: dialect.quote }].map((each) =>
    outlinesIn(head, isWhole, each).items.slice(0, MOST_ROWS),
  );
  const sound = readings.find((items) => items.every(({ isWellFormed }) => isWellFormed));
  const reading = sound === readings[0] ? dialect : { ...dialect, escape: dialect.quote };
  const tokenizer = new Tokenizer("", { ...reading, nullValue: "", emptyValue: "" }, NO_LINE_END);
  const rows: Row[] = [];
  let last = 0;
  for (const { start, end, width, isWellFormed } of sound ?? readings[1] ?? []) {
    const text = head.slice(start, end);
    if (width === 0 || trimBlanks(text) === "") continue;
    const fields = isWellFormed ? tokenizer.read(text, 0).map(trimBlanks) : [text];
    const hasBlankLine = /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(head.slice(last, start));
    const followsGap = hasBlankLine || rows.at(-1)?.filled === 0;
    const filled = fields.filter(Boolean).length;
    rows.push({ start, width: isWellFormed ? width : 0, fields, filled, followsGap });
    last = end;
  }
  return rows;
}

/** Whether the row `at` heads a table, with only a title or notes above it. */
function isHeader(rows: readonly Row[], at: number): boolean {
  const [header, body] = [rows[at], rows.slice(at + 1)];
  if (!header || header.width < 2) return false;
  const fitting = body.filter(({ width }) => width === header.width);
  // A header that only looks like a title is the header all the same, if no later row is one.
  if (at === 0) return fitting.length >= body.length / 2 && !hasTitleAbove(rows);
  const names = header.fields.slice(0, header.fields.findLastIndex(Boolean) + 1);
  const areNames = names.every((name, column) =>
    name ? !NUMBER_OR_DATE.test(name) && !MISSING.test(name) : column === 0,
  );
  if (!areNames || names.length < 2 || new Set(names).size < names.length) return false;
  if (fitting.length === 0 || fitting.length < 0.75 * body.length) return false;
  const isTyped = names.some((_, column) => {
    const values = fitting.map(({ fields }) => fields[column] ?? "").filter(Boolean);
    return values.length > 0 && values.every((value) => NUMBER_OR_DATE.test(value));
  });
  const above = rows.slice(0, at);
  const isTitle = above.every(({ filled, fields }) => filled === (fields[0] ? 1 : 0));
  if (isTitle) return isTyped || header.followsGap;
  const most = Math.max(...above.map(({ filled }) => filled));
  if (header.followsGap) return isTyped && most < names.length;
  // In a narrow table, a half empty row is as likely a header with a blank name.
  return isTyped && names.length >= 4 && most <= names.length / 2;
}

/** A spreadsheet pads a title with separators, which gives it the width of the table. */
function hasTitleAbove(rows: readonly Row[]): boolean {
  return rows.slice(0, MOST_TITLE_ROWS).some((_, at) => at > 0 && isHeader(rows, at));
}
