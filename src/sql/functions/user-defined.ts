import { expectDataType } from "../../calls/arguments.ts";
import { type Optionals, readOptionals } from "../../calls/optionals.ts";
import { notImplemented } from "../../errors/conditions.ts";
import type { Column, ColumnOrName } from "../column.ts";
import { batchCode, expectFunction, rowCode } from "../udf/closures.ts";
import type { Series } from "../udf/series.ts";
import {
  type ReturnTypeOption,
  type UserDefinedFunction,
  userDefinedFunction,
} from "../udf/user-defined-function.ts";
import { call_function } from "./by-name.ts";

/**
 * Makes a function of columns from `f`, which gets the values of one row, nulls too. It runs on the
 * calling thread, and so may use anything in scope. `returnType` is "string" unless given.
 *
 * @example
 * const vowels = F.udf((name) => name.match(/[aeiou]/gi).length, "int");
 * vowels("name"); // => 2
 */
export function udf<Args extends unknown[]>(
  f: (...args: Args) => unknown,
  ...options: Optionals<ReturnTypeOption & { useArrow?: boolean }, ["returnType", "useArrow"]>
): UserDefinedFunction {
  const { returnType } = readOptionals("udf", ["returnType", "useArrow"], options);
  return userDefinedFunction(
    rowCode(expectFunction(f, "f"), expectDataType(returnType ?? "string", "returnType")),
  );
}

/**
 * Like `udf`, but `f` gets some rows at a time, as an array for each column, and returns an array as
 * long. Numbers come in a Float64Array. As in pandas, NaN stands for null, on the way out too.
 *
 * @example
 * const yearly = F.pandas_udf((pay) => pay.map((amount) => 12 * amount), "int");
 * yearly("pay"); // => 360
 */
export function pandas_udf<Args extends Series[] = Float64Array[]>(
  f: (...columns: Args) => ArrayLike<unknown>,
  ...options: Optionals<ReturnTypeOption, ["returnType"]>
): UserDefinedFunction {
  const { returnType, functionType } = readOptionals(
    "pandas_udf",
    ["returnType", "functionType"],
    options,
  );
  if (functionType !== undefined)
    throw notImplemented("A functionType", "For groups, use applyInPandas.");
  return userDefinedFunction(
    batchCode(expectFunction(f, "f"), expectDataType(returnType, "returnType")),
  );
}

/** A call of the function that `spark.udf.register` gave this name. */
export function call_udf(udfName: string, ...cols: ColumnOrName[]): Column {
  return call_function(udfName, ...cols);
}
