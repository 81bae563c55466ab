import { notImplemented, sparkError } from "../../errors/conditions.ts";
import { AnalysisException, IllegalArgumentException } from "../../errors/exceptions.ts";
import type { Source, SourceFormat } from "../../plan/source.ts";
import type { DataType, StructType } from "../../types/data-type.ts";
import { hasPart, innerTypes } from "../../types/standard-types.ts";
import { csvOptionsOf } from "../csv/options.ts";
import { encodingNamed } from "../encoding.ts";
import { Options } from "../options.ts";

/** How the files of a write are encoded and named. */
export interface FileLayout {
  readonly format: SourceFormat;
  /** By DuckDB's name for it. */
  readonly codec: string;
  /** With the codec's part, as in `.csv.gz`. */
  readonly extension: string;
  readonly encoding: string;
  readonly lineSep: string;
}

/** What each codec adds to a file's name. Those with `undefined` are Spark's alone. */
type Codecs = Readonly<Record<string, string | undefined>>;
const TEXT_CODECS: Codecs = {
  ...{ none: "", uncompressed: "", gzip: ".gz", zstd: ".zst" },
  ...{ bzip2: undefined, deflate: undefined, lz4: undefined, snappy: undefined },
};
const PARQUET_CODECS: Codecs = {
  ...{ none: "", uncompressed: "", snappy: ".snappy", gzip: ".gz", zstd: ".zstd" },
  ...{ lz4_raw: ".lz4raw", brotli: undefined, lz4: undefined, lzo: undefined },
};

/** Checks that `format` can hold `schema`, and fills in Spark's defaults for its options. */
export function fileLayoutOf(
  format: SourceFormat,
  schema: StructType,
  source: Pick<Source, "options" | "timeZone">,
): FileLayout {
  checkSchema(format, schema);
  const options = new Options(source.options);
  const plain = { format, encoding: "utf-8", lineSep: "\n" } as const;
  if (format === "libsvm") return { ...plain, codec: "uncompressed", extension: ".libsvm" };
  if (format === "parquet") {
    const [codec, mark] = codecOf(options.text("compression") ?? "snappy", PARQUET_CODECS);
    return { ...plain, codec, extension: `${mark}.parquet` };
  }
  const given = options.text("compression") ?? (format === "csv" && options.text("codec"));
  const [codec, mark] = codecOf(given || "none", TEXT_CODECS);
  const lineSep =
    (format === "csv" ? csvOptionsOf(source).dialect.lineSep : options.lineSep()) ?? "\n";
  const encoding = encodingNamed(options.text("encoding") ?? options.text("charset") ?? "utf-8");
  if (encoding === "utf-32") throw notImplemented("Writing UTF-32", "Write UTF-8 or UTF-16.");
  if (format === "text") {
    if (encoding !== "utf-8" && options.lineSep())
      throw notImplemented("A `lineSep` in an encoding other than UTF-8");
    return { ...plain, codec, lineSep, extension: `.txt${mark}` };
  }
  if (encoding !== "utf-8" && codec === "zstd")
    throw notImplemented("zstd with an encoding other than UTF-8", "Use gzip.");
  const extension = format === "csv" ? (options.text("extension") ?? format) : format;
  if (!/^[\w.-]+$/.test(extension))
    throw new IllegalArgumentException(
      `The \`extension\` "${extension}" cannot end a file's name.`,
    );
  return { format, codec, encoding, lineSep, extension: `.${extension}${mark}` };
}

function codecOf(given: string, codecs: Codecs): [codec: string, mark: string] {
  const name = given.replace(/^org\.apache\.hadoop\.io\.compress\.(\w+)Codec$/, "$1").toLowerCase();
  const mark = Object.hasOwn(codecs, name) ? codecs[name] : null;
  if (typeof mark === "string") return [mark ? name : "uncompressed", mark];
  const advice = `Use one of ${Object.keys(codecs)
    .filter((key) => codecs[key] !== undefined)
    .join(", ")}.`;
  if (mark === undefined) throw notImplemented(`Writing with the codec ${name}`, advice);
  throw sparkError(
    "CODEC_NOT_AVAILABLE.WITH_AVAILABLE_CODECS_SUGGESTION",
    `There is no codec "${given}". ${advice}`,
  );
}

function checkSchema(format: SourceFormat, schema: StructType): void {
  if (hasPart(schema, (type) => type.kind === "struct" && type.length === 0)) {
    const message = `A ${format} file cannot hold a row or a struct without fields.`;
    throw sparkError("EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE", message);
  }
  const refused = schema.fields.find(({ dataType }) =>
    hasPart(dataType, (type) => !holds(format, type)),
  );
  if (refused) {
    throw sparkError(
      "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
      `A ${format} file cannot hold the column \`${refused.name}\` of type ${refused.dataType.simpleString()}. Cast it to a string first.`,
    );
  }
  if (format === "text" && schema.length > 1) {
    const message = `A text file has one column, not ${schema.length}. Join them with concat_ws().`;
    throw new AnalysisException(message);
  }
  const kinds = schema.fields.map(({ dataType }) => dataType.kind).join();
  if (format === "libsvm" && kinds !== "double,vector") {
    const message = `A libsvm file holds a double and a vector, not ${schema.simpleString()}.`;
    throw new AnalysisException(message);
  }
}

function holds(format: SourceFormat, type: DataType): boolean {
  if (format === "text") return type.kind === "string";
  if (format === "csv" && (type.kind === "void" || innerTypes(type).length > 0)) return false;
  return type.kind !== "interval";
}
