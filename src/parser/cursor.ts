import { type Condition, sparkError } from "../errors/conditions.ts";
import { PySparkException } from "../errors/exceptions.ts";
import { DEEPEST_EXPRESSION } from "../plan/expression.ts";

/** How deep brackets, calls, CASEs and subqueries may nest in SQL text. */
const DEEPEST_NESTING = 200;
const SHOWN_AROUND = 60;

/** The state of one reading of a text: how deep it is, and where its errors are. */
export class Cursor {
  readonly #text: string;
  #depth = 0;
  #commentDepth = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** A ParseException that points at the character at `offset`. */
  error(condition: Condition, message: string, offset: number, cause?: unknown): Error {
    return sparkError(condition, `${message} ${this.#pointer(offset)}`, {
      as: "ParseException",
      cause,
    });
  }

  /** What `read` makes of the token at `offset`. Its errors become those of the text. */
  at<T>(offset: number, read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof PySparkException) || error.getCondition() === "NOT_IMPLEMENTED")
        throw error;
      // The exception was made from the catalogue, or has no condition.
      const condition = (error.getCondition() ?? "PARSE_SYNTAX_ERROR") as Condition;
      throw this.error(condition, error.message.replace(/^\[[\w.]+\] /, ""), offset, error);
    }
  }

  syntaxError(offset: number): Error {
    const [token] = /^(?:\w+|\S)/u.exec(this.#text.slice(offset, offset + SHOWN_AROUND)) ?? [];
    const message = token ? `Syntax error at or near '${token}'.` : "The text ends too soon.";
    return this.error("PARSE_SYNTAX_ERROR", message, offset);
  }

  enter = (offset: number): true => {
    if (++this.#depth <= DEEPEST_NESTING) return true;
    throw this.#tooComplex(`nests more than ${DEEPEST_NESTING} deep`, offset);
  };

  leave = (): true => {
    this.#depth--;
    return true;
  };

  expectShallow(depth: number): void {
    if (depth > DEEPEST_EXPRESSION)
      throw this.#tooComplex(`is more than ${DEEPEST_EXPRESSION} operators or joins deep`, 0);
  }

  enterComment = (): boolean => ++this.#commentDepth > 0;
  leaveComment = (): number => --this.#commentDepth;
  isInComment = (): boolean => this.#commentDepth > 0;

  closeComment = (offset: number): true => {
    if (!this.isInComment()) return true;
    throw this.error("UNCLOSED_BRACKETED_COMMENT", "A comment is not closed with */.", offset);
  };

  #tooComplex(reason: string, offset: number): Error {
    const message = `The text ${reason}. Build it in steps, with views or withColumn.`;
    return this.error("FAILED_TO_PARSE_TOO_COMPLEX", message, offset);
  }

  /** Lines count from 1 and positions from 0, as in Spark's messages. */
  #pointer(offset: number): string {
    const lines = this.#text.slice(0, offset).split("\n");
    const before = lines.at(-1) ?? "";
    const [after] = this.#text.slice(offset, offset + SHOWN_AROUND).split("\n");
    const shown = before.slice(-SHOWN_AROUND);
    return `(line ${lines.length}, pos ${before.length})\n\n${shown}${after}\n${"-".repeat(shown.length)}^^^`;
  }
}
