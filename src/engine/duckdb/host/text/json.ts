import { SparkException } from "../../../../errors/exceptions.ts";
import { excerpt } from "../../../../io/failures.ts";
import { jsonConverter } from "../../../../io/json/converters.ts";
import { jsonTyper, settledJsonType } from "../../../../io/json/inference.ts";
import { type JsonOptions, jsonOptionsOf } from "../../../../io/json/options.ts";
import { jsonWriter } from "../../../../io/json/writer.ts";
import { ArrayType, type DataType, StructType } from "../../../../types/data-type.ts";
import { JsonParser } from "../../../../types/json/parser.ts";
import { parseJsonPath, textAtPath } from "../../../../types/json/path.ts";
import { textOfJson } from "../../../../types/json/printer.ts";
import { JsonMembers } from "../../../../types/json/value.ts";
import { sqlTypeName } from "../../../../types/schema-text.ts";
import { NULL, STRING } from "../../../../types/standard-types.ts";
import { eachRow, type HostFunction, rowwise, withNulls } from "../definition.ts";
import { remembered } from "../remembered.ts";
import { type Reading, recordParser, type Settings } from "./records.ts";

function documentReader(
  type: DataType,
  options: JsonOptions,
): (text: string) => Reading | undefined {
  const [parser, convert] = [new JsonParser(options.syntax), jsonConverter(type, options)];
  const takesOneForMany = type.kind === "array" && type.elementType.kind === "struct";
  return (text) => {
    if (parser.isBlank(text)) return undefined;
    if (type.kind === "struct" && /^\s*\[/.test(text)) {
      return { cell: null, record: text, fault: "CANNOT_PARSE_JSON_ARRAYS_AS_STRUCTS" };
    }
    const value = parser.parse(text) ?? null;
    const verdict = { isMalformed: false };
    const cell =
      convert(takesOneForMany && value instanceof JsonMembers ? [value] : value, verdict) ?? null;
    const fits = cell !== null && !verdict.isMalformed;
    return { cell, record: text, fault: fits ? undefined : "WITHOUT_SUGGESTION" };
  };
}

export const fromJson: HostFunction<Settings> = (settings, { returns }) => {
  const options = jsonOptionsOf(settings);
  return eachRow(recordParser(returns, options, (type) => documentReader(type, options)));
};

export const toJson: HostFunction<Settings> = (settings, { args: [type = NULL] }) =>
  eachRow(jsonWriter(type, jsonOptionsOf(settings)));

export const schemaOfJson: HostFunction<Settings> = (settings) => {
  const options = jsonOptionsOf(settings);
  const [parser, typeOf] = [new JsonParser(options.syntax), jsonTyper(options)];
  return eachRow((text: string) => {
    const value = parser.isBlank(text) ? null : parser.parse(text);
    if (value === undefined) throw new SparkException(`The sample ${excerpt(text)} is not JSON.`);
    const type = typeOf(value);
    // Spark keeps an empty struct only as the document, or as its elements.
    const isStructs = type.kind === "array" && type.elementType.kind === "struct";
    const empty = type.kind === "struct" ? new StructType() : STRING;
    return sqlTypeName(
      settledJsonType(type, options) ?? (isStructs ? new ArrayType(new StructType()) : empty),
    );
  });
};

/** The functions without options read JSON as Hive does. */
const HIVE = new JsonParser({ allowSingleQuotes: true, allowUnquotedControlChars: true });

export const getJsonObject: HostFunction<unknown> = () => {
  const compile = remembered(parseJsonPath);
  return eachRow((text: string, pathText: string) => {
    const [document, path] = [HIVE.parse(text), compile(pathText)];
    return document === undefined || !path ? null : textAtPath(document, path);
  });
};

export const jsonArrayLength = rowwise((text: string) => {
  const value = HIVE.parse(text);
  return Array.isArray(value) ? value.length : null;
});

export const jsonObjectKeys = rowwise((text: string) => {
  const value = HIVE.parse(text);
  return value instanceof JsonMembers ? value.entries.map(([key]) => key) : null;
});

export const jsonTuple: HostFunction<unknown> = () =>
  withNulls(([text, ...keys]) => {
    const document = typeof text === "string" ? HIVE.parse(text) : undefined;
    const entries = document instanceof JsonMembers ? document.entries : [];
    return keys.map((key) => {
      const found = entries.findLast(([name, value]) => name === key && value !== null);
      return found ? textOfJson(found[1]) : null;
    });
  });
