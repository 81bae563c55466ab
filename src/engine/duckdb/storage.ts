import type { DataType } from "../../types/data-type.ts";
import { CALENDAR_PARTS, innerTypes } from "../../types/standard-types.ts";

/**
 * How DuckDB holds each Spark type. Timestamps are in UTC, and zones are applied by our own SQL, so
 * sessions in different zones share a database. A struct's fields are called f0, f1 and so on.
 */
export type Storage =
  | { readonly kind: "plain"; readonly name: PlainName }
  | { readonly kind: "decimal"; readonly precision: number; readonly scale: number }
  | { readonly kind: "list"; readonly element: Storage }
  | { readonly kind: "map"; readonly key: Storage; readonly value: Storage }
  /** DuckDB has no empty struct, so with `isEmpty` there is one field that means nothing. */
  | { readonly kind: "struct"; readonly fields: readonly Storage[]; readonly isEmpty: boolean };

const PLAIN_NAMES = {
  void: "INTEGER",
  boolean: "BOOLEAN",
  byte: "TINYINT",
  short: "SMALLINT",
  integer: "INTEGER",
  long: "BIGINT",
  float: "FLOAT",
  double: "DOUBLE",
  string: "VARCHAR",
  binary: "BLOB",
  date: "DATE",
  timestamp: "TIMESTAMP",
  timestamp_ntz: "TIMESTAMP",
  time: "BIGINT",
  daytimeinterval: "BIGINT",
  yearmonthinterval: "INTEGER",
} as const;

export type PlainName = (typeof PLAIN_NAMES)[keyof typeof PLAIN_NAMES];

export type NumberArrayType =
  | Int8ArrayConstructor
  | Int16ArrayConstructor
  | Int32ArrayConstructor
  | BigInt64ArrayConstructor
  | Float32ArrayConstructor
  | Float64ArrayConstructor;

/** The typed array that matches DuckDB's memory, for each type of fixed width. */
export const NUMBER_ARRAYS: Record<Exclude<PlainName, "VARCHAR" | "BLOB">, NumberArrayType> = {
  BOOLEAN: Int8Array,
  TINYINT: Int8Array,
  SMALLINT: Int16Array,
  INTEGER: Int32Array,
  BIGINT: BigInt64Array,
  FLOAT: Float32Array,
  DOUBLE: Float64Array,
  DATE: Int32Array,
  TIMESTAMP: BigInt64Array,
};

export function storageOf(type: DataType): Storage {
  switch (type.kind) {
    case "decimal":
      return { kind: "decimal", precision: type.precision, scale: type.scale };
    case "array":
      return { kind: "list", element: storageOf(type.elementType) };
    case "map":
      return { kind: "map", key: storageOf(type.keyType), value: storageOf(type.valueType) };
    case "interval":
      return storageOf(CALENDAR_PARTS);
    case "struct":
    case "vector":
    case "matrix": {
      const fields = innerTypes(type).map(storageOf);
      const isEmpty = fields.length === 0;
      return {
        kind: "struct",
        fields: isEmpty ? [{ kind: "plain", name: "BOOLEAN" }] : fields,
        isEmpty,
      };
    }
    default:
      return { kind: "plain", name: PLAIN_NAMES[type.kind] };
  }
}

/** DuckDB lays a map out as a list of structs. */
export function itemOf(storage: Extract<Storage, { kind: "list" | "map" }>): Storage {
  if (storage.kind === "list") return storage.element;
  return { kind: "struct", fields: [storage.key, storage.value], isEmpty: false };
}

export function printStorage(storage: Storage): string {
  switch (storage.kind) {
    case "plain":
      return storage.name;
    case "decimal":
      return `DECIMAL(${storage.precision}, ${storage.scale})`;
    case "list":
      return `${printStorage(storage.element)}[]`;
    case "map":
      return `MAP(${printStorage(storage.key)}, ${printStorage(storage.value)})`;
    case "struct":
      return `STRUCT(${storage.fields.map((field, at) => `f${at} ${printStorage(field)}`).join(", ")})`;
  }
}
