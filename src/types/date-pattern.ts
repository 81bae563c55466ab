import { type Condition, type ExceptionName, sparkError } from "../errors/conditions.ts";

/** One piece of a Java date pattern. */
export type Piece =
  | LetterRun
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "optional"; readonly pieces: readonly Piece[] };

/** A letter, written `count` times. `u` is a year that may be negative, and `y` one of an era. */
export interface LetterRun {
  readonly kind: "letters";
  readonly letter: string;
  readonly count: number;
}

const TOKEN = /'((?:[^']|'')*)'|([a-zA-Z])\2*|./gs;
const QUOTED = /'[^']*(?:'|$)/g;
/** The runs of letters that Spark lets through and Java knows. */
const KNOWN_RUN =
  /^(?:[Fa]|[dhHkKms]{1,2}|D{1,3}|[GMLQqEz]{1,4}|[XxZ]{1,5}|y{1,6}|S{1,9}|g{1,19}|VV|[Ov](?:.{3})?)$/;

/** The pieces of a pattern such as `dd/MM/yyyy[ HH:mm]`, or Spark's error for it. */
export function piecesOf(pattern: string, use: "read" | "write"): Piece[] {
  const bare = pattern.replace(QUOTED, " ");
  checkLetters(pattern, bare, use);
  const outermost: Piece[] = [];
  const open: Piece[][] = [];
  for (const [token, quoted, letter] of pattern.matchAll(TOKEN)) {
    const pieces = open.at(-1) ?? outermost;
    if (token === "[") {
      const inside: Piece[] = [];
      pieces.push({ kind: "optional", pieces: inside });
      open.push(inside);
    } else if (token === "]" && open.length > 0) {
      open.pop();
    } else if (letter ? !KNOWN_RUN.test(token) : "']{}#".includes(token)) {
      const reason = `${token} means nothing there. Put plain text between single quotes`;
      throw refusal(
        pattern,
        reason,
        "INVALID_DATETIME_PATTERN.WITH_SUGGESTION",
        "SparkRuntimeException",
      );
    } else if (letter) {
      const isSignedYear = letter === "y" && !bare.includes("G");
      pieces.push({ kind: "letters", letter: isSignedYear ? "u" : letter, count: token.length });
    } else {
      const text = quoted === undefined ? token : quoted.replaceAll("''", "'") || "'";
      pieces.push({ kind: "literal", text });
    }
  }
  return outermost;
}

const WEEK_LETTERS = /[YWwuec]/;

export function countsWeeks(pattern: string): boolean {
  return WEEK_LETTERS.test(pattern.replace(/'[^']*'/g, ""));
}

function checkLetters(pattern: string, bare: string, use: "read" | "write"): void {
  const rules: [RegExp, Condition, string][] = [
    [
      WEEK_LETTERS,
      "INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_WEEK_BASED_PATTERN",
      "counts in weeks, which extract() does instead. The year is yyyy",
    ],
    [
      use === "read" ? /[ABnNpEFqQ]/ : /[ABnNp]/,
      "INVALID_DATETIME_PATTERN.ILLEGAL_CHARACTER",
      `is not a letter that Spark can ${use}`,
    ],
    [/([GMLEQq])\1{4}|y{7}/, "INVALID_DATETIME_PATTERN.LENGTH", "has too many letters"],
  ];
  for (const [rule, condition, reason] of rules) {
    const [found] = rule.exec(bare) ?? [];
    if (found) throw refusal(pattern, `${found} ${reason}`, condition, "IllegalArgumentException");
  }
}

/** A pattern that Spark 2 took has an error of its own, whatever is wrong with it now. */
function refusal(pattern: string, reason: string, condition: Condition, as: ExceptionName): Error {
  const message = `"${pattern}" is not a date pattern: ${reason}.`;
  const wasValid = !/[AbBcCefgiIjJlnNoOpPqQrRtTUvVx']|X{4}/.test(pattern.replace(/'[^']*'/g, " "));
  return wasValid
    ? sparkError("INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION", message)
    : sparkError(condition, message, { as });
}
