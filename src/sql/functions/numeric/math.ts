import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, ifGiven, invoke, orConstant } from "../invoke.ts";

type Scale = Optionals<{ scale?: Column | Numeric }, ["scale"]>;

function toScale(name: string, col: ColumnOrName, options: Scale): Column {
  const { scale } = readOptionals(name, ["scale"], options);
  return invoke(name, col, ...ifGiven(scale, orConstant));
}

/** The absolute value. */
export function abs(col: ColumnOrName): Column {
  return invoke("abs", col);
}

/** The value with its sign changed. */
export function negative(col: ColumnOrName): Column {
  return invoke("negative", col);
}

/** `negative`, by its other name. */
export const negate = negative;

/** Rounds to `scale` places after the point, or before it if negative. Halves go away from zero. */
export function round(col: ColumnOrName, ...options: Scale): Column {
  return toScale("round", col, options);
}

/**
 * Like `round`, but a half goes to the even neighbour.
 *
 * @example
 * F.bround(F.lit(0.125), 2); // => 0.12
 */
export function bround(col: ColumnOrName, ...options: Scale): Column {
  return toScale("bround", col, options);
}

/** The largest whole number that is not above the value. With `scale`, a decimal of so many places. */
export function floor(col: ColumnOrName, ...options: Scale): Column {
  return toScale("floor", col, options);
}

/** The least whole number that is not below the value. With `scale`, a decimal of so many places. */
export function ceil(col: ColumnOrName, ...options: Scale): Column {
  return toScale("ceil", col, options);
}

/** Another name for `ceil`. */
export function ceiling(col: ColumnOrName, ...options: Scale): Column {
  return toScale("ceiling", col, options);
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

/** The nearest whole number, as a double. A half goes to the even one. */
export function rint(col: ColumnOrName): Column {
  return invoke("rint", col);
}

/** The cube root. */
export function cbrt(col: ColumnOrName): Column {
  return invoke("cbrt", col);
}

/** `exp` of the value, less 1, without losing digits near 0. */
export function expm1(col: ColumnOrName): Column {
  return invoke("expm1", col);
}

/** `ln` of 1 plus the value, without losing digits near 0. */
export function log1p(col: ColumnOrName): Column {
  return invoke("log1p", col);
}

/** Euler's number. */
export function e(): Column {
  return invoke("e");
}

/** -1, 0 or 1 by the sign of a number or an interval, as a double. */
export function signum(col: ColumnOrName): Column {
  return invoke("signum", col);
}

/** Another name for `signum`. */
export function sign(col: ColumnOrName): Column {
  return invoke("sign", col);
}

/** The factorial of 0 to 20, and null for any other number. */
export function factorial(col: ColumnOrName): Column {
  return invoke("factorial", col);
}

/** The binary digits of a bigint, as text. */
export function bin(col: ColumnOrName): Column {
  return invoke("bin", col);
}

/**
 * The digits of a number in another base, from 2 to 36. A negative `toBase` gives it a sign.
 *
 * @example
 * F.conv(F.lit("ff"), 16, 8); // => 377
 */
export function conv(
  col: ColumnOrName,
  fromBase: Column | number,
  toBase: Column | number,
): Column {
  return invoke("conv", col, constant(fromBase), constant(toBase));
}

/**
 * The bucket of `v` among equal ones from `min` to `max`, counted from 1. Outside, it is 0 or `numBucket` + 1.
 *
 * @example
 * F.width_bucket(F.lit(35), F.lit(0), F.lit(100), 4); // => 2
 */
export function width_bucket(
  v: ColumnOrName,
  min: ColumnOrName,
  max: ColumnOrName,
  numBucket: ColumnOrName | Numeric,
): Column {
  return invoke("width_bucket", v, min, max, orConstant(numBucket));
}
