import duckdb from "@duckdb/node-bindings";
import type { NumberArrayType, Storage } from "../storage.ts";

/** The typed array for a decimal's digits. Beyond 18 digits, each takes two elements, low first. */
export function decimalArray(precision: number): NumberArrayType {
  if (precision <= 4) return Int16Array;
  return precision <= 9 ? Int32Array : BigInt64Array;
}

export function logicalTypeOf(storage: Storage): duckdb.LogicalType {
  switch (storage.kind) {
    case "plain":
      return duckdb.create_logical_type(duckdb.Type[storage.name]);
    case "decimal":
      return duckdb.create_decimal_type(storage.precision, storage.scale);
    case "list":
      return duckdb.create_list_type(logicalTypeOf(storage.element));
    case "map":
      return duckdb.create_map_type(logicalTypeOf(storage.key), logicalTypeOf(storage.value));
    case "struct":
      return duckdb.create_struct_type(
        storage.fields.map(logicalTypeOf),
        storage.fields.map((_, at) => `f${at}`),
      );
  }
}
