import type { Direction } from "../../../plan/expression.ts";
import type { DataType } from "../../../types/data-type.ts";
import { innerTypes } from "../../../types/standard-types.ts";
import { lambda, named, raw, type Sql, sql } from "./fragment.ts";
import { orderable } from "./ordering.ts";
import { fieldOf, structOf } from "./values.ts";

type ItemFunction = (item: Sql, position: Sql) => Sql;

/** `body` of each element. Positions count from 1. */
export function mapped(list: Sql, body: ItemFunction): Sql {
  return sql`list_transform(${list}, ${lambda(body)})`;
}

export function filtered(list: Sql, test: ItemFunction): Sql {
  return sql`list_filter(${list}, ${lambda(test)})`;
}

export function withoutNulls(list: Sql): Sql {
  return filtered(list, (item) => sql`${item} IS NOT NULL`);
}

/** Each element in a struct, which is the only place where DuckDB's hash sets take two NaNs for one. */
export function boxed(list: Sql): Sql {
  return mapped(list, (item) => structOf([item]));
}

export function hasNull(list: Sql): Sql {
  return sql`(list_position(${list}, NULL) IS NOT NULL)`;
}

/** Like `bind`, for a value that a lambda reads: even a short one must not be computed for each element. */
export function hold<Value extends Sql>(value: Value, body: (value: Value) => Sql): Sql {
  return /^\w+$/.test(value.text) ? body(value) : named(value, body);
}

/** `list` in Spark's order. Nested elements are sorted by a key. */
export function sorted(
  list: Sql,
  element: DataType,
  { isDescending = false, nullsFirst = !isDescending }: Partial<Direction> = {},
): Sql {
  const order = raw(`'${isDescending ? "DESC" : "ASC"}', 'NULLS ${nullsFirst ? "FIRST" : "LAST"}'`);
  if (innerTypes(element).length === 0) return sql`list_sort(${list}, ${order})`;
  const isLater = raw(nullsFirst === isDescending ? "IS NULL" : "IS NOT NULL");
  const keyed = mapped(list, (item) =>
    structOf([sql`${item} ${isLater}`, orderable(item, element), item]),
  );
  return mapped(sql`list_sort(${keyed}, ${order})`, (triple) => fieldOf(triple, 2));
}
