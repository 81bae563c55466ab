import { notImplemented, sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
import type { SourceFormat } from "./source.ts";

const FORMATS: readonly SourceFormat[] = ["csv", "json", "libsvm", "parquet", "text"];
const OTHER_SPARK_FORMATS = ["avro", "binaryfile", "image", "jdbc", "noop", "orc", "xml"];

/** The format that the embedded engine knows by the name `given`. */
export function formatNamed(given: string, use: "Reading" | "Writing"): SourceFormat {
  // The class and package names under which older programs ask for the built-in formats.
  const name = given
    .toLowerCase()
    .replace(/^(?:com\.databricks\.spark|org\.apache\.spark\.sql)\./, "");
  const format = FORMATS.find((known) => known === name);
  if (format) return format;
  if (OTHER_SPARK_FORMATS.includes(name)) throw notImplemented(`${use} the format ${name}`);
  throw sparkError(
    "DATA_SOURCE_NOT_FOUND",
    `There is no format "${given}". ${suggest(name, FORMATS)}`,
  );
}
