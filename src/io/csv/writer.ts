import { notImplemented } from "../../errors/conditions.ts";
import type { Source } from "../../plan/source.ts";
import type { Cell } from "../../types/cell.ts";
import type { DataType } from "../../types/data-type.ts";
import { innerTypes } from "../../types/standard-types.ts";
import type { DatetimeNotation } from "../datetimes.ts";
import { Options } from "../options.ts";
import { valuePrinter } from "../value-printer.ts";
import { csvOptionsOf, type Dialect } from "./options.ts";

/** Writes a row of `types` as a record without its line end. For a header, pass strings. */
export function csvRowWriter(
  types: readonly DataType[],
  source: Pick<Source, "options" | "timeZone">,
): (row: readonly Cell[]) => string {
  const { dialect, notation } = csvOptionsOf(source);
  const writeField = fieldWriter(dialect, new Options(source.options));
  const printers = types.map((type) => printerOf(type, notation, dialect.nullValue));
  return (row) =>
    printers
      .map((print, at) => {
        const cell = row[at] ?? null;
        return writeField(cell === null ? null : print(cell), at === 0);
      })
      .join(dialect.separator);
}

/** Some options have other defaults for writing than for reading. */
function fieldWriter(dialect: Dialect, options: Options) {
  const { separator, nullValue, lineSep } = dialect;
  const [quote, quoteEscape] = [dialect.quote || "\0", dialect.escape || "\0"];
  const comment = dialect.comment || "#";
  const emptyValue = options.text("emptyValue") ?? '""';
  const [quoteAll, escapeQuotes] = [options.flag("quoteAll"), options.flag("escapeQuotes") ?? true];
  const trimsStart = options.flag("ignoreLeadingWhiteSpace") ?? true;
  const trimsEnd = options.flag("ignoreTrailingWhiteSpace") ?? true;
  const triggers = [
    separator,
    "\n",
    "\r",
    ...(lineSep?.[0] ?? []),
    ...(escapeQuotes ? [quote] : []),
  ];
  const quoted = (text: string) => {
    const escaped =
      quoteEscape === quote ? text : text.replaceAll(quoteEscape, () => quoteEscape + quoteEscape);
    return quote + escaped.replaceAll(quote, () => quoteEscape + quote) + quote;
  };
  function write(given: string, isFirst: boolean): string {
    const ending = trimsStart ? given.replace(/^[\0- ]+/, "") : given;
    const text = trimsEnd ? ending.replace(/(?<![\0- ])[\0- ]+$/, "") : ending;
    const needsQuotes =
      quoteAll ||
      text.startsWith(quote) ||
      (isFirst && given.startsWith(comment)) ||
      triggers.some((trigger) => ending.includes(trigger));
    return needsQuotes ? quoted(text) : text;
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
