import { notImplemented } from "../../../errors/conditions.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { type Optionals, readOptionals } from "../../optionals.ts";
import { constant, invoke, orConstant } from "../invoke.ts";

type Scale = Optionals<{ scale?: Column | Numeric }, ["scale"]>;

function toWhole(name: string, col: ColumnOrName, options: readonly unknown[]): Column {
  if (readOptionals(name, ["scale"], options).scale === undefined) return invoke(name, col);
  throw notImplemented(`\`${name}\` with a scale`);
}

/** The absolute value. */
export function abs(col: ColumnOrName): Column {
  return invoke("abs", col);
}

/** The value with its sign changed. */
export function negative(col: ColumnOrName): Column {
  return invoke("negative", col);
}

/** Rounds to `scale` places after the point, or before it if negative. Halves go away from zero. */
export function round(col: ColumnOrName, ...options: Scale): Column {
  const { scale } = readOptionals("round", ["scale"], options);
  return scale === undefined ? invoke("round", col) : invoke("round", col, constant(scale));
}

/** The largest whole number that is not above the value. */
export function floor(col: ColumnOrName, ...options: Scale): Column {
  return toWhole("floor", col, options);
}

/** The least whole number that is not below the value. */
export function ceil(col: ColumnOrName, ...options: Scale): Column {
  return toWhole("ceil", col, options);
}

/** Another name for `ceil`. */
export function ceiling(col: ColumnOrName, ...options: Scale): Column {
  return toWhole("ceiling", col, options);
}

/** The square root, or NaN for a negative number. */
export function sqrt(col: ColumnOrName): Column {
  return invoke("sqrt", col);
}

/** Euler's number to the power of the value. */
export function exp(col: ColumnOrName): Column {
  return invoke("exp", col);
}

/** The natural logarithm, or null for a number that is not positive. */
export function ln(col: ColumnOrName): Column {
  return invoke("ln", col);
}

/** The logarithm to base 10. */
export function log10(col: ColumnOrName): Column {
  return invoke("log10", col);
}

/** The logarithm to base 2. */
export function log2(col: ColumnOrName): Column {
  return invoke("log2", col);
}

/** The natural logarithm of one argument, or that of the second to the base of the first. */
export function log(
  arg1: ColumnOrName | Numeric,
  ...options: Optionals<{ arg2?: ColumnOrName }, ["arg2"]>
): Column {
  const { arg2 } = readOptionals("log", ["arg2"], options);
  return arg2 === undefined ? invoke("ln", arg1) : invoke("log", orConstant(arg1), arg2);
}

/** `col1` to the power of `col2`, as a double. */
export function pow(col1: ColumnOrName | Numeric, col2: ColumnOrName | Numeric): Column {
  return invoke("power", orConstant(col1), orConstant(col2));
}

/** Another name for `pow`. */
export const power = pow;
