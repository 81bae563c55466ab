// Records of CSV or JSON that are the strings of a DataFrame, not the lines of a file.
import { sparkError } from "../errors/conditions.ts";
import type { ParsedTexts, TextsRequest } from "../plan/source.ts";
import { batchOf, type Cell } from "../types/cell.ts";
import { type DataType, StructField, StructType } from "../types/data-type.ts";
import { JsonParser } from "../types/json/parser.ts";
import { NULL, STRING } from "../types/standard-types.ts";
import { widening } from "./csv/inference.ts";
import { layoutOf } from "./csv/layout.ts";
import { csvOptionsOf } from "./csv/options.ts";
import { isRecordLine } from "./csv/records.ts";
import { checkHeader, rowReader } from "./csv/scan.ts";
import { columnNamesOf } from "./csv/schema.ts";
import { Tokenizer } from "./csv/tokenizer.ts";
import { excerpt } from "./failures.ts";
import { jsonOptionsOf } from "./json/options.ts";
import { RecordTypes } from "./json/record-types.ts";
import { jsonRowReader } from "./json/scan.ts";
import { checkSamplingRatio } from "./options.ts";
import { checkCorruptColumn, type Judge, type ParseMode } from "./parse-mode.ts";

const PLACE = "the DataFrame";

/** Unlike a scan of files, this checks every column, whichever a query goes on to use. */
export function parseTexts(request: TextsRequest): ParsedTexts {
  const given = request.schema === undefined ? undefined : StructType.fromJson(request.schema);
  if (!given) checkSamplingRatio(request);
  const [schema, rows] = (request.format === "json" ? parseJson : parseCsv)(request, given);
  return { schema: schema.toNullable().jsonValue(), batch: batchOf(rows, schema.length) };
}

function parseJson(request: TextsRequest, given: StructType | undefined): [StructType, Cell[][]] {
  const options = jsonOptionsOf(request);
  const parser = new JsonParser(options.syntax);
  const records = request.texts
    .filter((text) => text === null || !parser.isBlank(text))
    .map((text) => ({ text: text ?? "{}", value: parser.parse(text ?? "{}") }));
  const types = new RecordTypes(options);
  for (const { text, value } of given ? [] : records) types.take(PLACE, text, value);
  const schema = given ?? types.schema();
  checkCorruptColumn(schema, options);
  const rowsOf = jsonRowReader(schema.fields, options, judgeOf(options));
  return [schema, records.flatMap(({ text, value }) => rowsOf(PLACE, text, value, undefined))];
}

function parseCsv(request: TextsRequest, given: StructType | undefined): [StructType, Cell[][]] {
  const options = csvOptionsOf(request);
  const { dialect, inferSchema, enforceSchema } = options;
  const tokenizer = new Tokenizer(PLACE, dialect);
  const all = request.texts.flatMap((text) =>
    text !== null && isRecordLine(text, dialect) ? { text, fields: tokenizer.read(text, 0) } : [],
  );
  const [first] = all;
  const records = dialect.header ? all.filter(({ text }) => text !== first?.text) : all;
  const widen = widening(options);
  const names = columnNamesOf(first?.fields ?? [], dialect, request.caseSensitive);
  const inferred = names.map((name, at) => {
    const seen = inferSchema && !given ? records.map(({ fields }) => fields[at] ?? "") : [];
    const type = seen.reduce<DataType>((soFar, text) => widen(soFar, text), NULL);
    return new StructField(name, type === NULL ? STRING : type);
  });
  const schema = given ?? new StructType(inferred);
  checkCorruptColumn(schema, options);
  const layout = layoutOf(schema, options, [...schema.fields.keys()], undefined);
  if (first && dialect.header && !enforceSchema)
    checkHeader(first, PLACE, layout, request.caseSensitive);
  const rows = records.map(rowReader(PLACE, layout, judgeOf(options)));
  return [schema, rows.filter((row) => row !== undefined)];
}

function judgeOf({ mode }: ParseMode): Judge {
  return {
    keeps(_, text) {
      if (mode !== "FAILFAST") return mode === "PERMISSIVE";
      throw sparkError(
        "MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION",
        `${excerpt(text)} does not fit the schema. With the mode PERMISSIVE, what does not fit becomes null.`,
      );
    },
  };
}
