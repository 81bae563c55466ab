import { notImplemented, sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
import { intervalTypeOf } from "./interval-types.ts";
import { unquoteString } from "./string-literal.ts";
import type { FieldJson, TypeJson } from "./type-json.ts";

const COMMENT = /--[^\n]*|\/\*.*?\*\//;
const QUOTED = /`(?:[^`]|``)*`|'(?:[^'\\]|\\.|'')*'|"(?:[^"\\]|\\.|"")*"/;
const TOKEN = new RegExp(`${COMMENT.source}|(${QUOTED.source}|[\\p{L}\\p{N}_]+|\\S)`, "gsu");
const ATOMIC_NAMES = new Map([
  ...["void", "boolean", "byte", "short", "integer", "long", "float", "double"].map(same),
  ...["string", "binary", "date", "timestamp", "timestamp_ntz"].map(same),
  ["tinyint", "byte"],
  ["smallint", "short"],
  ["int", "integer"],
  ["bigint", "long"],
  ["real", "float"],
  ["timestamp_ltz", "timestamp"],
]);
const NOT_IMPLEMENTED_NAMES = ["variant", "geometry", "geography"];

export const DEEPEST_TYPE = 100;

function same(name: string): [string, string] {
  return [name, name];
}

/** Reads a type (`array<int>`) or a list of columns (`id int, name string`). */
export function parseDdl(text: string): TypeJson {
  if (text.trim() === "") return { type: "struct", fields: [] };
  const reader = new DdlReader(text);
  const type = reader.startsWithField() ? reader.fields() : reader.type();
  reader.expect("");
  return type;
}

class DdlReader {
  readonly #text: string;
  readonly #tokens: string[];
  readonly #offsets: number[];
  #position = 0;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
    const matches = [...text.matchAll(TOKEN)].filter(([, token]) => token);
    this.#tokens = matches.map(([, token = ""]) => token);
    this.#offsets = matches.map(
      ({ index, 0: all, 1: token = "" }) => index + all.lastIndexOf(token),
    );
  }

  startsWithField(): boolean {
    const second = this.#peek(1);
    if (this.#peek() === "interval" && intervalTypeOf(second)) return false;
    return !["", "<", "(", "with", "without", "collate"].includes(second);
  }

  fields(): TypeJson {
    const fields = [this.#field()];
    while (this.#accept(",")) fields.push(this.#field());
    return { type: "struct", fields };
  }

  type(): TypeJson {
    const name = this.#word("a type").toLowerCase();
    switch (name) {
      case "array":
      case "map":
      case "struct":
        return this.#nested(name);
      case "decimal":
      case "dec":
      case "numeric": {
        const [precision = 10, scale = 0] = this.#parameters();
        return `decimal(${precision},${scale})`;
      }
      case "time": {
        const [precision = 6] = this.#parameters();
        this.#acceptWords("without time zone");
        return `time(${precision})`;
      }
      case "char":
      case "character":
      case "varchar": {
        const [length] = this.#parameters();
        if (length !== undefined) return `${name === "varchar" ? name : "char"}(${length})`;
        throw sparkError(
          "DATATYPE_MISSING_SIZE",
          `The type ${name} needs a length, as in ${name}(10).`,
        );
      }
      case "timestamp":
        this.#timestampPrecision();
        if (this.#acceptWords("without time zone")) return "timestamp_ntz";
        this.#acceptWords("with local time zone");
        return name;
      case "timestamp_ltz":
      case "timestamp_ntz":
        this.#timestampPrecision();
        break;
      case "interval":
        return this.#interval();
    }
    if (NOT_IMPLEMENTED_NAMES.includes(name)) throw notImplemented(`The type ${name}`);
    if (this.#peek() === "collate") throw notImplemented("A collation");
    const atomic = ATOMIC_NAMES.get(name);
    if (atomic) return atomic;
    const known = [...ATOMIC_NAMES.keys(), "decimal", "array", "map", "struct"];
    throw sparkError(
      "UNSUPPORTED_DATATYPE",
      `There is no type \`${name}\`. ${suggest(name, known)}`,
    );
  }

  expect(token: string): void {
    if (!this.#accept(token)) throw this.#unexpected(token ? `'${token}'` : "the end");
  }

  #nested(name: "array" | "map" | "struct"): TypeJson {
    if (!this.#accept("<")) {
      const example = { array: "int", map: "string, int", struct: "id: int" }[name];
      throw sparkError(
        `INCOMPLETE_TYPE_DEFINITION.${name.toUpperCase()}`,
        `The type ${name} needs its contents, as in ${name}<${example}>.`,
      );
    }
    if (++this.#depth > DEEPEST_TYPE)
      throw sparkError(
        "FAILED_TO_PARSE_TOO_COMPLEX",
        `A type nests more than ${DEEPEST_TYPE} deep.`,
      );
    const type = this.#contents(name);
    this.#depth--;
    this.expect(">");
    return type;
  }

  #contents(type: "array" | "map" | "struct"): TypeJson {
    if (type === "struct") return this.#peek() === ">" ? { type, fields: [] } : this.fields();
    if (type === "array") return { type, elementType: this.type(), containsNull: true };
    const keyType = this.type();
    this.expect(",");
    return { type, keyType, valueType: this.type(), valueContainsNull: true };
  }

  #field(): FieldJson {
    const name =
      this.#quoted("`")?.slice(1, -1).replaceAll("``", "`") ?? this.#word("a column name");
    this.#accept(":");
    const type = this.type();
    const nullable = !this.#accept("not");
    if (!nullable) this.expect("null");
    if (!this.#accept("comment")) return { name, type, nullable, metadata: {} };
    const comment = this.#quoted("'") ?? this.#quoted('"');
    if (comment === undefined) throw this.#unexpected("a comment in quotes");
    return { name, type, nullable, metadata: { comment: unquoteString(comment) } };
  }

  #interval(): TypeJson {
    if (!intervalTypeOf(this.#peek())) return "interval";
    const start = this.#word("a unit").toLowerCase();
    if (!this.#accept("to")) return `interval ${start}`;
    const isSmaller = this.#peek() !== start && intervalTypeOf(start, this.#peek());
    if (!isSmaller) throw this.#unexpected(`a smaller unit that goes with ${start}`);
    return `interval ${start} to ${this.#word("a unit").toLowerCase()}`;
  }

  /** After the first word of `phrase`, the others must follow. */
  #acceptWords(phrase: string): boolean {
    const [first = "", ...rest] = phrase.split(" ");
    if (!this.#accept(first)) return false;
    for (const word of rest) this.expect(word);
    return true;
  }

  #timestampPrecision(): void {
    const [digits = 6] = this.#parameters();
    if (digits > 6 && digits <= 9) throw notImplemented("A timestamp finer than a microsecond");
    if (digits === 6) return;
    const message = `A timestamp has 6 digits after the second, not ${digits}. Leave the number out.`;
    throw sparkError("INVALID_TIMESTAMP_PRECISION", message);
  }

  #parameters(): number[] {
    if (!this.#accept("(")) return [];
    const numbers = [];
    do {
      if (!/^\d+$/.test(this.#peek())) throw this.#unexpected("a number");
      numbers.push(Number(this.#word("a number")));
    } while (numbers.length < 2 && this.#accept(","));
    this.expect(")");
    return numbers;
  }

  #word(expected: string): string {
    const token = this.#tokens[this.#position] ?? "";
    if (!/^[\p{L}\p{N}_]/u.test(token)) throw this.#unexpected(expected);
    this.#position++;
    return token;
  }

  #quoted(quote: string): string | undefined {
    const token = this.#tokens[this.#position] ?? "";
    if (token.length < 2 || !token.startsWith(quote)) return undefined;
    this.#position++;
    return token;
  }

  #peek(ahead = 0): string {
    return this.#tokens[this.#position + ahead]?.toLowerCase() ?? "";
  }

  #accept(token: string): boolean {
    const isNext = this.#peek() === token;
    if (isNext) this.#position++;
    return isNext;
  }

  #unexpected(expected: string): Error {
    const found = this.#tokens[this.#position];
    const offset = this.#offsets[this.#position] ?? this.#text.length;
    return sparkError(
      "PARSE_SYNTAX_ERROR",
      `Expected ${expected} but found ${found ? `'${found}'` : "the end"} at position ${offset} of "${this.#text}". ` +
        'A schema looks like "id int, `full name` string, tags array<string>".',
    );
  }
}
