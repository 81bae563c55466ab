import type { StructType } from "./data-type.ts";
import { Matrix } from "./matrices.ts";
import { Row } from "./row.ts";
import { scalarTypeOf } from "./scalar-type.ts";
import { isList, isPlainObject, isRecord } from "./value-guards.ts";

export interface GivenFields {
  /** Absent where the values go by position alone. */
  readonly names: readonly string[] | undefined;
  readonly values: ArrayLike<unknown>;
}

/** The fields of a row or a struct as a user wrote it, or `undefined` if `value` is neither. */
export function givenFields(value: unknown): GivenFields | undefined {
  if (isList(value)) return { names: undefined, values: value };
  if (isPlainObject(value)) return { names: Object.keys(value), values: Object.values(value) };
  if (value instanceof Row) return { names: Row.fieldsOf(value), values: [...value] };
  // PySpark sorts the keys of a dict, and the attributes of an instance.
  const entries = value instanceof Map ? [...value] : isInstance(value) && Object.entries(value);
  if (!entries) return undefined;
  entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return { names: entries.map(([name]) => name), values: entries.map(([, item]) => item) };
}

/** Reads the values for the fields of `struct`: from an array or a Row by position, else by name. */
export function fieldsReader(
  struct: StructType,
): (value: unknown) => ArrayLike<unknown> | undefined {
  const names = struct.fieldNames();
  return (value) => {
    if (isList(value)) return value;
    if (isPlainObject(value) || isInstance(value)) {
      // To take all the values at once is far faster than to look up each.
      if (hasJust(value, names)) return Object.values(value);
      return names.map((name) => (Object.hasOwn(value, name) ? value[name] : null));
    }
    if (value instanceof Row) return [...value];
    return value instanceof Map ? names.map((name) => value.get(name)) : undefined;
  };
}

function hasJust(value: object, names: readonly string[]): boolean {
  const keys = Object.keys(value);
  return keys.length === names.length && keys.every((key, at) => key === names[at]);
}

/** Whether `value` is an instance of one of the user's own classes. */
function isInstance(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && !scalarTypeOf(value) && !(value instanceof Matrix);
}
