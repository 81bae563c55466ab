import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { invoke } from "../invoke.ts";
import { ifGiven } from "./arguments.ts";

/**
 * The PROTOCOL, AUTHORITY, USERINFO, HOST, FILE, PATH, REF or QUERY of a URL, or one `key` of that.
 *
 * @example
 * F.parse_url(F.lit("/find?q=tea&n=2"), F.lit("QUERY"), F.lit("q")); // => tea
 */
export function parse_url(
  url: ColumnOrName,
  partToExtract: ColumnOrName,
  ...options: Optionals<{ key?: ColumnOrName }, ["key"]>
): Column {
  const { key } = readOptionals("parse_url", ["key"], options);
  return invoke("parse_url", url, partToExtract, ...ifGiven(key));
}

/** Like `parse_url`, with null for a malformed URL. */
export function try_parse_url(
  url: ColumnOrName,
  partToExtract: ColumnOrName,
  ...options: Optionals<{ key?: ColumnOrName }, ["key"]>
): Column {
  const { key } = readOptionals("try_parse_url", ["key"], options);
  return invoke("try_parse_url", url, partToExtract, ...ifGiven(key));
}

/**
 * The text as a form sends it.
 *
 * @example
 * F.url_encode(F.lit("a b&c")); // => a+b%26c
 */
export function url_encode(str: ColumnOrName): Column {
  return invoke("url_encode", str);
}

/** Undoes `url_encode`. */
export function url_decode(str: ColumnOrName): Column {
  return invoke("url_decode", str);
}

/** Like `url_decode`, with null for malformed text. */
export function try_url_decode(str: ColumnOrName): Column {
  return invoke("try_url_decode", str);
}
