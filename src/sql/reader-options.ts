import type { StructType } from "../types/data-type.ts";

/** Spark takes every option as text, so a number or a flag may be written either way. */
export type OptionValue = string | number | bigint | boolean | null | undefined;
/** A file, a folder or a glob pattern, as a path or a `file:` URL. */
export type Path = string | URL;
type Flag = boolean | string;

/** Options of every file format. */
export interface FileOptions {
  /** Reads only the files whose names match this pattern, such as `*.csv`. */
  pathGlobFilter?: string;
  /** Looks into subfolders too. */
  recursiveFileLookup?: Flag;
  /** Reads only the files that were last changed before this time, such as `2024-05-31T08:30:00`. */
  modifiedBefore?: string;
  /** Reads only the files that were last changed after this time. */
  modifiedAfter?: string;
}

/** The options of `load`: a format, a schema, and any option of that format. */
export interface LoadOptions {
  format?: string;
  schema?: StructType | string;
  [option: string]: OptionValue | StructType | AbortSignal;
}

export interface ParquetOptions extends FileOptions {
  /** Takes the columns of every file, not only those of the first. */
  mergeSchema?: Flag;
}

export interface TextOptions extends FileOptions {
  /** Makes one row of each file. */
  wholetext?: Flag;
  /** What ends a line. By default `\n`, `\r\n` and `\r` all do. */
  lineSep?: string;
}

export interface CsvOptions extends FileOptions {
  /** The columns, in the order of the file, as a `StructType` or as DDL text. */
  schema?: StructType | string;
  /** What stands between fields: one character or more. A comma by default. */
  sep?: string;
  /** Such as `UTF-8`, `UTF-16` or `windows-1252`. */
  encoding?: string;
  /** The character around a field that holds separators. Empty text turns quoting off. */
  quote?: string;
  /** What comes before a quote inside quotes. A backslash by default; spreadsheets use `"`. */
  escape?: string;
  /** Lines that begin with this character are skipped. */
  comment?: string;
  /** Whether the first line of each file holds the names of the columns. */
  header?: Flag;
  /** Reads every row once to find the types. Without it, all columns are strings. */
  inferSchema?: Flag;
  /** Drops blanks from the start of each field. */
  ignoreLeadingWhiteSpace?: Flag;
  /** Drops blanks from the end of each field. */
  ignoreTrailingWhiteSpace?: Flag;
  /** The text that means null, such as `NA`. An empty field is always null. */
  nullValue?: string;
  /** The text that means NaN. */
  nanValue?: string;
  /** The text that means infinity. `Inf` by default. */
  positiveInf?: string;
  /** The text that means minus infinity. `-Inf` by default. */
  negativeInf?: string;
  /** A Java pattern for dates, such as `dd/MM/yyyy`. */
  dateFormat?: string;
  /** A Java pattern for timestamps, such as `dd/MM/yyyy HH:mm`. */
  timestampFormat?: string;
  /** A record with more fields is an error. 20,480 by default. */
  maxColumns?: number | string;
  /** A longer field is an error. There is no limit by default. */
  maxCharsPerColumn?: number | string;
  /** Has no effect, in Spark or here. */
  maxMalformedLogPerPartition?: number | string;
  /** For a record that does not fit: `PERMISSIVE` (nulls), `DROPMALFORMED` or `FAILFAST`. */
  mode?: string;
  /** The string column of the schema that receives the text of records that do not fit. */
  columnNameOfCorruptRecord?: string;
  /** Lets a quoted field hold line breaks. */
  multiLine?: Flag;
  /** Only the default is implemented: the escape character escapes itself. */
  charToEscapeQuoteEscaping?: string;
  /** On a cluster, the share of the rows that inference reads. Embedded, it reads all. */
  samplingRatio?: number | string;
  /** When false, a header that differs from the schema is an error. */
  enforceSchema?: Flag;
  /** The text that `""` stands for. */
  emptyValue?: string;
  /** A language tag such as `de-DE`, for the separators in decimals. */
  locale?: string;
  /** What ends a record: one or two characters. By default `\n`, `\r\n` and `\r` all do. */
  lineSep?: string;
  /** For text after a closing quote: `STOP_AT_DELIMITER` (keep it, the default) or `RAISE_ERROR`. */
  unescapedQuoteHandling?: string;
}

