import type { Expression } from "../../plan/expression.ts";
import { isNumber } from "../../types/float.ts";
import { Column } from "../column.ts";
import { columnOrName, columnOrValue } from "../contents.ts";

/** A call of the Spark function `name`. A string among `cols` names a column; wrap constants in `constant`. */
export function invoke(name: string, ...cols: unknown[]): Column {
  return new Column({ kind: "call", name, args: operandsOf(cols) });
}

/** A call of an aggregate that sees each different value once. */
export function invokeDistinct(name: string, ...cols: unknown[]): Column {
  return new Column({ kind: "call", name, args: operandsOf(cols), isDistinct: true });
}

/** An argument in which anything but a Column is a value, a string too. */
export function constant(value: unknown): Column {
  return new Column(columnOrValue(value));
}

/** An argument in which a string names a column, and a number is a value. */
export function orConstant(value: unknown): unknown {
  return isNumber(value) ? constant(value) : value;
}

/** An optional argument, as a list to spread into a call: empty if it was left out. */
export function ifGiven(value: unknown, convert = (given: unknown) => given): unknown[] {
  return value === undefined ? [] : [convert(value)];
}

function operandsOf(cols: readonly unknown[]): Expression[] {
  return cols.map((col) => columnOrName(col));
}
