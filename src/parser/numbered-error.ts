import { exceptionOf } from "../errors/conditions.ts";

/** An error of syntax that Spark has numbered, and not yet named. */
export function numberedError(number: string, message: string): Error {
  return exceptionOf("ParseException", message, { condition: `_LEGACY_ERROR_TEMP_${number}` });
}
