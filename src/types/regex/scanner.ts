import { notImplemented, sparkError } from "../../errors/conditions.ts";
import { codeOf } from "./code-points.ts";
import type { Folding } from "./letter-case.ts";

/** Reads a Java regular expression from left to right. */
export class Scanner {
  /** The letters of the flags that are on. */
  flags = "";
  readonly #pattern: string;
  #rest: string;

  constructor(pattern: string) {
    this.#pattern = pattern;
    // Quoted text is the same as its characters, each escaped.
    const escaped = (char: string) => `\\x{${codeOf(char).toString(16)}}`;
    this.#rest = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (match, quoted?: string) =>
      quoted === undefined ? match : Array.from(quoted, escaped).join(""),
    );
  }

  get folding(): Folding {
    if (!this.has("i")) return "none";
    return this.has("u") ? "unicode" : "ascii";
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** Moves past what comes next if `form`, which starts with `^`, matches it. */
  take(form: RegExp): RegExpExecArray | null {
    if (this.has("x")) this.#rest = this.#rest.replace(/^(?:[\t-\r ]|#[^\n\r]*)+/, "");
    const match = form.exec(this.#rest);
    if (match) this.#rest = this.#rest.slice(match[0].length);
    return match;
  }

  invalid(reason: string): Error {
    const message = `${JSON.stringify(this.#pattern)} is not a regular expression: ${reason}. Put a backslash before a character that stands for itself.`;
    return sparkError("INVALID_PARAMETER_VALUE.PATTERN", message, { as: "SparkRuntimeException" });
  }

  unsupported(feature: string): Error {
    return notImplemented(`${feature}, as in the pattern ${JSON.stringify(this.#pattern)},`);
  }
}
