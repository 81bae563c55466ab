import { notImplemented } from "../../errors/conditions.ts";
import { contentFailure, excerpt } from "../failures.ts";
import type { Dialect } from "./options.ts";

const NEWLINE = 0x0a;
const SPACE = 0x20;
/** Stands for a character that the dialect has turned off. */
const NONE = -1;

/** The line end under which a whole text is one record, with any \n in it. Unicode never assigns it. */
export const NO_LINE_END = "\uffff";

/**
 * Divides records into fields as Spark's parser, univocity, does. That goes beyond RFC 4180 in two
 * ways: a backslash escapes a quote, and a field whose closing quote is followed by more text is
 * taken as it stands, quotes and all, up to the next separator.
 */
export class Tokenizer {
  /** Where the last record ended: at its line end, or at the end of the text. */
  position = 0;
  #text = "";
  #start = 0;
  readonly #file: string;
  readonly #dialect: Dialect;
  readonly #lineEnd: string;
  readonly #newline: number;
  readonly #separator: number;
  readonly #quote: number;
  readonly #escape: number;

  /** Outside quotes, a record ends at `lineEnd` and at \n. */
  constructor(file: string, dialect: Dialect, lineEnd = "\n") {
    this.#file = file;
    this.#dialect = dialect;
    this.#lineEnd = lineEnd;
    this.#newline = lineEnd === NO_LINE_END ? NONE : NEWLINE;
    this.#separator = dialect.separator.charCodeAt(0);
    this.#quote = dialect.quote.codePointAt(0) ?? NONE;
    this.#escape = dialect.escape.codePointAt(0) ?? NONE;
  }

  /** The fields of the record that begins at `start`. A blank one has none. */
  read(text: string, start: number): string[] {
    const { separator, trimsStart } = this.#dialect;
    this.#text = text;
    this.#start = start;
    this.position = start;
    if (trimsStart) this.#skipBlanks();
    if (this.#isLineEnd(this.position)) return [];
    const fields = [this.#field()];
    while (this.position < text.length && !this.#isLineEnd(this.position)) {
      this.position += separator.length;
      if (trimsStart) this.#skipBlanks();
      fields.push(this.#field());
    }
    return fields;
  }

  #field(): string {
    const { nullValue, emptyValue } = this.#dialect;
    if (this.position === this.#text.length) return nullValue;
    if (this.#text.charCodeAt(this.position) === this.#quote) {
      const quoted = this.#quoted();
      return quoted === undefined ? nullValue : quoted || emptyValue;
    }
    const value = this.#trimmed(this.#restOfField());
    return value || (this.position === this.#text.length ? emptyValue : nullValue);
  }

  /** A value that is to be skipped is `undefined`. */
  #quoted(): string | undefined {
    const text = this.#text;
    const { quote, escape: quoteEscape, unescapedQuoteHandling: handling } = this.#dialect;
    let value = "";
    let from = this.position + 1;
    let hasStrayQuote = false;
    // A quote that opens at the very end is text.
    if (from === text.length) return this.#restOfField();
    for (let at = from; at < text.length; at++) {
      const char = text.charCodeAt(at);
      if (char !== this.#quote && char !== this.#escape) continue;
      const isLast = at + 1 === text.length;
      const next = isLast ? undefined : text.charCodeAt(at + 1);
      value += this.#normalised(text.slice(from, at));
      if (hasStrayQuote && char === this.#escape && char === this.#quote && next === char)
        throw this.#unsupported(`a doubled quote after a stray one under ${handling}`);
      if (char === this.#escape && (next === this.#quote || next === this.#escape)) from = ++at;
      else if (char !== this.#quote) from = isLast ? at + 1 : at;
      // Where quotes are not escaped by doubling, all but the last of a run are text.
      else if (next === this.#quote) [value, from] = [value + quote, at + 1];
      else {
        this.position = at + 1;
        if (next === this.#escape) throw this.#unsupported(`a quote followed by ${quoteEscape}`);
        if (handling !== "STOP_AT_CLOSING_QUOTE") return this.#afterClosingQuote(value);
        this.#skipBlanks();
        if (this.position === text.length || this.#isFieldEnd(this.position)) return value;
        [from, hasStrayQuote] = [at, true];
      }
    }
    this.position = text.length;
    return value + this.#normalised(text.slice(from));
  }

  #afterClosingQuote(value: string): string | undefined {
    const { quote, unescapedQuoteHandling: handling } = this.#dialect;
    const closed = this.position;
    this.#skipBlanks();
    const blanks = this.#text.slice(closed, this.position);
    const rest = this.#restOfField();
    if (rest === "") return value;
    if (handling === "STOP_AT_DELIMITER")
      return this.#trimmed(quote + value + quote + blanks + rest);
    if (handling === "SKIP_VALUE") return undefined;
    if (handling !== "RAISE_ERROR") throw this.#unsupported(`a stray quote under ${handling}`);
    throw contentFailure(this.#file, `A quote is not escaped in ${this.#record()}.`);
  }

  #restOfField(): string {
    const [text, from] = [this.#text, this.position];
    const lineEnd = this.#lineEnd.charCodeAt(0);
    let at = from;
    for (; at < text.length; at++) {
      const char = text.charCodeAt(at);
      const mayEnd = char === this.#separator || char === NEWLINE || char === lineEnd;
      if (mayEnd && this.#isFieldEnd(at)) break;
    }
    this.position = at;
    return text.slice(from, at);
  }

  #skipBlanks(): void {
    while (this.#text.charCodeAt(this.position) <= SPACE && !this.#isFieldEnd(this.position)) {
      this.position++;
    }
  }

  #isFieldEnd(at: number): boolean {
    return this.#text.startsWith(this.#dialect.separator, at) || this.#isLineEnd(at);
  }

  #isLineEnd(at: number): boolean {
    return this.#text.charCodeAt(at) === this.#newline || this.#text.startsWith(this.#lineEnd, at);
  }

  #trimmed(value: string): string {
    if (!this.#dialect.trimsEnd) return value;
    let end = value.length;
    while (value.charCodeAt(end - 1) <= SPACE) end--;
    return value.slice(0, end);
  }

  /** Inside quotes, the line end that a file was found to use becomes \n. */
  #normalised(text: string): string {
    const isKept =
      [NO_LINE_END, "\n"].includes(this.#lineEnd) || this.#dialect.lineSep !== undefined;
    return isKept ? text : text.replaceAll(this.#lineEnd, "\n");
  }

  #record(): string {
    return excerpt(this.#text.slice(this.#start, this.position + 1));
  }

  #unsupported(what: string): Error {
    return notImplemented(
      `Reading ${what}, as in ${this.#record()} of ${this.#file},`,
      `If the file escapes quotes by doubling them, set escape: '"'.`,
    );
  }
}
