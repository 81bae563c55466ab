// Why a column that looks as if it had a type was inferred as text, and what would give it one.
import { trimBlanks } from "../../../types/parse/blanks.ts";
import { excerpt } from "../../failures.ts";

export interface TextColumn {
  readonly name: string;
  /** Some of its values, with the one that made it text. None is null. */
  readonly values: readonly string[];
}

/** What people write where there is no value. */
export const MISSING = /^(?:#?n\/?a|null|none|nil|nan|missing|\\N|[-–—?.]|--)$/i;
const DATE_IN_DIGITS = /^\d{1,2}([/.-])\d{1,2}\1(\d{2}|\d{4})( .+)?$/;

/** The forms that other options would read, each with advice for one value in that form. */
const FORMS: readonly (readonly [RegExp, string, (value: string) => string])[] = [
  [
    /^[+-]?\d{1,3}(?:,\d{3})+(?:\.\d+)?$/,
    "thousands separators",
    () => 'Give a `schema` with a decimal type, and locale: "de-DE" if the comma marks decimals',
  ],
  [
    /^[+-]?(?:\d{1,3}(?:\.\d{3})+(?:,\d+)?|\d+,\d+)$/,
    "thousands separators or decimal commas",
    () => 'Give a `schema` with a decimal type, and locale: "de-DE"',
  ],
  [
    /^[+-]?(?:\d{1,3}(?:[ '’\u00a0\u202f]\d{3})+(?:[.,]\d+)?|\d+,\d+)$/,
    "thousands separators",
    () => "Take them out with regexp_replace, and cast",
  ],
  [DATE_IN_DIGITS, "dates", dayOrMonthFirst],
  [
    /^\d{4}([/.])\d{1,2}\1\d{1,2}$/,
    "dates",
    (date) => `Set dateFormat: "yyyy${date[4]}M${date[4]}d"`,
  ],
  [
    /^(?:\d{1,2}[ -]\p{L}{3,9}\.?[ -]|\p{L}{3,9}\.? \d{1,2},? )\d{4}$/u,
    "dates",
    () => 'Set `dateFormat` to their pattern, such as "d MMM yyyy"',
  ],
  [
    /^[+-]?(?:inf|infinity|∞)$/i,
    "infinities",
    () => "Name them in `positiveInf` and `negativeInf`",
  ],
  [/^[+-]?[\d.]+[df]$/i, "letters", () => "Spark takes them for doubles, and so does a `schema`"],
  [
    /^[$€£¥(−]? ?[+-]?\p{Nd}[\p{Nd},.．]*(?:[-)%€]| [\p{L}€%°]{1,5})?$/u,
    "signs or units",
    () => "Take them out with regexp_replace, and cast",
  ],
];

/** One sentence for each reason. `hasType` tells a value that would have a type on its own. */
export function hintsFor(
  columns: readonly TextColumn[],
  hasType: (value: string) => boolean,
): string[] {
  const byAdvice = new Map<string, { names: string[]; cause: string }>();
  for (const { name, values } of columns) {
    for (const [cause, advice] of reasonsIn(values, hasType)) {
      const hint = byAdvice.get(advice) ?? { names: [], cause };
      hint.names.push(`\`${name}\``);
      byAdvice.set(advice, hint);
    }
  }
  return Array.from(byAdvice, ([advice, { names, cause }]) => {
    const more = names.length > 5 ? ` and ${names.length - 5} more` : "";
    const subject = `${names.slice(0, 5).join(", ")}${more} ${names.length > 1 ? "stay" : "stays"}`;
    return `${subject} text because of ${cause}. ${advice}`;
  });
}

function reasonsIn(
  values: readonly string[],
  hasType: (value: string) => boolean,
): [cause: string, advice: string][] {
  const odd = values.filter((value) => !hasType(value));
  const marker = odd.find((value) => MISSING.test(value));
  const rest = odd.filter((value) => !MISSING.test(value));
  const reason = rest.length > 0 ? reasonFor(rest, values.length - odd.length, hasType) : undefined;
  const reasons = reason ? [reason] : [];
  if (marker !== undefined && (reason || (rest.length === 0 && odd.length < values.length)))
    reasons.unshift([excerpt(marker), `Set nullValue: ${excerpt(marker)}`]);
  return reasons;
}

function reasonFor(
  odd: readonly string[],
  typed: number,
  hasType: (value: string) => boolean,
): [cause: string, advice: string] | undefined {
  const [first = ""] = odd;
  if (odd.every((value) => hasType(trimBlanks(value)))) {
    const advice = "Set ignoreLeadingWhiteSpace and ignoreTrailingWhiteSpace";
    return [`blanks, as in ${excerpt(first)}`, advice];
  }
  for (const [form, cause, advise] of FORMS) {
    if (odd.every((value) => form.test(value)))
      return [`${cause}, as in ${excerpt(first)}`, advise(first)];
  }
  if (new Set(odd).size > 2 || typed < 2 * odd.length) return undefined;
  return [excerpt(first), "If that is no value, name it in `nullValue`, or give a `schema`"];
}

function dayOrMonthFirst(date: string): string {
  const [, mark = "", year = "", time] = DATE_IN_DIGITS.exec(date) ?? [];
  const clock = time ? ` H:mm${/:.*:/.test(time) ? ":ss" : ""}` : "";
  const pattern = (...parts: string[]) =>
    `"${[...parts, "y".repeat(year.length)].join(mark)}${clock}"`;
  const option = time ? "timestampFormat" : "dateFormat";
  return `Set ${option}: ${pattern("d", "M")} if the day comes first, or else ${pattern("M", "d")}`;
}
