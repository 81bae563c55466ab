import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { invoke, orConstant } from "../invoke.ts";

/** The number π. */
export function pi(): Column {
  return invoke("pi");
}

/** The sine of an angle in radians. */
export function sin(col: ColumnOrName): Column {
  return invoke("sin", col);
}

/** The cosine of an angle in radians. */
export function cos(col: ColumnOrName): Column {
  return invoke("cos", col);
}

/** The tangent of an angle in radians. */
export function tan(col: ColumnOrName): Column {
  return invoke("tan", col);
}

/** The cosecant of an angle in radians. */
export function csc(col: ColumnOrName): Column {
  return invoke("csc", col);
}

/** The secant of an angle in radians. */
export function sec(col: ColumnOrName): Column {
  return invoke("sec", col);
}

/** The cotangent of an angle in radians. */
export function cot(col: ColumnOrName): Column {
  return invoke("cot", col);
}

/** The angle in radians that has this sine. */
export function asin(col: ColumnOrName): Column {
  return invoke("asin", col);
}

/** The angle in radians that has this cosine. */
export function acos(col: ColumnOrName): Column {
  return invoke("acos", col);
}

/** The angle in radians that has this tangent. */
export function atan(col: ColumnOrName): Column {
  return invoke("atan", col);
}

/** The angle in radians of the point whose y is `col1` and whose x is `col2`. */
export function atan2(col1: ColumnOrName | Numeric, col2: ColumnOrName | Numeric): Column {
  return invoke("atan2", orConstant(col1), orConstant(col2));
}

/** The distance of a point from the origin, without overflow on the way. */
export function hypot(col1: ColumnOrName | Numeric, col2: ColumnOrName | Numeric): Column {
  return invoke("hypot", orConstant(col1), orConstant(col2));
}

/** The hyperbolic sine. */
export function sinh(col: ColumnOrName): Column {
  return invoke("sinh", col);
}

/** The inverse of `sinh`. */
export function asinh(col: ColumnOrName): Column {
  return invoke("asinh", col);
}

/** The hyperbolic cosine. */
export function cosh(col: ColumnOrName): Column {
  return invoke("cosh", col);
}

/** The inverse of `cosh`. */
export function acosh(col: ColumnOrName): Column {
  return invoke("acosh", col);
}

/** The hyperbolic tangent. */
export function tanh(col: ColumnOrName): Column {
  return invoke("tanh", col);
}

/** The inverse of `tanh`. */
export function atanh(col: ColumnOrName): Column {
  return invoke("atanh", col);
}

/** An angle in radians, in degrees. */
export function degrees(col: ColumnOrName): Column {
  return invoke("degrees", col);
}

/** An angle in degrees, in radians. */
export function radians(col: ColumnOrName): Column {
  return invoke("radians", col);
}

/** The older name of `degrees`. */
export const toDegrees = degrees;

/** The older name of `radians`. */
export const toRadians = radians;
