import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { invoke, orConstant } from "../invoke.ts";

/** A number or an interval as it is: SQL's `+col`. */
export function positive(col: ColumnOrName): Column {
  return invoke("positive", col);
}

/**
 * The remainder of a division, which a positive divisor makes zero or more.
 *
 * @example
 * F.pmod(-7, 3); // => 2
 */
export function pmod(dividend: ColumnOrName | Numeric, divisor: ColumnOrName | Numeric): Column {
  return invoke("pmod", orConstant(dividend), orConstant(divisor));
}

/** The sum, or null where it overflows. */
export function try_add(left: ColumnOrName, right: ColumnOrName): Column {
  return invoke("try_add", left, right);
}

/** The difference, or null where it overflows. */
export function try_subtract(left: ColumnOrName, right: ColumnOrName): Column {
  return invoke("try_subtract", left, right);
}

/** The product, or null where it overflows. */
export function try_multiply(left: ColumnOrName, right: ColumnOrName): Column {
  return invoke("try_multiply", left, right);
}

/** The quotient, or null where the divisor is zero. */
export function try_divide(left: ColumnOrName, right: ColumnOrName): Column {
  return invoke("try_divide", left, right);
}

/** The remainder, or null where the divisor is zero. */
export function try_mod(left: ColumnOrName, right: ColumnOrName): Column {
  return invoke("try_mod", left, right);
}
