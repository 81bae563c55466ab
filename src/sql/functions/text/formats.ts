import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";

/**
 * A number with commas between thousands, rounded half to even at `d` places.
 *
 * @example
 * F.format_number(F.lit(1234567.891), 2); // => 1,234,567.89
 */
export function format_number(col: ColumnOrName, d: Numeric): Column {
  return invoke("format_number", col, constant(d));
}

/**
 * Writes the columns into a format of Java's `String.format`.
 *
 * @example
 * F.format_string("%s-%03d", F.lit("row"), F.lit(7)); // => row-007
 */
export function format_string(format: string, ...cols: ColumnOrName[]): Column {
  return invoke("format_string", constant(format), ...cols);
}

/** Like `format_string`, with the format in a column. */
export function printf(format: ColumnOrName, ...cols: ColumnOrName[]): Column {
  return invoke("printf", format, ...cols);
}

/**
 * A number in a format of `to_number`, a date in a pattern, or bytes as `hex`, `base64` or `utf-8`.
 *
 * @example
 * F.to_char(F.lit(1250), F.lit("$9,999.00")); // => $1,250.00
 */
export function to_char(col: ColumnOrName, format: ColumnOrName): Column {
  return invoke("to_char", col, format);
}

/** Another name for `to_char`. */
export function to_varchar(col: ColumnOrName, format: ColumnOrName): Column {
  return invoke("to_varchar", col, format);
}

/**
 * Reads a decimal in a format of digits (`0`, `9`), `,`, `.`, `$` and a sign (`S`, `MI`, `PR`).
 *
 * @example
 * F.to_number(F.lit("<1,250.5>"), F.lit("9,999.99PR")); // => -1250.50
 */
export function to_number(col: ColumnOrName, format: ColumnOrName): Column {
  return invoke("to_number", col, format);
}

/** Like `to_number`, with null for text that does not fit the format. */
export function try_to_number(col: ColumnOrName, format: ColumnOrName): Column {
  return invoke("try_to_number", col, format);
}
