import { JsonMembers, JsonNumber, type JsonValue } from "./value.ts";

/** What is allowed beyond standard JSON, by the names of Spark's options. */
export interface JsonSyntax {
  readonly allowComments?: boolean | undefined;
  readonly allowUnquotedFieldNames?: boolean | undefined;
  readonly allowSingleQuotes?: boolean | undefined;
  readonly allowNumericLeadingZeros?: boolean | undefined;
  readonly allowNonNumericNumbers?: boolean | undefined;
  readonly allowBackslashEscapingAnyCharacter?: boolean | undefined;
  readonly allowUnquotedControlChars?: boolean | undefined;
}

/** The limits of Jackson, which is Spark's parser. */
const MOST_DEPTH = 1000;
const MOST_DIGITS = 1000;

const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const NON_NUMBER = /(?:NaN|[+-]?Infinity|[+-]INF)(?![\w$])/y;
const WORD = /(?:true|false|null)(?![\p{L}\d_])/uy;
const BARE_KEY = /[\w$@#*+\-\p{L}\p{Nd}\p{Sc}\p{M}]+/uy;
const COMMENT = /\/\*[\s\S]*?\*\/|\/\/[^\r\n]*/y;
const UNIT = /u[\da-fA-F]{4}/y;
const ESCAPES: Record<string, string> = {
  ...{ b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" },
  ...{ '"': '"', "\\": "\\", "/": "/" },
};
const [SPACE, BACKSLASH] = [0x20, 0x5c];

/**
 * Reads the first value of a text, as Spark does, which does not look at what follows it. Malformed
 * text is common in data, so it gives `undefined`, and costs no exception.
 */
export class JsonParser {
  readonly #syntax: JsonSyntax;
  /** The text of each array and object of the last value, if that is kept. */
  #sources: Map<JsonValue | undefined, string> | undefined;
  #text = "";
  #at = 0;

  constructor(syntax: JsonSyntax, { keepsSources = false } = {}) {
    this.#syntax = syntax;
    this.#sources = keepsSources ? new Map() : undefined;
  }

  /** Where reading stopped: after the last value, or at its fault. */
  get position(): number {
    return this.#at;
  }

  parse(text: string): JsonValue | undefined {
    this.#start(text);
    const value = this.#value(0);
    return value instanceof JsonNumber && /[^ \t\r\n]/.test(text.charAt(this.#at))
      ? undefined
      : value;
  }

  /** Each of the values that follow one another in `text`, with its own text, up to a malformed one. */
  *sequence(text: string): Generator<[string, JsonValue | undefined], void> {
    for (this.#start(text); !this.isAtEnd(); this.#sources &&= new Map()) {
      const from = this.#at;
      const value = this.#value(0);
      yield [text.slice(from, value === undefined ? undefined : this.#at), value];
      if (value === undefined) return;
    }
  }

  /** The text in which a part of the last value was written, unless it is a string or a word. */
  sourceOf(part: JsonValue): string | undefined {
    return part instanceof JsonNumber ? part.text : this.#sources?.get(part);
  }

  /** Whether nothing but white space and comments follows the last value. */
  isAtEnd(): boolean {
    return this.#peek() === "";
  }

  /** Whether `text` holds nothing but white space and comments. */
  isBlank(text: string): boolean {
    this.#start(text);
    return this.isAtEnd();
  }

  #start(text: string): void {
    if (this.#sources?.size) this.#sources = new Map();
    this.#text = text;
    this.#at = 0;
  }

  #value(depth: number): JsonValue | undefined {
    const first = this.#peek();
    if (first === '"' || first === "'") return this.#string(first);
    if (first === "{" || first === "[") {
      const from = this.#at++;
      if (depth === MOST_DEPTH) return undefined;
      const value = first === "{" ? this.#members(depth + 1) : this.#elements(depth + 1);
      if (depth > 0) this.#sources?.set(value, this.#text.slice(from, this.#at));
      return value;
    }
    if (first < "a") return this.#number();
    const word = this.#take(WORD);
    return word === undefined ? undefined : word === "null" ? null : word === "true";
  }

  #number(): JsonNumber | undefined {
    const { allowNonNumericNumbers, allowNumericLeadingZeros } = this.#syntax;
    const text =
      this.#take(NUMBER) ?? (allowNonNumericNumbers ? this.#take(NON_NUMBER) : undefined);
    if (text === undefined || text.length > MOST_DIGITS) return undefined;
    if (!/^-?0\d/.test(text)) return new JsonNumber(text);
    return allowNumericLeadingZeros ? new JsonNumber(text.replace(/0+(?=\d)/, "")) : undefined;
  }

  #elements(depth: number): JsonValue[] | undefined {
    const elements: JsonValue[] = [];
    if (this.#skip("]")) return elements;
    do {
      const element = this.#value(depth);
      if (element === undefined) return undefined;
      elements.push(element);
    } while (this.#skip(","));
    return this.#skip("]") ? elements : undefined;
  }

  #members(depth: number): JsonMembers | undefined {
    const entries: [string, JsonValue][] = [];
    if (this.#skip("}")) return new JsonMembers(entries);
    do {
      const key = this.#key();
      const value = key !== undefined && this.#skip(":") ? this.#value(depth) : undefined;
      if (key === undefined || value === undefined) return undefined;
      entries.push([key, value]);
    } while (this.#skip(","));
    return this.#skip("}") ? new JsonMembers(entries) : undefined;
  }

  #key(): string | undefined {
    const first = this.#peek();
    if (first === '"' || first === "'") return this.#string(first);
    return this.#syntax.allowUnquotedFieldNames ? this.#take(BARE_KEY) : undefined;
  }

  #string(quote: string): string | undefined {
    const { allowSingleQuotes, allowUnquotedControlChars } = this.#syntax;
    if (quote === "'" && !allowSingleQuotes) return undefined;
    const [text, closing] = [this.#text, quote.charCodeAt(0)];
    let value = "";
    for (let from = ++this.#at; this.#at < text.length; ) {
      const code = text.charCodeAt(this.#at++);
      if (code === closing) {
        const rest = text.slice(from, this.#at - 1);
        // Half of a surrogate pair has no UTF-8, and Java writes a question mark for it.
        return value ? (value + rest).replace(/\p{Cs}/gu, "?") : rest;
      }
      if (code < SPACE && !allowUnquotedControlChars) return undefined;
      if (code !== BACKSLASH) continue;
      value += text.slice(from, this.#at - 1);
      const escaped = this.#escaped();
      if (escaped === undefined) return undefined;
      value += escaped;
      from = this.#at;
    }
    return undefined;
  }

  #escaped(): string | undefined {
    const unit = this.#take(UNIT);
    if (unit) return String.fromCharCode(Number.parseInt(unit.slice(1), 16));
    const { allowSingleQuotes, allowBackslashEscapingAnyCharacter: allowsAny } = this.#syntax;
    const char = this.#text.charAt(this.#at++);
    const isItself = (allowsAny && char !== "u") || (allowSingleQuotes && char === "'");
    return ESCAPES[char] ?? (isItself ? char : undefined);
  }

  /** The next character that means something. */
  #peek(): string {
    for (;;) {
      const char = this.#text.charAt(this.#at);
      if (char === " " || char === "\n" || char === "\t" || char === "\r") this.#at++;
      else if (char !== "/" || !this.#syntax.allowComments || !this.#take(COMMENT)) return char;
    }
  }

  #skip(char: string): boolean {
    const isNext = this.#peek() === char;
    if (isNext) this.#at++;
    return isNext;
  }

  #take(form: RegExp): string | undefined {
    const from = this.#at;
    form.lastIndex = from;
    if (!form.test(this.#text)) return undefined;
    this.#at = form.lastIndex;
    return this.#text.slice(from, this.#at);
  }
}
