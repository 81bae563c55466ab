import type { DataType } from "../../../types/data-type.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { invoke } from "../invoke.ts";
import { type FormatOptions, optionsArgument, schemaArgument, textArgument } from "./arguments.ts";

/**
 * Reads a CSV record as a struct. By default, what does not fit becomes null.
 *
 * @example
 * F.from_csv(F.lit("3;tea"), "n int, item string", { sep: ";" }); // => {3, tea}
 */
export function from_csv(
  col: ColumnOrName,
  schema: Column | DataType | string,
  options?: FormatOptions | null,
): Column {
  return invoke("from_csv", col, schemaArgument(schema), ...optionsArgument(options));
}

/**
 * A struct as a CSV record.
 *
 * @example
 * F.to_csv(F.struct(F.lit(3), F.lit("a,b"))); // => 3,"a,b"
 */
export function to_csv(col: ColumnOrName, options?: FormatOptions | null): Column {
  return invoke("to_csv", col, ...optionsArgument(options));
}

/**
 * The type of a sample record, as DDL that `from_csv` takes.
 *
 * @example
 * F.schema_of_csv("3,tea"); // => STRUCT<_c0: INT, _c1: STRING>
 */
export function schema_of_csv(csv: Column | string, options?: FormatOptions | null): Column {
  return invoke("schema_of_csv", textArgument(csv, "csv"), ...optionsArgument(options));
}
