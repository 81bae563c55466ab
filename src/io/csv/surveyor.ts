import { isUtf8 } from "node:buffer";
import type { Dialect } from "./options.ts";
import { OTHER, QUOTED_EMPTY, ShapeReader } from "./shapes.ts";

const [TAB, LINE_FEED, CARRIAGE_RETURN, SPACE] = [0x09, 0x0a, 0x0d, 0x20];
const SEPARATOR = /^[,;|\t]$/;
const QUOTE = /^["']$/;

/** Hears of a field whose form its column has not settled on, and says which forms now are. */
export type Listener = (column: number, text: string) => number;

/** Whether files in this dialect can be plain at all. */
export function allowsPlainFiles(dialect: Dialect): boolean {
  const { separator, quote, nullValue } = dialect;
  return (
    dialect.encoding === "utf-8" &&
    SEPARATOR.test(separator) &&
    QUOTE.test(quote) &&
    ["\\", quote].includes(dialect.escape) &&
    [separator, quote, "\\"].every((char) => !nullValue.includes(char)) &&
    !(dialect.spansLines || dialect.skippedLines) &&
    !(dialect.comment || dialect.lineSep || dialect.trimsStart || dialect.trimsEnd) &&
    dialect.maxCharsPerColumn === Number.MAX_SAFE_INTEGER
  );
}

/**
 * Checks, in bytes, that the lines of a file are plain, and notes the forms in each column.
 *
 * Plain lines are those on which all CSV parsers agree. They are valid UTF-8 without control
 * characters, end alike and have the same number of fields. Quotes stand only around whole fields,
 * with no backslash or line end between them, and doubled only where that is the dialect's escape.
 */
export class Surveyor {
  /** For each column, the set of forms that its fields have had. */
  readonly shapes: Uint16Array;
  hasEmptyRows = false;
  readonly #settled: Uint16Array;
  readonly #listener: Listener;
  readonly #dialect: Dialect;
  readonly #nullValue: Buffer;
  readonly #header: Buffer | undefined;
  readonly #endsBare: Uint8Array;
  readonly #endsQuoted: Uint8Array;
  readonly #reader = new ShapeReader();
  readonly #quote: number;
  readonly #separator: number;
  readonly #quotedEmpty: number;
  /** The first byte of a line end, once the first line has shown it. */
  #lineEnd = 0;

  /** The listener hears nothing of a line that equals `header`. */
  constructor(dialect: Dialect, width: number, listener: Listener, header: string | undefined) {
    this.shapes = new Uint16Array(width);
    this.#settled = new Uint16Array(width);
    this.#listener = listener;
    this.#dialect = dialect;
    this.#quote = dialect.quote.charCodeAt(0);
    this.#separator = dialect.separator.charCodeAt(0);
    this.#quotedEmpty = dialect.emptyValue === dialect.nullValue ? 0 : QUOTED_EMPTY;
    this.#nullValue = Buffer.from(dialect.nullValue);
    this.#header = header === undefined ? undefined : Buffer.from(header);
    this.#endsBare = stopsAt(dialect.quote + dialect.separator);
    this.#endsQuoted = stopsAt(dialect.quote + dialect.escape);
  }

  /** Whether `lines`, which end with a line feed, are plain too. */
  accepts(lines: Buffer): boolean {
    if (!isUtf8(lines)) return false;
    let at = this.#lineEnd === 0 ? this.#readFirstLine(lines) : 0;
    while (at >= 0 && at < lines.length) at = this.#readLine(lines, at);
    return at >= 0;
  }

  /** As `accepts`, for a last line that has no line end. */
  acceptsUnended(line: Buffer): boolean {
    const lineEnd = this.#lineEnd === CARRIAGE_RETURN ? "\r\n" : "\n";
    return (
      line.at(-1) !== CARRIAGE_RETURN && this.accepts(Buffer.concat([line, Buffer.from(lineEnd)]))
    );
  }

  #readFirstLine(bytes: Buffer): number {
    const isCrLf = bytes[bytes.indexOf(LINE_FEED) - 1] === CARRIAGE_RETURN;
    this.#lineEnd = isCrLf ? CARRIAGE_RETURN : LINE_FEED;
    if (bytes[0] === this.#lineEnd) return -1;
    if (!this.#dialect.header) return 0;
    // With `multiLine` the header is passed over by its place. Otherwise by its text, as any line.
    if (this.#dialect.multiLine) this.#settled.fill(0xffff);
    const next = this.#readLine(bytes, 0);
    this.#settled.fill(0);
    this.shapes.fill(0);
    return next;
  }

  /** Where the next line starts, or -1 if the one at `line` is not plain. */
  #readLine(bytes: Buffer, line: number): number {
    const { shapes } = this;
    const endsBare = this.#endsBare;
    const settled = this.#settled;
    const reader = this.#reader;
    const quote = this.#quote;
    const separator = this.#separator;
    const nullLength = this.#nullValue.length;
    if ((bytes[line] ?? 0) <= SPACE && isBlank(bytes, line)) {
      // Spark skips blank lines. DuckDB skips empty ones, unless there is only one column.
      return shapes.length > 1 ? this.#skipLineEnd(bytes, line) : -1;
    }
    let at = line;
    for (let column = 0; column < shapes.length; column++) {
      if (column > 0 && bytes[at++] !== separator) return -1;
      const isQuoted = bytes[at] === quote;
      const start = isQuoted ? at + 1 : at;
      let shape = reader.read(bytes, start);
      at = reader.end;
      if (isQuoted) at = this.#findClosingQuote(bytes, at, quote);
      else while (endsBare[bytes[at] ?? 0] === 0) at++;
      if (at < 0) return -1;
      // Null has no form.
      if (at === start) shape = isQuoted ? this.#quotedEmpty : 0;
      else if (at - start === nullLength && startsWith(bytes, start, this.#nullValue)) shape = 0;
      else if (at !== reader.end) shape = OTHER;
      shapes[column] = (shapes[column] ?? 0) | shape;
      if ((shape & ~(settled[column] ?? 0)) !== 0) this.#report(bytes, line, column, start, at);
      if (isQuoted) at++;
    }
    if (at - line === shapes.length - 1) this.hasEmptyRows = true;
    return this.#skipLineEnd(bytes, at);
  }

  #findClosingQuote(bytes: Buffer, from: number, quote: number): number {
    const ends = this.#endsQuoted;
    for (let at = from; ; at += 2) {
      while (ends[bytes[at] ?? 0] === 0) at++;
      if (bytes[at] !== quote) return -1;
      if (bytes[at + 1] !== quote || this.#dialect.escape !== this.#dialect.quote) return at;
    }
  }

  #skipLineEnd(bytes: Buffer, at: number): number {
    const last = this.#lineEnd === CARRIAGE_RETURN ? at + 1 : at;
    return bytes[at] === this.#lineEnd && bytes[last] === LINE_FEED ? last + 1 : -1;
  }

  #report(bytes: Buffer, line: number, column: number, start: number, end: number): void {
    const header = this.#header;
    if (header && bytes[line + header.length] === this.#lineEnd && startsWith(bytes, line, header))
      return;
    const { quote, emptyValue } = this.#dialect;
    const text = bytes.toString("utf8", start, end).replaceAll(quote + quote, quote);
    this.#settled[column] = this.#listener(column, text || emptyValue);
  }
}

/** A table of bytes with a one for each of `chars`, and for each control character but the tab. */
function stopsAt(chars: string): Uint8Array {
  const stops = new Uint8Array(256).fill(1, 0, SPACE);
  stops[TAB] = 0;
  for (const byte of Buffer.from(chars)) stops[byte] = 1;
  return stops;
}

function isBlank(bytes: Buffer, line: number): boolean {
  let at = line;
  while (bytes[at] !== LINE_FEED && (bytes[at] ?? 0) <= SPACE) at++;
  return bytes[at] === LINE_FEED;
}

function startsWith(bytes: Buffer, start: number, prefix: Buffer): boolean {
  let at = 0;
  while (at < prefix.length && bytes[start + at] === prefix[at]) at++;
  return at === prefix.length;
}
