import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import { sparkError } from "../../../errors/conditions.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke } from "../invoke.ts";

/** Reads JSON as a variant. Needs a cluster. */
export function parse_json(col: ColumnOrName): Column {
  return invoke("parse_json", col);
}

/** Like `parse_json`, with null for malformed text. Needs a cluster. */
export function try_parse_json(col: ColumnOrName): Column {
  return invoke("try_parse_json", col);
}

/** A struct, an array or a map as a variant. Needs a cluster. */
export function to_variant_object(col: ColumnOrName): Column {
  return invoke("to_variant_object", col);
}

/** Whether a variant is well formed. Needs a cluster. */
export function is_valid_variant(v: ColumnOrName): Column {
  return invoke("is_valid_variant", v);
}

/** Whether a variant holds JSON's null. Needs a cluster. */
export function is_variant_null(v: ColumnOrName): Column {
  return invoke("is_variant_null", v);
}

/** The type of what a variant holds, as DDL. Needs a cluster. */
export function schema_of_variant(v: ColumnOrName): Column {
  return invoke("schema_of_variant", v);
}

/** The type that holds all the variants of a group, as DDL. Needs a cluster. */
export function schema_of_variant_agg(v: ColumnOrName): Column {
  return invoke("schema_of_variant_agg", v);
}

/** What a path leads to in a variant, cast to `targetType`. Needs a cluster. */
export function variant_get(v: ColumnOrName, path: Column | string, targetType: string): Column {
  return invoke("variant_get", v, constant(path), constant(targetType));
}

/** Like `variant_get`, with null where the cast fails. Needs a cluster. */
export function try_variant_get(
  v: ColumnOrName,
  path: Column | string,
  targetType: string,
): Column {
  return invoke("try_variant_get", v, constant(path), constant(targetType));
}

/** A variant with a new field or element at `path`. Needs a cluster. */
export function variant_insert(
  v: ColumnOrName,
  path: Column | string,
  value: ColumnOrName,
): Column {
  return invoke("variant_insert", v, constant(path), value);
}

/** Like `variant_insert`, with null in place of an error. Needs a cluster. */
export function try_variant_insert(
  v: ColumnOrName,
  path: Column | string,
  value: ColumnOrName,
): Column {
  return invoke("try_variant_insert", v, constant(path), value);
}

/** A variant with `value` at `path`. Needs a cluster. */
export function variant_set(
  v: ColumnOrName,
  path: Column | string,
  value: ColumnOrName,
  ...options: Optionals<{ create_if_missing?: boolean }, ["create_if_missing"]>
): Column {
  const { create_if_missing = true } = readOptionals("variant_set", ["create_if_missing"], options);
  return invoke("variant_set", v, constant(path), value, constant(create_if_missing));
}

/** Like `variant_set`, with null in place of an error. Needs a cluster. */
export function try_variant_set(
  v: ColumnOrName,
  path: Column | string,
  value: ColumnOrName,
  ...options: Optionals<{ create_if_missing?: boolean }, ["create_if_missing"]>
): Column {
  const { create_if_missing = true } = readOptionals(
    "try_variant_set",
    ["create_if_missing"],
    options,
  );
  return invoke("try_variant_set", v, constant(path), value, constant(create_if_missing));
}

/** A variant with `value` at the end of the array at `path`. Needs a cluster. */
export function variant_array_append(
  v: ColumnOrName,
  path: Column | string,
  value: ColumnOrName,
): Column {
  return invoke("variant_array_append", v, constant(path), value);
}

/** Like `variant_array_append`, with null in place of an error. Needs a cluster. */
export function try_variant_array_append(
  v: ColumnOrName,
  path: Column | string,
  value: ColumnOrName,
): Column {
  return invoke("try_variant_array_append", v, constant(path), value);
}

/** A variant without its null fields, and by default without null elements. Needs a cluster. */
export function variant_strip_nulls(
  v: ColumnOrName,
  ...options: Optionals<{ include_arrays?: boolean }, ["include_arrays"]>
): Column {
  const { include_arrays = true } = readOptionals(
    "variant_strip_nulls",
    ["include_arrays"],
    options,
  );
  return invoke("variant_strip_nulls", v, constant(include_arrays));
}

/** A variant without what `paths` lead to. Needs a cluster. */
export function variant_delete(v: ColumnOrName, ...paths: (Column | string)[]): Column {
  if (paths.length === 0) throw sparkError("CANNOT_BE_EMPTY", "`variant_delete` needs a path.");
  return invoke("variant_delete", v, ...paths.map(constant));
}
