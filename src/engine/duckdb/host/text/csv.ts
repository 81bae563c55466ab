import { notImplemented, sparkError } from "../../../../errors/conditions.ts";
import { converterOf } from "../../../../io/csv/converters.ts";
import { widening } from "../../../../io/csv/inference.ts";
import { type CsvOptions, csvOptionsOf } from "../../../../io/csv/options.ts";
import { NO_LINE_END, Tokenizer } from "../../../../io/csv/tokenizer.ts";
import { csvRowWriter } from "../../../../io/csv/writer.ts";
import { Options } from "../../../../io/options.ts";
import type { Cell } from "../../../../types/cell.ts";
import { type DataType, StructField, StructType } from "../../../../types/data-type.ts";
import { sqlTypeName } from "../../../../types/schema-text.ts";
import { innerTypes, NULL, STRING } from "../../../../types/standard-types.ts";
import { eachRow, type HostFunction } from "../definition.ts";
import { type Reading, recordParser, type Settings } from "./records.ts";

/** Takes a whole text as one record, line breaks and all. A comment has no fields. */
function splitterOf(settings: Settings, { dialect }: CsvOptions): (text: string) => string[] {
  new Options(settings.options).refuse("maxColumns", "maxCharsPerColumn");
  if (dialect.unescapedQuoteHandling === "RAISE_ERROR") {
    throw notImplemented("RAISE_ERROR as the `unescapedQuoteHandling` of a function");
  }
  const tokenizer = new Tokenizer("a column", dialect, NO_LINE_END);
  return (text) => (text === "" || text[0] === dialect.comment ? [] : tokenizer.read(text, 0));
}

function columnConverter(type: DataType, { notation }: CsvOptions) {
  if (innerTypes(type).length === 0) return converterOf(new StructField("value", type), notation);
  const message = `A CSV field cannot hold "${sqlTypeName(type)}". Read it as a string.`;
  throw sparkError("UNSUPPORTED_DATATYPE", message, { as: "UnsupportedOperationException" });
}

export const fromCsv: HostFunction<Settings> = (settings, { returns }) => {
  const options = csvOptionsOf(settings);
  const split = splitterOf(settings, options);
  const readerOf = (stored: DataType) => {
    const converters = innerTypes(stored).map((type) => columnConverter(type, options));
    return (text: string): Reading => {
      const fields = split(text);
      const cells = converters.map((convert, at) => {
        const field = fields[at];
        return field === undefined || field === options.dialect.nullValue ? null : convert(field);
      });
      const fits = fields.length === cells.length && !cells.includes(undefined);
      return {
        cell: cells.map((cell) => cell ?? null),
        record: fields.length > 0 ? text.replace(/\r?\n$/, "") : null,
        fault: fits ? undefined : "WITHOUT_SUGGESTION",
      };
    };
  };
  return eachRow(recordParser(returns, options, readerOf));
};

export const schemaOfCsv: HostFunction<Settings> = (settings) => {
  const options = csvOptionsOf(settings);
  const [split, widen] = [splitterOf(settings, options), widening(options)];
  return eachRow((text: string) => {
    const types = split(text).map((field) => widen(NULL, field));
    if (types.length === 0) throw sparkError("CANNOT_BE_EMPTY", "The sample has no fields.");
    const fields = types.map(
      (type, at) => new StructField(`_c${at}`, type === NULL ? STRING : type),
    );
    return sqlTypeName(new StructType(fields));
  });
};

export const toCsv: HostFunction<Settings> = (settings, { args: [type = NULL] }) => {
  const write = csvRowWriter(innerTypes(type), settings);
  return eachRow((row: readonly Cell[]) => write(row) || null);
};
