import { type Rest, restOf } from "../../calls/arguments.ts";
import { type Optionals, readOptionals } from "../../calls/optionals.ts";
import type { Column, ColumnOrName, ColumnOrValue } from "../column.ts";
import { expressionOf } from "../contents.ts";
import { constant, invoke } from "./invoke.ts";

/**
 * `value` where `condition` holds. Go on with `.when` and `.otherwise`.
 *
 * @example
 * F.when(F.col("pay").gte(50), "top").when(F.col("pay").gte(30), "mid").otherwise("low");
 */
export function when(condition: Column, value: ColumnOrValue): Column {
  expressionOf(condition, "condition");
  return invoke("when", condition, constant(value));
}

/** The first value that is not null. */
export function coalesce(...cols: Rest<ColumnOrName>): Column {
  return invoke("coalesce", ...restOf(cols));
}

/** `col1`, or `col2` where that is NaN. */
export function nanvl(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("nanvl", col1, col2);
}

/** Whether the value is NaN. A null is not. */
export function isnan(col: ColumnOrName): Column {
  return invoke("isnan", col);
}

/** Whether the value is null. */
export function isnull(col: ColumnOrName): Column {
  return invoke("isnull", col);
}

/** Whether the value is not null. */
export function isnotnull(col: ColumnOrName): Column {
  return invoke("isnotnull", col);
}

/** `col1`, or `col2` where that is null. */
export function nvl(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("nvl", col1, col2);
}

/** Another name for `nvl`. */
export function ifnull(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("ifnull", col1, col2);
}

/**
 * `col2` where `col1` has a value, and `col3` where it is null.
 *
 * @example
 * F.nvl2(F.lit(null), F.lit("set"), F.lit("unset")); // => unset
 */
export function nvl2(col1: ColumnOrName, col2: ColumnOrName, col3: ColumnOrName): Column {
  return invoke("nvl2", col1, col2, col3);
}

/** `col1`, or null where it equals `col2`. */
export function nullif(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("nullif", col1, col2);
}

/** The value, or null where it is zero. */
export function nullifzero(col: ColumnOrName): Column {
  return invoke("nullifzero", col);
}

/** The value, or zero where it is null. */
export function zeroifnull(col: ColumnOrName): Column {
  return invoke("zeroifnull", col);
}

/** Whether the values are equal, or both null. It is never null itself. */
export function equal_null(col1: ColumnOrName, col2: ColumnOrName): Column {
  return invoke("equal_null", col1, col2);
}

/** Fails the query with this message, if a row reaches it. */
export function raise_error(errMsg: Column | string): Column {
  return invoke("raise_error", constant(errMsg));
}

/** Null where `col` is true. Any other row fails the query. */
export function assert_true(
  col: ColumnOrName,
  ...options: Optionals<{ errMsg?: Column | string }, ["errMsg"]>
): Column {
  const { errMsg } = readOptionals("assert_true", ["errMsg"], options);
  return invoke("assert_true", col, ...(errMsg === undefined ? [] : [constant(errMsg)]));
}
