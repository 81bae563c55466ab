import type { Code } from "../../plan/code.ts";
import type { DataType } from "../../types/data-type.ts";
import { Column, type ColumnOrName } from "../column.ts";
import { columnOrName } from "../contents.ts";

/** A function of your own, as a function of columns. */
export interface UserDefinedFunction {
  (...cols: ColumnOrName[]): Column;
  readonly returnType: DataType;
  /** The same function. No call of one is ever repeated, merged or moved, so there is nothing to mark. */
  asNondeterministic(): UserDefinedFunction;
}

/** A type, or its name in DDL. */
export type ReturnTypeOption = { returnType?: DataType | string };

export const CODES = new WeakMap<object, Code>();

export function userDefinedFunction(code: Code): UserDefinedFunction {
  const call: UserDefinedFunction = Object.assign(
    (...cols: ColumnOrName[]) => callOfCode(code, cols),
    {
      returnType: code.type,
      asNondeterministic: () => call,
    },
  );
  CODES.set(call, code);
  return call;
}

export function callOfCode(code: Code, cols: readonly unknown[]): Column {
  return new Column({
    kind: "call",
    name: "$code",
    args: cols.map((col) => columnOrName(col)),
    code,
  });
}
