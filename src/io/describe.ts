import { notImplemented, sparkError } from "../errors/conditions.ts";
import { formatNamed } from "../plan/formats.ts";
import { nameKey } from "../plan/names.ts";
import type { ReadRequest, Source, SourceFile, SourceFormat } from "../plan/source.ts";
import { type DataType, StructType } from "../types/data-type.ts";
import { DEEPEST_TYPE } from "../types/ddl.ts";
import { innerTypes } from "../types/standard-types.ts";
import { fileFilter } from "./file-filter.ts";
import { type Describer, inReadingOrder, isDetected } from "./format.ts";
import { listFiles } from "./listing.ts";
import { Options } from "./options.ts";
import { discoverPartitions } from "./partitions.ts";
import { gauged } from "./read-progress.ts";
import { runSteps } from "./steps.ts";
import { withoutSecrets } from "./storage/addresses.ts";
import type { Access } from "./storage/locate.ts";
import { withoutStorageSettings } from "./storage/settings.ts";

const DESCRIBERS: Readonly<Record<SourceFormat, () => Promise<Describer>>> = {
  csv: async () => (await import("./csv/schema.ts")).describeCsv,
  json: async () => (await import("./json/schema.ts")).describeJson,
  libsvm: async () => (await import("./libsvm.ts")).describeLibsvm,
  parquet: async () => (await import("./parquet/schema.ts")).describeParquet,
  text: async () => (await import("./text.ts")).describeText,
};

/** Lists the files of a request, checks its options and finds its schema, without blocking. */
export async function describeSource(asked: ReadRequest, access: Access): Promise<Source> {
  const request = {
    ...asked,
    paths: asked.paths.map(withoutSecrets),
    options: withoutStorageSettings(asked.options),
  };
  const { options, timeZone, caseSensitive, detects } = request;
  const keyOf = (name: string) => nameKey(name, { caseSensitive });
  const format = formatNamed(request.format, "Reading");
  const given = request.schema === undefined ? undefined : StructType.fromJson(request.schema);
  const isWanted = fileFilter(request);
  const listing = await listFiles(asked.paths, new Options(asked.options), access);
  const { columns, files: found } = discoverPartitions(listing, request, given);
  const listed = found.filter(isWanted);
  // Spark takes the schema of Parquet from the first file by name.
  if (format === "parquet") listed.sort((a, b) => (a.address < b.address ? -1 : 1));
  const opened = filesOpenedFor(format, request, listed).map(({ path }) => path);
  await access.mirror.fetch(opened, access.signal);
  const inFolders = new Set(columns.names.map(keyOf));
  const describe = await DESCRIBERS[format]();
  const description = describe(
    request,
    listed.map(({ path, size, partition }) => ({ path, size, partition })),
    given && new StructType(given.fields.filter(({ name }) => !inFolders.has(keyOf(name)))),
  );
  const { schema, files } = await runSteps(gauged(description, listed), access.signal);
  checkDepth(schema);
  for (const struct of [schema, columns]) checkNamesDiffer(struct, keyOf);
  return {
    format,
    files: inReadingOrder(files),
    options,
    schema: schema.toNullable().jsonValue(),
    partitionColumns: columns.toNullable().jsonValue(),
    timeZone,
    caseSensitive,
    detects,
  };
}

/** The files that finding the schema may open. Other remote ones wait for a query that needs them. */
function filesOpenedFor(
  format: SourceFormat,
  request: ReadRequest,
  files: SourceFile[],
): SourceFile[] {
  const options = new Options(request.options);
  if (format === "text") return [];
  if (request.schema !== undefined)
    return format === "csv" || format === "json"
      ? files.filter((file) => isDetected(request, file))
      : [];
  const opensAll = options.flag("mergeSchema") || options.flag("ignoreCorruptFiles");
  return format !== "parquet" || opensAll ? files : files.slice(0, 1);
}

function checkDepth({ fields }: StructType): void {
  const depthOf = (type: DataType): number =>
    innerTypes(type).reduce((deepest, inner) => Math.max(deepest, 1 + depthOf(inner)), 0);
  const deep = fields.find(({ dataType }) => depthOf(dataType) > DEEPEST_TYPE);
  if (!deep) return;
  throw notImplemented(
    `Reading \`${deep.name}\`, which nests more than ${DEEPEST_TYPE} deep,`,
    "Give a schema without it, or in JSON with it as a string.",
  );
}

function checkNamesDiffer(type: DataType, keyOf: (name: string) => string): void {
  const seen = new Set<string>();
  for (const name of type.kind === "struct" ? type.names : []) {
    if (seen.has(keyOf(name))) {
      const message = `Two columns are called \`${name}\`. Give a schema whose names all differ.`;
      throw sparkError("COLUMN_ALREADY_EXISTS", message);
    }
    seen.add(keyOf(name));
  }
  for (const inner of innerTypes(type)) checkNamesDiffer(inner, keyOf);
}
