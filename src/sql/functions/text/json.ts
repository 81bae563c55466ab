import { sparkError } from "../../../errors/conditions.ts";
import type { DataType } from "../../../types/data-type.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";
import { type FormatOptions, optionsArgument, schemaArgument, textArgument } from "./arguments.ts";

/**
 * The text of what a path leads to in JSON, or null. `[*]` takes each element of an array.
 *
 * @example
 * F.get_json_object(F.lit('{"sizes": [38, 40]}'), "$.sizes[1]"); // => 40
 */
export function get_json_object(col: ColumnOrName, path: string): Column {
  return invoke("get_json_object", col, constant(path));
}

/** The number of elements of a JSON array, or null for other text. */
export function json_array_length(col: ColumnOrName): Column {
  return invoke("json_array_length", col);
}

/** The keys of a JSON object, or null for other text. */
export function json_object_keys(col: ColumnOrName): Column {
  return invoke("json_object_keys", col);
}

/**
 * A column for each of `fields`, with the text of its value in a JSON object.
 *
 * @example
 * staff.select(F.json_tuple(F.lit('{"w": 3, "h": 4}'), "w", "h")).collect();
 */
export function json_tuple(col: ColumnOrName, ...fields: string[]): Column {
  if (fields.length === 0)
    throw sparkError("CANNOT_BE_EMPTY", "`json_tuple` needs a field to read.");
  return invoke("json_tuple", col, ...fields.map(constant));
}

/**
 * Reads JSON as a struct, an array or a map. By default, what does not fit becomes null.
 *
 * @example
 * F.from_json(F.lit('{"w": 3, "h": "?"}'), "w int, h int"); // => {3, NULL}
 */
export function from_json(
  col: ColumnOrName,
  schema: Column | DataType | string,
  options?: FormatOptions | null,
): Column {
  return invoke("from_json", col, schemaArgument(schema), ...optionsArgument(options));
}

/**
 * A struct, an array or a map as JSON. By default, fields that are null are left out.
 *
 * @example
 * F.to_json(F.struct(F.lit(3).alias("w"))); // => {"w":3}
 */
export function to_json(col: ColumnOrName, options?: FormatOptions | null): Column {
  return invoke("to_json", col, ...optionsArgument(options));
}

/**
 * The type of a sample of JSON, as DDL that `from_json` takes.
 *
 * @example
 * F.schema_of_json('{"w": [1, 2.5]}'); // => STRUCT<w: ARRAY<DOUBLE>>
 */
export function schema_of_json(json: Column | string, options?: FormatOptions | null): Column {
  return invoke("schema_of_json", textArgument(json, "json"), ...optionsArgument(options));
}
