import { expectText } from "../../calls/arguments.ts";
import { Column, type ColumnOrName, type ColumnOrValue } from "../column.ts";
import { columnOrName } from "../contents.ts";
import { constant, invoke } from "./invoke.ts";

/** The column with this name. A dot leads into a struct or follows an alias, unless it is in backticks. */
export function col(col: string): Column {
  return new Column(columnOrName(expectText(col, "col")));
}

/** Another name for `col`. */
export const column = col;

/** A constant. A whole number is an integer, unless it is written as `float(2)`. */
export function lit(col: ColumnOrValue | readonly ColumnOrValue[]): Column {
  return constant(col);
}

/** A sort key: ascending, nulls first. */
export function asc(col: ColumnOrName): Column {
  return new Column(columnOrName(col)).asc();
}

/** A sort key: ascending, nulls first. */
export function asc_nulls_first(col: ColumnOrName): Column {
  return new Column(columnOrName(col)).asc_nulls_first();
}

/** A sort key: ascending, nulls last. */
export function asc_nulls_last(col: ColumnOrName): Column {
  return new Column(columnOrName(col)).asc_nulls_last();
}

/** A sort key: descending, nulls last. */
export function desc(col: ColumnOrName): Column {
  return new Column(columnOrName(col)).desc();
}

/** A sort key: descending, nulls first. */
export function desc_nulls_first(col: ColumnOrName): Column {
  return new Column(columnOrName(col)).desc_nulls_first();
}

/** A sort key: descending, nulls last. */
export function desc_nulls_last(col: ColumnOrName): Column {
  return new Column(columnOrName(col)).desc_nulls_last();
}

/**
 * The type of a column, as DDL text.
 *
 * @example
 * F.typeof(F.array(F.lit(1.5))); // => array<double>
 */
function typeOf(col: ColumnOrName): Column {
  return invoke("typeof", col);
}

export { typeOf as typeof };

/** A vector or a matrix as the struct that stores it. */
export function unwrap_udt(col: ColumnOrName): Column {
  return invoke("unwrap_udt", col);
}

/**
 * In a rollup, a cube or grouping sets: 1 where the row sums over this key, and 0 where it is grouped by it.
 *
 * @example
 * staff.rollup("team").agg(F.grouping("team"), F.sum("pay"));
 */
export function grouping(col: ColumnOrName): Column {
  return invoke("grouping", col);
}

/** The bits of `grouping` for all the keys, with the last key's lowest. */
export function grouping_id(...cols: ColumnOrName[]): Column {
  return invoke("grouping_id", ...cols);
}
