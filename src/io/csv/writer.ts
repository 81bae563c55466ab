import { notImplemented } from "../../errors/conditions.ts";
import type { Source } from "../../plan/source.ts";
import type { Cell } from "../../types/cell.ts";
import type { DataType } from "../../types/data-type.ts";
import { innerTypes } from "../../types/standard-types.ts";
import type { DatetimeNotation } from "../datetimes.ts";
import { Options } from "../options.ts";
import { valuePrinter } from "../value-printer.ts";
import { csvOptionsOf, type Dialect } from "./options.ts";

type Settings = Pick<Source, "options" | "timeZone">;

/** Writes a row of `types` as a record without its line end. For a header, pass strings. */
export function csvRowWriter(
  types: readonly DataType[],
  source: Settings,
): (row: readonly Cell[]) => string {
  const { separator } = csvOptionsOf(source).dialect;
  const writers = types.map((type, at) => csvFieldWriter(type, source, at === 0));
  return (row) => writers.map((write, at) => write(row[at] ?? null)).join(separator);
}

/** Writes a cell of `type` as a field. The first of a record must not look like a comment. */
export function csvFieldWriter(
  type: DataType,
  source: Settings,
  isFirst: boolean,
): (cell: Cell) => string {
  const { dialect, notation } = csvOptionsOf(source);
  const [print, write] = [
    printerOf(type, notation, dialect.nullValue),
    textWriter(source, dialect),
  ];
  return (cell) => write(cell === null ? null : print(cell), isFirst);
}

/** How fields are quoted. One that holds any of the `triggers` has to be. */
export function quotingOf(source: Settings) {
  const { dialect } = csvOptionsOf(source);
  const options = new Options(source.options);
  const quote = dialect.quote || "\0";
  const escapesQuotes = options.flag("escapeQuotes") ?? true;
  return {
    quote,
    quoteEscape: dialect.escape || "\0",
    comment: dialect.comment || "#",
    quotesAll: options.flag("quoteAll") ?? false,
    triggers: [
      dialect.separator,
      "\n",
      "\r",
      ...(dialect.lineSep ?? ""),
      ...(escapesQuotes ? [quote] : []),
    ],
  };
}

/** Some options have other defaults for writing than for reading. */
function textWriter(source: Settings, { nullValue, lineSep = "\n" }: Dialect) {
  const { quote, quoteEscape, comment, quotesAll, triggers } = quotingOf(source);
  const options = new Options(source.options);
  const emptyValue = options.text("emptyValue") ?? '""';
  const trimsStart = options.flag("ignoreLeadingWhiteSpace") ?? true;
  const trimsEnd = options.flag("ignoreTrailingWhiteSpace") ?? true;
  // A line end of two characters also stands for the line breaks inside fields.
  const lineBreak = lineSep.length > 1 ? lineSep : "\n";
  const quoted = (text: string) => {
    const escaped =
      quoteEscape === quote ? text : text.replaceAll(quoteEscape, () => quoteEscape + quoteEscape);
    return quote + escaped.replaceAll(quote, () => quoteEscape + quote) + quote;
  };
  function write(given: string, isFirst: boolean): string {
    const ending = trimsStart ? given.replace(/^[\0- ]+/, "") : given;
    const text = trimsEnd ? ending.replace(/(?<![\0- ])[\0- ]+$/, "") : ending;
    const needsQuotes =
      quotesAll ||
      text.startsWith(quote) ||
      (isFirst && given.startsWith(comment)) ||
      triggers.some((trigger) => ending.includes(trigger));
    return needsQuotes ? quoted(text).replaceAll("\n", () => lineBreak) : text;
  }
  /** What stands for a null or for empty text may bring its own quotes. */
  const writeStandIn = (text: string, isFirst: boolean) =>
    text.length > 1 && text.startsWith(quote) && text.endsWith(quote) ? text : write(text, isFirst);
  const blank = trimsStart || trimsEnd ? /^[\0- ]*$/ : /^$/;
  return (value: string | null, isFirst: boolean): string => {
    if (value === null) return writeStandIn(nullValue, isFirst);
    return blank.test(value) ? writeStandIn(emptyValue, isFirst) : write(value, isFirst);
  };
}

/** Inside a nested value, a null is the `nullValue`, and takes no space before it if that is empty. */
function printerOf(
  type: DataType,
  notation: DatetimeNotation,
  nullValue: string,
): (cell: Cell) => string {
  if (type.kind === "vector" || type.kind === "matrix") {
    throw notImplemented(`Writing a ${type.kind} as CSV`);
  }
  if (!["array", "map", "struct"].includes(type.kind)) return valuePrinter(type, notation);
  const inner = innerTypes(type).map((innerType) => printerOf(innerType, notation, nullValue));
  const part = (cell: Cell, position: number, gap: string) =>
    cell === null ? nullValue && ` ${nullValue}` : gap + inner[position]?.(cell);
  const listed = (cell: Cell, print: (item: Cell, gap: string, at: number) => string) =>
    Array.isArray(cell) ? cell.map((item, at) => print(item, at > 0 ? " " : "", at)).join() : "";
  if (type.kind === "array")
    return (cell) => `[${listed(cell, (item, gap) => part(item, 0, gap))}]`;
  if (type.kind === "struct")
    return (cell) => `{${listed(cell, (item, gap, at) => part(item, at, gap))}}`;
  const entry = (pair: Cell, gap: string) =>
    Array.isArray(pair) ? `${part(pair[0], 0, gap)} ->${part(pair[1], 1, " ")}` : "";
  return (cell) => `{${listed(cell, entry)}}`;
}
