import type { OptionValue } from "./reader-options.ts";

type Flag = boolean | string;

interface WriteOptions {
  /** If the path is there already: `error` (the default), `ignore`, `append` or `overwrite`. */
  mode?: string;
  /** `none`, `gzip` or `zstd`. Parquet has `snappy` too, which is its default. */
  compression?: string;
}

interface DatetimeOptions {
  /** A Java pattern for dates, such as `dd/MM/yyyy`. */
  dateFormat?: string;
  /** A Java pattern for timestamps. The default is ISO 8601, to the millisecond. */
  timestampFormat?: string;
}

/** The options of `save` and `saveAsTable`: a format, a mode, and any option of that format. */
export interface SaveOptions {
  format?: string;
  mode?: string;
  partitionBy?: string | readonly string[];
  [option: string]: OptionValue | readonly string[] | AbortSignal;
}

export interface ParquetWriteOptions extends WriteOptions {
  /** The columns whose values name the folders. */
  partitionBy?: string | readonly string[];
}

export interface TextWriteOptions extends Omit<WriteOptions, "mode"> {
  /** What ends a line. `\n` by default. */
  lineSep?: string;
}

export interface JsonWriteOptions extends WriteOptions, TextWriteOptions, DatetimeOptions {
  /** `UTF-8` (the default), `ISO-8859-1`, `US-ASCII`, `UTF-16`, `UTF-16LE` or `UTF-16BE`. */
  encoding?: string;
  /** Whether a field that is null is left out, as it is by default. */
  ignoreNullFields?: Flag;
}

export interface CsvWriteOptions extends Omit<JsonWriteOptions, "ignoreNullFields"> {
  /** What stands between fields. A comma by default. */
  sep?: string;
  /** The character around a field that holds a separator, a quote or a line break. */
  quote?: string;
  /** What comes before a quote inside quotes. A backslash by default; spreadsheets expect `"`. */
  escape?: string;
  /** Starts each file with the names of the columns. */
  header?: Flag;
  /** The text of a null. Nothing by default. */
  nullValue?: string;
  /** Whether a quote inside a field is reason enough to quote it, as it is by default. */
  escapeQuotes?: Flag;
  /** Puts every field in quotes. */
  quoteAll?: Flag;
  /** Whether blanks are dropped from the start of each field, as they are by default. */
  ignoreLeadingWhiteSpace?: Flag;
  /** Whether blanks are dropped from the end of each field, as they are by default. */
  ignoreTrailingWhiteSpace?: Flag;
  /** Only the default is implemented: the escape character escapes itself. */
  charToEscapeQuoteEscaping?: string;
  /** The text of an empty string. Two quotes by default. */
  emptyValue?: string;
}

/** The options of XML, which only a cluster writes. */
export interface XmlWriteOptions extends WriteOptions, DatetimeOptions {
  rowTag?: string;
  attributePrefix?: string;
  valueTag?: string;
  rootTag?: string;
  declaration?: Flag;
  arrayElementName?: string;
  nullValue?: string;
  encoding?: string;
  validateName?: Flag;
}

export interface JdbcWriteOptions {
  mode?: string;
  /** For the driver, such as `user` and `password`. */
  properties?: Readonly<Record<string, string>>;
}

/** The optional parameters of each format's method, in PySpark's order. */
export const ORDERS = {
  csv: [
    ...(["mode", "compression", "sep", "quote", "escape", "header", "nullValue"] as const),
    ...(["escapeQuotes", "quoteAll", "dateFormat", "timestampFormat"] as const),
    ...(["ignoreLeadingWhiteSpace", "ignoreTrailingWhiteSpace"] as const),
    ...(["charToEscapeQuoteEscaping", "encoding", "emptyValue", "lineSep"] as const),
  ],
  json: [
    ...(["mode", "compression", "dateFormat", "timestampFormat"] as const),
    ...(["lineSep", "encoding", "ignoreNullFields"] as const),
  ],
  orc: ["mode", "partitionBy", "compression"],
  parquet: ["mode", "partitionBy", "compression"],
  text: ["compression", "lineSep"],
  xml: [
    ...(["rowTag", "mode", "attributePrefix", "valueTag", "rootTag", "declaration"] as const),
    ...(["arrayElementName", "nullValue", "dateFormat", "timestampFormat"] as const),
    ...(["compression", "encoding", "validateName"] as const),
  ],
} as const;
