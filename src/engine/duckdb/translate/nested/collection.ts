import { constantOf } from "../../../../functions/constants.ts";
import type { Call } from "../../../../plan/typed.ts";
import type { DataType } from "../../../../types/data-type.ts";
import { INTEGER, innerTypes } from "../../../../types/standard-types.ts";
import {
  choose,
  call as duckCall,
  FALSE,
  join,
  lambda,
  NULL,
  type Operand,
  raw,
  type Sql,
  sql,
  TRUE,
} from "../../sql/fragment.ts";
import { orderable } from "../../sql/ordering.ts";
import { bindBoth } from "../../sql/templates.ts";
import { fieldOf, printLiteral, printText, stored, structOf } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";

const isNested = (type: DataType) => innerTypes(type).length > 0;

/** `list` in Spark's order, in which null is least. Nested elements are sorted by a key. */
function sorted(list: Sql, element: DataType, isAscending: boolean): Sql {
  const order = raw(isAscending ? "'ASC', 'NULLS FIRST'" : "'DESC', 'NULLS LAST'");
  if (!isNested(element)) return sql`list_sort(${list}, ${order})`;
  const keyed = lambda((item) =>
    structOf([sql`${item} IS NOT NULL`, orderable(item, element), item]),
  );
  const pairs = sql`list_sort(list_transform(${list}, ${keyed}), ${order})`;
  return sql`list_transform(${pairs}, ${lambda((pair) => fieldOf(pair, 2))})`;
}

function extreme(name: "greatest" | "least"): ScalarTranslation {
  return ({ type }, ...values) => {
    if (!isNested(type)) return stored(duckCall(name, ...values), type);
    const known = sql`list_filter([${join(values)}], ${lambda((item) => sql`${item} IS NOT NULL`)})`;
    return sql`${sorted(known, type, name === "least")}[1]`;
  };
}

function sortArray({ type, args: [, direction] }: Call, list: Operand): Sql {
  const isAscending = direction ? constantOf(direction) : true;
  if (isAscending === null || type.kind !== "array") return printLiteral({ type, cell: null });
  return sorted(list, type.elementType, isAscending === true);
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
  // A null among the elements might be the value that is sought.
  array_contains: (_, array, value) =>
    bindBoth(array, value, (list, item) =>
      choose([
        [sql`${item} IS NULL`, NULL],
        [sql`list_contains(${list}, ${item})`, TRUE],
        [
          sql`len(${list}) = len(list_filter(${list}, ${lambda((x) => sql`${x} IS NOT NULL`)}))`,
          FALSE,
        ],
      ]),
    ),
  sort_array: sortArray,
  greatest: extreme("greatest"),
  least: extreme("least"),
} satisfies Record<string, ScalarTranslation>;