export interface JsonOptions extends FileOptions {
  /** The columns, which are found by name, as a `StructType` or as DDL text. */
  schema?: StructType | string;
  /** Infers numbers and truth values as strings. */
  primitivesAsString?: Flag;
  /** Infers a number with a point as a decimal, not as a double. */
  prefersDecimal?: Flag;
  /** Passes over the comments of JavaScript. */
  allowComments?: Flag;
  /** Takes keys that have no quotes. */
  allowUnquotedFieldNames?: Flag;
  /** Takes `'text'` as well as `"text"`. On by default. */
  allowSingleQuotes?: Flag;
  /** Has no effect, in Spark or here. Use `option("allowNumericLeadingZeros", true)`. */
  allowNumericLeadingZero?: Flag;
  /** Takes a backslash before any character for that character. */
  allowBackslashEscapingAnyCharacter?: Flag;
  /** For a record that does not fit: `PERMISSIVE` (nulls), `DROPMALFORMED` or `FAILFAST`. */
  mode?: string;
  /** The string column that receives the text of records that do not fit. */
  columnNameOfCorruptRecord?: string;
  /** A Java pattern for dates, such as `dd/MM/yyyy`. */
  dateFormat?: string;
  /** A Java pattern for timestamps, such as `dd/MM/yyyy HH:mm`. */
  timestampFormat?: string;
  /** Reads each file as one document, not as a record on each line. */
  multiLine?: Flag;
  /** Takes tabs and other control characters inside strings. */
  allowUnquotedControlChars?: Flag;
  /** What ends a record. By default `\n`, `\r\n` and `\r` all do. */
  lineSep?: string;
  /** On a cluster, the share of the records that inference reads. Embedded, it reads all. */
  samplingRatio?: number | string;
  /** Leaves out of the inferred schema what is always null or empty. */
  dropFieldIfAllNull?: Flag;
  /** Such as `UTF-8`, `UTF-16LE` or `windows-1252`. */
  encoding?: string;
  /** A language tag such as `de-DE`, for decimals that are written as strings. */
  locale?: string;
  /** Takes `NaN` and `Infinity` as numbers. On by default. */
  allowNonNumericNumbers?: Flag;
  /** A choice of Spark's memory layout, which changes no answer. */
  useUnsafeRow?: Flag;
}

const FILE_ORDER = [
  "pathGlobFilter",
  "recursiveFileLookup",
  "modifiedBefore",
  "modifiedAfter",
] as const;

export const TEXT_ORDER = ["wholetext", "lineSep", ...FILE_ORDER] as const;

// The compiler cannot follow a long order, so typed programs give all but its start by name.
export const CSV_START = [
  "schema",
  "sep",
  "encoding",
  "quote",
  "escape",
  "comment",
  "header",
  "inferSchema",
] as const;
export const JSON_START = ["schema", "primitivesAsString", "prefersDecimal"] as const;

export const CSV_ORDER: readonly (keyof CsvOptions)[] = [
  ...CSV_START,
  "ignoreLeadingWhiteSpace",
  "ignoreTrailingWhiteSpace",
  "nullValue",
  "nanValue",
  "positiveInf",
  "negativeInf",
  "dateFormat",
  "timestampFormat",
  "maxColumns",
  "maxCharsPerColumn",
  "maxMalformedLogPerPartition",
  "mode",
  "columnNameOfCorruptRecord",
  "multiLine",
  "charToEscapeQuoteEscaping",
  "samplingRatio",
  "enforceSchema",
  "emptyValue",
  "locale",
  "lineSep",
  ...FILE_ORDER,
  "unescapedQuoteHandling",
];

export const JSON_ORDER: readonly (keyof JsonOptions)[] = [
  ...JSON_START,
  "allowComments",
  "allowUnquotedFieldNames",
  "allowSingleQuotes",
  "allowNumericLeadingZero",
  "allowBackslashEscapingAnyCharacter",
  "mode",
  "columnNameOfCorruptRecord",
  "dateFormat",
  "timestampFormat",
  "multiLine",
  "allowUnquotedControlChars",
  "lineSep",
  "samplingRatio",
  "dropFieldIfAllNull",
  "encoding",
  "locale",
  ...FILE_ORDER,
  "allowNonNumericNumbers",
  "useUnsafeRow",
];
