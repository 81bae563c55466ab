import type { DataType } from "../../../../types/data-type.ts";
import { INTEGER, innerTypes, isFloating } from "../../../../types/standard-types.ts";
import { call as duckCall, join, NULL, type Sql, sql } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { sorted, withoutNulls } from "../../sql/lists.ts";
import { printText, stored, structOf } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";

const isNested = (type: DataType) => innerTypes(type).length > 0;

/** The least or greatest element of `list` that is not null. */
export function extremeOf(list: Sql, element: DataType, end: "min" | "max"): Sql {
  if (!isNested(element)) return duckCall(`list_${end}`, list);
  return sql`${sorted(withoutNulls(list), element, { isDescending: end === "max" })}[1]`;
}

function extreme(name: string, end: "min" | "max"): ScalarTranslation {
  return ({ type }, ...values) =>
    // DuckDB's own function would take the last of 0.0 and -0.0, where Spark takes the first.
    isNested(type) || isFloating(type)
      ? extremeOf(sql`[${join(values)}]`, type, end)
      : stored(duckCall(name, ...values), type);
}

export const COLLECTION = {
  array: ({ type }, ...elements) => stored(sql`[${join(elements)}]`, type),
  struct: ({ type }, ...fields) => stored(structOf(fields), type),
  // DuckDB forgets the type where a part is a constant null.
  concat: ({ type }, ...parts) =>
    parts.length > 0 ? stored(join(parts, " || "), type) : printText(""),
  size({ semantics }, collection) {
    const { kind } = collection.type;
    const size =
      kind === "void" ? NULL : duckCall(kind === "map" ? "cardinality" : "len", collection);
    return stored(semantics.ansi ? size : sql`coalesce(${size}, -1)`, INTEGER);
  },
  reverse({ type }, value) {
    if (type.kind === "binary") return hostCall("reverseBytes", null, [value], type);
    if (type.kind === "array") return stored(sql`list_reverse(${value})`, type);
    // DuckDB's own keeps a letter and its accents together, and Spark reverses code points.
    return sql`array_to_string(list_reverse(string_split(${value}, '')), '')`;
  },
  greatest: extreme("greatest", "max"),
  least: extreme("least", "min"),
} satisfies Record<string, ScalarTranslation>;
