import type { Column, ColumnOrName } from "../../column.ts";
import { invoke } from "../invoke.ts";

/**
 * The values of the text nodes or attributes that a constant XPath 1.0 expression selects.
 *
 * @example
 * F.xpath(F.lit('<bag><tea g="50"/><tea g="80"/></bag>'), F.lit("//@g")); // => [50, 80]
 */
export function xpath(xml: ColumnOrName, path: ColumnOrName): Column {
  return invoke("xpath", xml, path);
}

/** What an XPath expression gives, as text. */
export function xpath_string(xml: ColumnOrName, path: ColumnOrName): Column {
  return invoke("xpath_string", xml, path);
}

/** Whether an XPath expression holds, or selects anything. */
export function xpath_boolean(xml: ColumnOrName, path: ColumnOrName): Column {
  return invoke("xpath_boolean", xml, path);
}

/** What an XPath expression gives, as a double. It is NaN for what is no number. */
export function xpath_double(xml: ColumnOrName, path: ColumnOrName): Column {
  return invoke("xpath_double", xml, path);
}

/** Another name for `xpath_double`. */
export function xpath_number(xml: ColumnOrName, path: ColumnOrName): Column {
  return invoke("xpath_number", xml, path);
}

/** Like `xpath_double`, as a float. */
export function xpath_float(xml: ColumnOrName, path: ColumnOrName): Column {
  return invoke("xpath_float", xml, path);
}

/** What an XPath expression gives, as a bigint. It is 0 for what is no number. */
export function xpath_long(xml: ColumnOrName, path: ColumnOrName): Column {
  return invoke("xpath_long", xml, path);
}

/** Like `xpath_long`, as an int. */
export function xpath_int(xml: ColumnOrName, path: ColumnOrName): Column {
  return invoke("xpath_int", xml, path);
}

/** Like `xpath_long`, as a smallint. */
export function xpath_short(xml: ColumnOrName, path: ColumnOrName): Column {
  return invoke("xpath_short", xml, path);
}
