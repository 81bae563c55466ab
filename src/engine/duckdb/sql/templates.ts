import type { DataType } from "../../../types/data-type.ts";
import { bitsOf } from "../../../types/exact.ts";
import { bind, choose, join, type Operand, raw, type Sql, sql } from "./fragment.ts";
import { printType, stored } from "./values.ts";

/** `bind` for two values. */
export function bindBoth(a: Operand, b: Operand, body: (a: Operand, b: Operand) => Sql): Sql {
  return bind(a, (first) => bind(b, (second) => body(first, second)));
}

/** Whether none of `values` is null. It has no brackets around it. */
export function isPresent(...values: Sql[]): Sql {
  return join(
    values.map((value) => sql`${value} IS NOT NULL`),
    " AND ",
  );
}

/** `value` where `condition` holds, and else null. */
export function onlyIf(condition: Sql, value: Sql): Sql {
  return choose([[condition, value]]);
}

/** DuckDB's own cast to the storage of `type`, with null where that fails. */
export function tryStored(value: Sql, type: DataType): Sql {
  return sql`TRY_CAST(${value} AS ${printType(type)})`;
}

/** The result of `quick` for the rows where it has one, and that of `exact` for the rest. */
export function quickOrExact(
  value: Operand,
  quick: (value: Operand) => Sql,
  exact: (value: Operand) => Sql,
): Sql {
  return bind(value, (x) => sql`coalesce(${quick(x)}, ${onlyIf(sql`${x} IS NOT NULL`, exact(x))})`);
}

/** Whether a double, scaled by a power of ten, is so far from a half that it rounds as its text would. */
export function isClearOfHalf(scaled: Sql): Sql {
  return sql`(abs(${scaled}) < 1e12 AND abs(${scaled} - round(${scaled})) < 0.499)`;
}

/** An integer in a type with room for the product of any two of its kind. */
export function widened(value: Operand): Sql {
  return sql`CAST(${value} AS ${raw(value.type.kind === "long" ? "HUGEINT" : "BIGINT")})`;
}

/** The low bits of a widened integer, as Java keeps them on overflow. */
export function wrapped(wide: Sql, type: DataType): Sql {
  const half = 1n << BigInt(bitsOf(type) - 1);
  return stored(sql`((${wide} + ${half}) & ${2n * half - 1n}) - ${half}`, type);
}
