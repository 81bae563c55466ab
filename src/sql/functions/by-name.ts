import { expectText } from "../../calls/arguments.ts";
import { Column, type ColumnOrName } from "../column.ts";
import { invoke } from "./invoke.ts";

/**
 * An expression in Spark SQL.
 *
 * @example
 * F.expr("7 div 2"); // => 3
 */
export function expr(str: string): Column {
  return new Column({ kind: "sqlText", text: expectText(str, "str") });
}

/** A call of a function by its name in Spark SQL. A cluster has all of Spark's, and those registered there. */
export function call_function(funcName: string, ...cols: ColumnOrName[]): Column {
  return invoke(expectText(funcName, "funcName"), ...cols);
}
