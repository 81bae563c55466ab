import { sparkError } from "../errors/conditions.ts";
import { describeValue } from "../errors/suggestions.ts";
import type { StructType } from "../types/data-type.ts";
import { Row, rowMaker } from "../types/row.ts";
import { isPlainObject } from "../types/value-guards.ts";

/** A row that a test writes out. The values of a plain object go by name, and the others by position. */
export type ListedRow = Row | readonly unknown[] | Readonly<Record<string, unknown>>;

/** Turns the items of `lists` into rows, which have `schema` if they are compared with a DataFrame. */
export function listedRowReader(
  lists: readonly (readonly unknown[])[],
  schema: StructType | undefined,
): (item: unknown) => Row {
  const items = lists.flat();
  const model = items.find((item) => item instanceof Row);
  const names =
    schema?.fieldNames() ??
    (model && Row.fieldsOf(model)) ??
    Object.keys(items.find(isPlainObject) ?? {});
  const makeRow = schema && rowMaker(schema);
  const rowOf = (values: readonly unknown[]) =>
    makeRow && values.length === names.length
      ? makeRow(values.map((value) => value ?? null))
      : new Row(...values);
  return (item) => {
    if (item instanceof Row) return item;
    if (Array.isArray(item)) return rowOf(item);
    if (isPlainObject(item)) return rowOf(valuesByName(item, names));
    const message = `A listed row is a Row, an array or a plain object, not ${describeValue(item)}.`;
    throw sparkError("INVALID_TYPE_DF_EQUALITY_ARG", message);
  };
}

function valuesByName(item: Record<string, unknown>, names: readonly string[]): unknown[] {
  const keys = Object.keys(item);
  if (keys.length === names.length && keys.every((key) => names.includes(key)))
    return names.map((name) => item[name]);
  const message = `A listed row has the fields [${keys.join(", ")}], and the columns are [${names.join(", ")}].`;
  throw sparkError("DIFFERENT_SCHEMA", message);
}
