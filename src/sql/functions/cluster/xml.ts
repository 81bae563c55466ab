import type { DataType } from "../../../types/data-type.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { invoke } from "../invoke.ts";
import {
  type FormatOptions,
  optionsArgument,
  schemaArgument,
  textArgument,
} from "../text/arguments.ts";

/** Reads an XML element as a struct. Needs a cluster. */
export function from_xml(
  col: ColumnOrName,
  schema: Column | DataType | string,
  options?: FormatOptions | null,
): Column {
  return invoke("from_xml", col, schemaArgument(schema), ...optionsArgument(options));
}

/** A struct as an XML element. Needs a cluster. */
export function to_xml(col: ColumnOrName, options?: FormatOptions | null): Column {
  return invoke("to_xml", col, ...optionsArgument(options));
}

/** The type of a sample of XML, as DDL that `from_xml` takes. Needs a cluster. */
export function schema_of_xml(xml: Column | string, options?: FormatOptions | null): Column {
  return invoke("schema_of_xml", textArgument(xml, "xml"), ...optionsArgument(options));
}
