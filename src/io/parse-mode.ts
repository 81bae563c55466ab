import { sparkError } from "../errors/conditions.ts";
import type { Source } from "../plan/source.ts";
import { type StructField, StructType } from "../types/data-type.ts";
import { contentFailure, excerpt } from "./failures.ts";
import { notify } from "./notices.ts";
import type { Options } from "./options.ts";

/** What becomes of a record that does not fit the schema. */
export interface ParseMode {
  readonly mode: "PERMISSIVE" | "DROPMALFORMED" | "FAILFAST";
  /** The column that gets its text, if the schema has one of that name. */
  readonly corruptColumn: string;
}

/** Spark takes a mode that it does not know for the default. */
export function parseModeOf(options: Options): ParseMode {
  const mode = options.text("mode")?.toUpperCase();
  return {
    mode: mode === "DROPMALFORMED" || mode === "FAILFAST" ? mode : "PERMISSIVE",
    corruptColumn: options.text("columnNameOfCorruptRecord") ?? "_corrupt_record",
  };
}

export function checkCorruptColumn({ fields }: StructType, { corruptColumn }: ParseMode): void {
  if (fields.every(({ name, dataType }) => name !== corruptColumn || dataType.kind === "string"))
    return;
  const message = `The column \`${corruptColumn}\` takes malformed records, so make it a string.`;
  throw sparkError("INVALID_CORRUPT_RECORD_TYPE", message);
}

export function checkMoreThanCorruptColumn(
  wanted: readonly StructField[],
  { corruptColumn }: ParseMode,
): void {
  if (wanted.length !== 1 || wanted[0]?.name !== corruptColumn) return;
  throw sparkError(
    "UNSUPPORTED_FEATURE.QUERY_ONLY_CORRUPT_RECORD_COLUMN",
    `A query cannot use \`${corruptColumn}\` alone, as only the columns in use are checked. ` +
      "Select the others too, or cache the DataFrame first. If it has no others, no record is sound.",
  );
}

/** Applies the mode to the records that do not fit the schema. */
export interface Judge {
  /** Whether the record `text` of `place` still gives a row. */
  keeps(place: string, text: string): boolean;
}

/** The judge of one scan of files. */
export class Misfits implements Judge {
  readonly #mode: ParseMode["mode"];
  #isToBeMentioned: boolean;

  /** A user who has a column for such records will see them there. */
  constructor(source: Source, { mode, corruptColumn }: ParseMode) {
    const { names } = StructType.fromJson(source.schema);
    this.#mode = mode;
    this.#isToBeMentioned = source.detects && !names.includes(corruptColumn);
  }

  keeps(file: string, text: string): boolean {
    if (this.#mode === "DROPMALFORMED") return false;
    if (this.#mode === "FAILFAST") {
      const advice = "With the mode PERMISSIVE, what does not fit becomes null.";
      throw contentFailure(file, `The record ${excerpt(text)} does not fit the schema. ${advice}`);
    }
    if (this.#isToBeMentioned) notifyOfMisfit(file, `the record ${excerpt(text)}`);
    this.#isToBeMentioned = false;
    return true;
  }
}

export function notifyOfMisfit(file: string, what: string): void {
  notify(
    `${file}: ${what} does not fit the schema. What does not fit becomes NULL or is left out, ` +
      'as in Spark. Set mode: "FAILFAST" to stop instead.',
  );
}
