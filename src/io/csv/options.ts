import { notImplemented, sparkError } from "../../errors/conditions.ts";
import { IllegalArgumentException } from "../../errors/exceptions.ts";
import type { Source, SourceFile } from "../../plan/source.ts";
import { type DatetimeNotation, datetimeNotationOf } from "../datetimes.ts";
import { type DecimalNotation, decimalNotationOf } from "../decimals.ts";
import { encodingNamed } from "../encoding.ts";
import { settingsFor } from "../format.ts";
import { Options } from "../options.ts";
import { type ParseMode, parseModeOf } from "../parse-mode.ts";

/** How a file's text divides into records and fields. An empty character is one turned off. */
export interface Dialect {
  readonly encoding: string;
  readonly separator: string;
  readonly quote: string;
  readonly escape: string;
  readonly comment: string;
  readonly lineSep: string | undefined;
  readonly multiLine: boolean;
  /** Whether a record is a line that goes on while its quotes are open. It replaces `multiLine`. */
  readonly spansLines: boolean;
  /** The lines above the first record. */
  readonly skippedLines: number;
  readonly header: boolean;
  readonly trimsStart: boolean;
  readonly trimsEnd: boolean;
  /** The text of a field with nothing in it, and of any field that means null. */
  readonly nullValue: string;
  /** The text of a field with nothing between its quotes. */
  readonly emptyValue: string;
  readonly unescapedQuoteHandling: string;
  readonly maxColumns: number;
  readonly maxCharsPerColumn: number;
}

/** How the text of a field becomes a value. */
export interface Notation extends DatetimeNotation, DecimalNotation {
  /** The user's words for NaN and the infinities. */
  readonly specialNumbers: ReadonlyMap<string, number>;
  readonly preferDate: boolean;
  /** Whether a double may have a comma for its point. */
  readonly hasDecimalCommas: boolean;
}

export interface CsvOptions extends ParseMode {
  readonly dialect: Dialect;
  readonly notation: Notation;
  readonly inferSchema: boolean;
  readonly enforceSchema: boolean;
  /** Whether a query that uses only some of the columns accepts records of any length. */
  readonly columnPruning: boolean;
}

const QUOTE_HANDLINGS = [
  ...["STOP_AT_DELIMITER", "STOP_AT_CLOSING_QUOTE", "BACK_TO_DELIMITER"],
  ...["SKIP_VALUE", "RAISE_ERROR"],
];
const SEPARATOR_ESCAPES = new Map(
  Object.entries({ t: "\t", r: "\r", b: "\b", f: "\f", '"': '"', "'": "'", "\\": "\\" }),
);

/** Checks Spark's CSV options, and fills in its defaults. */
export function csvOptionsOf(
  source: Pick<Source, "options" | "timeZone"> & { readonly detects?: boolean },
): CsvOptions {
  const options = new Options(source.options);
  options.refuse("singleVariantColumn");
  const dialect = dialectOf(options, source.detects ?? false);
  const inferSchema = options.flag("inferSchema") ?? false;
  return {
    dialect,
    notation: notationOf(options, source.timeZone),
    inferSchema,
    enforceSchema: options.flag("enforceSchema") ?? true,
    ...parseModeOf(options),
    columnPruning: options.flag("columnPruning") ?? !dialect.multiLine,
  };
}

/** The options of a source as they hold for one of its files, given that file's habits. */
export function csvOptionsFor(
  source: Pick<Source, "options" | "timeZone" | "detects">,
  file: SourceFile,
): CsvOptions {
  const { dialect, notation, ...others } = csvOptionsOf(settingsFor(source, file));
  const { spansLines = false, skippedLines = 0, hasDecimalCommas = false } = file.habits ?? {};
  return {
    ...others,
    dialect: { ...dialect, spansLines, skippedLines },
    notation: { ...notation, hasDecimalCommas },
  };
}

function dialectOf(options: Options, detects: boolean): Dialect {
  const quote = options.character("quote") ?? '"';
  const quoteEscape = options.character("escape") ?? "\\";
  const escapeOfEscape = options.character("charToEscapeQuoteEscaping");
  if (escapeOfEscape && escapeOfEscape !== (quoteEscape === quote ? "\0" : quoteEscape)) {
    throw notImplemented("A `charToEscapeQuoteEscaping` other than the default");
  }
  const maxChars = options.integer("maxCharsPerColumn") ?? -1;
  return {
    encoding: encodingNamed(options.text("encoding") ?? options.text("charset") ?? "utf-8", {
      isSparks: !detects,
    }),
    separator: separatorOf(options.text("sep") ?? options.text("delimiter") ?? ","),
    quote: quote.replace("\0", ""),
    escape: quoteEscape.replace("\0", ""),
    comment: options.character("comment") ?? "",
    lineSep: lineSepOf(options.text("lineSep")),
    multiLine: options.flag("multiLine") ?? false,
    spansLines: false,
    skippedLines: 0,
    header: options.flag("header") ?? false,
    trimsStart: options.flag("ignoreLeadingWhiteSpace") ?? false,
    trimsEnd: options.flag("ignoreTrailingWhiteSpace") ?? false,
    nullValue: options.text("nullValue") ?? "",
    emptyValue: options.text("emptyValue") ?? "",
    unescapedQuoteHandling: quoteHandlingOf(options.text("unescapedQuoteHandling")),
    maxColumns: options.integer("maxColumns") ?? 20_480,
    maxCharsPerColumn: maxChars < 0 ? Number.MAX_SAFE_INTEGER : maxChars,
  };
}

function notationOf(options: Options, sessionZone: string): Notation {
  return {
    ...datetimeNotationOf(options, sessionZone),
    ...decimalNotationOf(options),
    hasDecimalCommas: false,
    specialNumbers: new Map([
      [options.text("positiveInf") ?? "Inf", Number.POSITIVE_INFINITY],
      [options.text("negativeInf") ?? "-Inf", Number.NEGATIVE_INFINITY],
      [options.text("nanValue") ?? "NaN", Number.NaN],
    ]),
    preferDate: options.flag("preferDate") ?? true,
  };
}

function separatorOf(text: string): string {
  if (text === "") throw new IllegalArgumentException("The option `sep` cannot be empty.");
  return text.replace(/\\(.?)/gs, (sequence, letter: string) => {
    const char = SEPARATOR_ESCAPES.get(letter);
    if (char) return char;
    const message = `The option \`sep\` cannot hold ${sequence}. Write a backslash as two.`;
    throw sparkError("INVALID_DELIMITER_VALUE.UNSUPPORTED_SPECIAL_CHARACTER", message);
  });
}

function lineSepOf(text: string | undefined): string | undefined {
  if (text === undefined || text.length === 1 || text.length === 2) return text;
  throw sparkError(
    `INVALID_LINE_SEPARATOR.${text ? "TOO_LONG" : "EMPTY"}`,
    `The option \`lineSep\` takes one or two characters, not ${JSON.stringify(text)}.`,
  );
}

function quoteHandlingOf(text = "STOP_AT_DELIMITER"): string {
  if (QUOTE_HANDLINGS.includes(text.toUpperCase())) return text.toUpperCase();
  throw new IllegalArgumentException(
    `The option \`unescapedQuoteHandling\` takes one of ${QUOTE_HANDLINGS.join(", ")}, not "${text}".`,
  );
}
