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
