import { sparkError } from "../errors/conditions.ts";
import { systemCodeOf } from "../errors/system-code.ts";
import type { ReadRequest } from "../plan/source.ts";
import type { StructField } from "../types/data-type.ts";

export function noFilesToInferFrom({ format, paths }: ReadRequest): Error {
  return sparkError(
    "UNABLE_TO_INFER_SCHEMA",
    `There is no ${format} file in [${paths.join(", ")}] to take a schema from. Give a schema, ` +
      "or set recursiveFileLookup to look into subfolders. Names that begin with _ or . are skipped.",
  );
}

export function unsupportedColumn(format: string, { name, dataType }: StructField): Error {
  return sparkError(
    "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
    `A ${format} file cannot hold the column \`${name}\` of type ${dataType.simpleString()}. ` +
      "Read it as a string, and convert it afterwards.",
  );
}

/** The error for a file that the system or a decoder could not read. */
export function readFailure(file: string, cause: unknown): Error {
  if (systemCodeOf(cause) === "ENOENT") {
    const message = `The file ${file} is no longer there. Read the path again for a new DataFrame.`;
    return sparkError("FAILED_READ_FILE.FILE_NOT_EXIST", message, { cause });
  }
  const reason = cause instanceof Error ? cause.message : String(cause);
  const message = `The file ${file} could not be read (${reason}). Check that it is whole and readable.`;
  return sparkError("FAILED_READ_FILE.NO_HINT", message, { cause });
}

/** The error for a file whose content breaks the rules that the user set. */
export function contentFailure(file: string, problem: string): Error {
  return sparkError("FAILED_READ_FILE.NO_HINT", `The file ${file} could not be read. ${problem}`);
}

/** The start of a record, in quotes, for a message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 120 ? `${text.slice(0, 117)}...` : text);
}
