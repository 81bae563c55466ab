import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";
import { ifGiven } from "./arguments.ts";

/**
 * The bytes of text in US-ASCII, ISO-8859-1, UTF-8, UTF-16, UTF-16BE, UTF-16LE or UTF-32.
 *
 * @example
 * F.encode(F.lit("é"), "ISO-8859-1"); // => [E9]
 */
export function encode(col: ColumnOrName, charset: string): Column {
  return invoke("encode", col, constant(charset));
}

/** The text that bytes spell in one of the character sets of `encode`. */
export function decode(col: ColumnOrName, charset: string): Column {
  return invoke("decode", col, constant(charset));
}

/** Bytes as base64 text, in lines of 76 characters. */
export function base64(col: ColumnOrName): Column {
  return invoke("base64", col);
}

/** The bytes that base64 text spells. */
export function unbase64(col: ColumnOrName): Column {
  return invoke("unbase64", col);
}

/** Bytes as base32 text. */
export function to_base32(col: ColumnOrName): Column {
  return invoke("to_base32", col);
}

/** The bytes that base32 text spells. */
export function from_base32(col: ColumnOrName): Column {
  return invoke("from_base32", col);
}

/**
 * A whole number, bytes, or the bytes of text, in hexadecimal digits.
 *
 * @example
 * F.hex(F.lit(255)); // => FF
 */
export function hex(col: ColumnOrName): Column {
  return invoke("hex", col);
}

/** The bytes that hexadecimal digits spell, or null for other text. */
export function unhex(col: ColumnOrName): Column {
  return invoke("unhex", col);
}

/**
 * Bytes from text in the format `hex`, which is the default, `base64` or `utf-8`.
 *
 * @example
 * F.to_binary(F.lit("AQI="), F.lit("base64")); // => [01 02]
 */
export function to_binary(
  col: ColumnOrName,
  ...options: Optionals<{ format?: ColumnOrName }, ["format"]>
): Column {
  const { format } = readOptionals("to_binary", ["format"], options);
  return invoke("to_binary", col, ...ifGiven(format));
}

/** Like `to_binary`, with null for malformed text. */
export function try_to_binary(
  col: ColumnOrName,
  ...options: Optionals<{ format?: ColumnOrName }, ["format"]>
): Column {
  const { format } = readOptionals("try_to_binary", ["format"], options);
  return invoke("try_to_binary", col, ...ifGiven(format));
}

/** Whether the bytes are well-formed UTF-8. */
export function is_valid_utf8(str: ColumnOrName): Column {
  return invoke("is_valid_utf8", str);
}

/** The text, with U+FFFD for bytes that are not UTF-8. */
export function make_valid_utf8(str: ColumnOrName): Column {
  return invoke("make_valid_utf8", str);
}

/** The text, or an error if its bytes are not UTF-8. */
export function validate_utf8(str: ColumnOrName): Column {
  return invoke("validate_utf8", str);
}

/** The text, or null if its bytes are not UTF-8. */
export function try_validate_utf8(str: ColumnOrName): Column {
  return invoke("try_validate_utf8", str);
}
