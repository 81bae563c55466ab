import { notImplemented, sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
import type { ReadRequest, Source, SourceFormat } from "../plan/source.ts";
import { StructType } from "../types/data-type.ts";
import { csvSchemaOf } from "./csv/schema.ts";
import { inNameOrder, inReadingOrder, type ListedFile, listFiles } from "./listing.ts";
import { Options } from "./options.ts";
import { runSteps } from "./steps.ts";
import { withoutSecrets } from "./storage/addresses.ts";
import type { Access } from "./storage/locate.ts";
import { withoutStorageSettings } from "./storage/settings.ts";
import { textSchemaOf } from "./text.ts";

const FORMATS: readonly SourceFormat[] = ["csv", "parquet", "text"];
const OTHER_SPARK_FORMATS = ["avro", "binaryfile", "image", "jdbc", "json", "libsvm", "orc", "xml"];

/** Lists the files of a request, checks its options and finds its schema, without blocking. */
export async function describeSource(given: ReadRequest, access: Access): Promise<Source> {
  const request = {
    ...given,
    paths: given.paths.map(withoutSecrets),
    options: withoutStorageSettings(given.options),
  };
  const { options, timeZone, caseSensitive } = request;
  const format = formatNamed(request.format);
  const files = await listFiles(given.paths, new Options(options), access);
  await access.mirror.fetch(filesOpenedFor(format, request, files), access.signal);
  const schema = (await schemaOf(format, request, files, access.signal)).toNullable();
  checkNamesDiffer(schema.names, caseSensitive);
  return {
    format,
    files: inReadingOrder(files),
    options,
    schema: schema.jsonValue(),
    timeZone,
    caseSensitive,
  };
}

/** The files that finding the schema may open. Other remote ones wait for a query that needs them. */
function filesOpenedFor(
  format: SourceFormat,
  { schema, options }: ReadRequest,
  files: readonly ListedFile[],
): string[] {
  if (format !== "parquet") return files.map(({ path }) => path);
  if (schema !== undefined) return [];
  return inNameOrder(files).slice(0, new Options(options).flag("mergeSchema") ? undefined : 1);
}

async function schemaOf(
  format: SourceFormat,
  request: ReadRequest,
  files: readonly ListedFile[],
  signal: AbortSignal | undefined,
): Promise<StructType> {
  const given = request.schema === undefined ? undefined : StructType.fromJson(request.schema);
  switch (format) {
    case "csv":
      return runSteps(csvSchemaOf(request, files, given), signal);
    case "parquet": {
      const { parquetSchemaOf } = await import("./parquet/schema.ts");
      return runSteps(parquetSchemaOf(request, files, given), signal);
    }
    case "text":
      return textSchemaOf(request, given);
  }
}

function formatNamed(given: string): SourceFormat {
  // The class and package names under which older programs ask for the built-in formats.
  const name = given
    .toLowerCase()
    .replace(/^(?:com\.databricks\.spark|org\.apache\.spark\.sql)\./, "");
  const format = FORMATS.find((known) => known === name);
  if (format) return format;
  if (OTHER_SPARK_FORMATS.includes(name)) throw notImplemented(`Reading the format ${name}`);
  throw sparkError(
    "DATA_SOURCE_NOT_FOUND",
    `There is no format "${given}". ${suggest(name, FORMATS)}`,
  );
}

function checkNamesDiffer(names: readonly string[], caseSensitive: boolean): void {
  const seen = new Set<string>();
  for (const name of names) {
    const key = caseSensitive ? name : name.toLowerCase();
    if (seen.has(key)) {
      const message = `Two columns are called \`${name}\`. Give a schema whose names all differ.`;
      throw sparkError("COLUMN_ALREADY_EXISTS", message);
    }
    seen.add(key);
  }
}
