// Spark holds char and varchar columns as strings, and notes their type in the column's metadata.
import type { Semantics, Typed } from "../plan/typed.ts";
import { CharType, type DataType, VarcharType } from "../types/data-type.ts";
import { INTEGER } from "../types/standard-types.ts";
import { notedType } from "../types/text-lengths.ts";
import { literal } from "./constants.ts";
import { resolveCall } from "./registry.ts";

/** `value` as a column of the type `declared` stores it: no longer than allowed, and a char padded. */
export function fitted(value: Typed, declared: DataType, semantics: Semantics): Typed {
  if (!(declared instanceof VarcharType || declared instanceof CharType)) return value;
  const length = literal({ type: INTEGER, cell: declared.length });
  const checked = resolveCall("$at_most", [value, length], semantics);
  return declared instanceof CharType ? resolveCall("rpad", [checked, length], semantics) : checked;
}

/** The padded values of `column`, if it is a char. Other programs may have written them short. */
export function readPadded(column: Typed, semantics: Semantics): Typed | undefined {
  const type = notedType(column.metadata);
  if (!(type instanceof CharType)) return undefined;
  const call = (name: string, ...args: Typed[]) => resolveCall(name, args, semantics);
  const least = literal({ type: INTEGER, cell: type.length });
  return call("rpad", column, call("greatest", call("length", column), least));
}
