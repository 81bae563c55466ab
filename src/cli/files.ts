import { readdirSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { DataFrame } from "../sql/dataframe.ts";
import type { SparkSession } from "../sql/session.ts";
import type { Reading } from "./arguments.ts";
import { UsageError } from "./failure.ts";

/** A query string may follow in a URL. */
const EXTENSION = /\.(\w+?)(?:\.(?:gz|gzip|zstd?|deflate|bz2|lz4|snappy))?(?:\?[^/]*=.*)?$/i;

const FORMATS = new Map(
  Object.entries({
    csv: "csv",
    tsv: "csv",
    json: "json",
    jsonl: "json",
    ndjson: "json",
    parquet: "parquet",
    txt: "text",
    log: "text",
    libsvm: "libsvm",
    orc: "orc",
    avro: "avro",
  }),
);

/** Reads a file as somebody at a command line expects: by its extension, and CSV with a header and types. */
export function readFile(
  spark: SparkSession,
  path: string,
  { inputFormat, readerOptions }: Reading,
): Promise<DataFrame> {
  const extension = dataExtensionOf(path) ?? extensionInFolder(path);
  const format = inputFormat ?? FORMATS.get(extension ?? "");
  if (format === undefined) {
    const name = path.replace(/\?.*|(?<=\/\/)[^/]*@/g, "");
    const fault =
      name.includes("://") || statOf(path)
        ? "does not tell its format"
        : "names no file here, and no format";
    throw new UsageError(`"${name}" ${fault}. Give the format with --input, such as --input csv.`);
  }
  const reader = spark.read.format(format);
  if (format.toLowerCase() === "csv") reader.options({ header: true, inferSchema: true });
  // `sep` would win over a `delimiter` that the user gives.
  if (extension === "tsv") reader.option("delimiter", "\t");
  return reader.options(readerOptions).loadAsync(path);
}

/** Whether `word`, which a query has without quotes, is a file of data on this machine. */
export function isDataFile(word: string): boolean {
  return dataExtensionOf(word) !== undefined && statOf(word) !== undefined;
}

function dataExtensionOf(path: string): string | undefined {
  const extension = EXTENSION.exec(path)?.[1]?.toLowerCase();
  return FORMATS.has(extension ?? "") ? extension : undefined;
}

function extensionInFolder(path: string): string | undefined {
  if (!statOf(path)?.isDirectory()) return undefined;
  return readdirSync(path, { recursive: true, encoding: "utf8" })
    .filter((name) => !/^[._]/.test(basename(name)))
    .sort()
    .map(dataExtensionOf)
    .find(Boolean);
}

function statOf(path: string) {
  return statSync(path, { throwIfNoEntry: false });
}
