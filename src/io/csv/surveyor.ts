import { isUtf8 } from "node:buffer";
import { WASM } from "../../kernels/generated/csv.ts";
import { WasmModule } from "../../kernels/wasm.ts";
import type { Dialect } from "./options.ts";
import { ALL_SHAPES, OTHER, QUOTED_EMPTY } from "./shapes.ts";

/** What `assembly/csv.ts` exports. */
interface LineReader
  extends Record<"line" | "column" | "start" | "end" | "next" | "hasEmptyRows", { value: number }> {
  configure(...settings: number[]): void;
  readLines(line: number, from: number, column: number, limit: number): number;
}

const READER = new WasmModule<LineReader>(WASM);
const [DONE, UNSETTLED] = [0, 2];
/** The reader looks this far past the end of its text. */
const SLACK_BYTES = 32;
const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];
const SEPARATOR = /^[,;|\t]$/;
const QUOTE = /^["']$/;

/** Hears of a field whose form its column has not settled on, and says which forms now are. */
export type Listener = (column: number, text: string) => number;

/** What some plain lines hold. */
export interface Findings {
  /** For each column, the set of forms that its fields have had. */
  readonly shapes: Uint16Array;
  readonly hasEmptyRows: boolean;
  readonly lineEnd: number;
}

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
  readonly dialect: Dialect;
  readonly width: number;
  #hasEmptyRows = false;
  /** For each column, the set of forms that its fields have had, and then the set that is settled. */
  readonly #sets: Uint16Array;
  readonly #listener: Listener;
  readonly #header: Buffer | undefined;
  /** The first byte of a line end, once the first line has shown it. */
  #lineEnd = 0;

  /** The listener hears nothing of a line that equals `header`. */
  constructor(dialect: Dialect, width: number, listener: Listener, header: string | undefined) {
    this.#sets = new Uint16Array(2 * width);
    this.width = width;
    this.#listener = listener;
    this.dialect = dialect;
    this.#header = header === undefined ? undefined : Buffer.from(header);
  }

  get findings(): Findings {
    const shapes = this.#sets.filter((_, at) => at % 2 === 0);
    return { shapes, hasEmptyRows: this.#hasEmptyRows, lineEnd: this.#lineEnd };
  }

  /** Takes over what was found in the next lines, if they end alike and the listener would have heard of none. */
  adopts({ shapes, hasEmptyRows, lineEnd }: Findings): boolean {
    const isSettled = (shape: number, column: number) => {
      const settled = this.#sets[2 * column + 1] ?? 0;
      // Past a field of no known form, the forms of a column are no longer noted.
      return shape & OTHER ? settled === ALL_SHAPES : (shape & ~settled) === 0;
    };
    if (lineEnd !== this.#lineEnd || !shapes.every(isSettled)) return false;
    for (const [column, shape] of shapes.entries())
      this.#sets[2 * column] = shape | (this.#sets[2 * column] ?? 0);
    this.#hasEmptyRows ||= hasEmptyRows;
    return true;
  }

  /** Whether `lines`, which end with a line feed, are plain too. */
  accepts(lines: Buffer): boolean {
    if (!isUtf8(lines)) return false;
    if (this.#lineEnd !== 0) return this.#read(lines);
    const second = lines.indexOf(LINE_FEED) + 1;
    this.#lineEnd = lines[second - 2] === CARRIAGE_RETURN ? CARRIAGE_RETURN : LINE_FEED;
    if (lines[0] === this.#lineEnd) return false;
    if (!this.dialect.header) return this.#read(lines);
    // With `multiLine` the header is passed over by its place. Otherwise by its text, as any line.
    if (this.dialect.multiLine) this.#sets.fill(ALL_SHAPES);
    if (!this.#read(lines.subarray(0, second))) return false;
    this.#sets.fill(0);
    return this.#read(lines.subarray(second));
  }

  /** As `accepts`, for a last line that has no line end. */
  acceptsUnended(line: Buffer): boolean {
    const lineEnd = this.#lineEnd === CARRIAGE_RETURN ? "\r\n" : "\n";
    return (
      line.at(-1) !== CARRIAGE_RETURN && this.accepts(Buffer.concat([line, Buffer.from(lineEnd)]))
    );
  }

  /** Other surveys take turns at the reader's memory, so each call lays it out anew. */
  #read(lines: Buffer): boolean {
    const { separator, quote, escape: quoteEscape, nullValue, emptyValue } = this.dialect;
    const [nullAt, nullBytes] = [this.#sets.byteLength, Buffer.byteLength(nullValue)];
    const [first, limit] = [nullAt + nullBytes, nullAt + nullBytes + lines.length];
    const memory = READER.bytes(limit + SLACK_BYTES);
    const sets = new Uint16Array(memory.buffer, 0, this.#sets.length);
    sets.set(this.#sets);
    memory.write(nullValue, nullAt);
    memory.set(lines, first);
    const reader = READER.functions;
    const marks = [separator, quote, quoteEscape].map((char) => char.charCodeAt(0));
    const quotedEmpty = emptyValue === nullValue ? 0 : QUOTED_EMPTY;
    reader.configure(sets.length / 2, ...marks, quotedEmpty, this.#lineEnd, nullAt, nullBytes);
    let status = reader.readLines(first, first, 0, limit);
    while (status === UNSETTLED) {
      const [line, column] = [reader.line.value, reader.column.value];
      if (!this.#isHeader(memory, line)) {
        const text = memory.toString("utf8", reader.start.value, reader.end.value);
        sets[2 * column + 1] = this.#listener(
          column,
          text.replaceAll(quote + quote, quote) || emptyValue,
        );
      }
      status = reader.readLines(line, reader.next.value, column + 1, limit);
    }
    this.#sets.set(sets);
    this.#hasEmptyRows ||= reader.hasEmptyRows.value !== 0;
    return status === DONE;
  }

  #isHeader(bytes: Buffer, line: number): boolean {
    const end = line + (this.#header?.length ?? 0);
    return bytes[end] === this.#lineEnd && this.#header?.compare(bytes, line, end) === 0;
  }
}
