import type { ReadRequest, SourceFile } from "../../plan/source.ts";
import { type DataType, StructField, StructType } from "../../types/data-type.ts";
import { NULL, STRING } from "../../types/standard-types.ts";
import { noFilesToInferFrom } from "../failures.ts";
import { type Describer, inReadingOrder } from "../format.ts";
import { checkCorruptColumn } from "../parse-mode.ts";
import type { Steps } from "../steps.ts";
import { converterOf } from "./converters.ts";
import { widening } from "./inference.ts";
import { type CsvOptions, csvOptionsOf, type Dialect } from "./options.ts";
import { type CsvRecord, firstRecordOf, recordsOf } from "./records.ts";
import { inferIfPlain } from "./survey.ts";

export const describeCsv: Describer = function* (request, files, given) {
  return { schema: yield* csvSchemaOf(request, files, given), files };
};

/** The given schema once it is checked, or else the one that the files suggest. */
function* csvSchemaOf(
  request: ReadRequest,
  files: readonly SourceFile[],
  given: StructType | undefined,
): Steps<StructType> {
  const options = csvOptionsOf(request);
  if (given) return checked(given, options);
  if (files.length === 0) throw noFilesToInferFrom(request);
  const { dialect } = options;
  const paths = (dialect.multiLine ? files : inReadingOrder(files)).map(({ path }) => path);
  const first = firstRecordAmong(paths, dialect);
  if (!first) return new StructType();
  let types: readonly DataType[] = first.fields.map(() => NULL);
  // Spark infers from no line that equals the header, wherever it stands.
  const header = dialect.header ? first.text : undefined;
  for (const file of options.inferSchema ? paths : []) {
    types =
      (yield* inferIfPlain(file, types, header, options)) ??
      (yield* infer(file, types, header, options));
  }
  const fields = columnNamesOf(first.fields, dialect, request.caseSensitive).map((name, index) => {
    const type = types[index] ?? NULL;
    return new StructField(name, type === NULL ? STRING : type);
  });
  return new StructType(fields);
}

function checked(schema: StructType, options: CsvOptions): StructType {
  checkCorruptColumn(schema, options);
  for (const field of schema.fields) converterOf(field, options.notation);
  return schema;
}

function firstRecordAmong(files: readonly string[], dialect: Dialect): CsvRecord | undefined {
  for (const file of files) {
    const record = firstRecordOf(file, dialect);
    if (record) return record;
  }
  return undefined;
}

function* infer(
  file: string,
  soFar: readonly DataType[],
  header: string | undefined,
  options: CsvOptions,
): Steps<DataType[]> {
  const { dialect } = options;
  const widen = widening(options);
  const types = [...soFar];
  let isFirst = true;
  for (const records of recordsOf(file, dialect)) {
    for (const { text, fields } of records) {
      const isHeader = dialect.multiLine ? dialect.header && isFirst : text === header;
      isFirst = false;
      if (isHeader) continue;
      types.forEach((type, index) => {
        types[index] = widen(type, fields[index] ?? "");
      });
    }
    yield;
  }
  return types;
}

/** A blank name becomes `_c` and its position. A repeated one gets its position appended. */
function columnNamesOf(
  fields: readonly string[],
  { header, nullValue }: Dialect,
  caseSensitive: boolean,
): string[] {
  const keyOf = (name: string) => (caseSensitive ? name : name.toLowerCase());
  const counts = new Map<string, number>();
  for (const key of fields.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return fields.map((name, index) => {
    if (!header || name === "" || name === nullValue) return `_c${index}`;
    return counts.get(keyOf(name)) === 1 ? name : `${name}${index}`;
  });
}
