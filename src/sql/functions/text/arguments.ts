import { expectEntries, wrongType } from "../../../calls/arguments.ts";
import { DataType } from "../../../types/data-type.ts";
import { Column } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";

/** An optional argument to spread into a call, which is shorter without it. */
export function ifGiven(value: unknown, convert = (given: unknown) => given): unknown[] {
  return value === undefined ? [] : [convert(value)];
}

/** The options of a format, by the names that Spark documents. */
export type FormatOptions =
  | Readonly<Record<string, string | number | boolean>>
  | ReadonlyMap<string, string | number | boolean>;

/** The last argument of a call that takes the options of a format, if there are any. */
export function optionsArgument(options: FormatOptions | null | undefined): Column[] {
  const entries = expectEntries(options ?? {}, "options").filter(([, value]) => value != null);
  return entries.length > 0 ? [invoke("map", ...entries.flat().map(String).map(constant))] : [];
}

export function schemaArgument(schema: Column | DataType | string): Column {
  if (schema instanceof DataType) return constant(schema.json());
  return textArgument(schema, "schema", "a DataType, DDL text or a Column");
}

/** An argument that is a Column or else a value, which must be text. */
export function textArgument(
  value: unknown,
  parameter: string,
  expected = "text or a Column",
): Column {
  if (typeof value === "string" || value instanceof Column) return constant(value);
  throw wrongType(parameter, expected, value);
}
