import { constantOf } from "../../../../functions/constants.ts";
import type { Call } from "../../../../plan/typed.ts";
import { type DataType, DecimalType } from "../../../../types/data-type.ts";
import { DOUBLE, innerTypes, isIntegral, LONG } from "../../../../types/standard-types.ts";
import { failure } from "../../sql/failure.ts";
import { choose, join, NULL, type Operand, type Sql, sql, typed } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { normalised, orderable } from "../../sql/ordering.ts";
import { printLiteral, stored, structOf } from "../../sql/values.ts";
import type { AggregateTranslation, Group } from "../translation.ts";

/** The mean of `value`, in the type of `call`. Doubles are summed with compensation. */
export function average(group: Group, call: Call, value: Operand): Sql {
  const { type } = value;
  const count = sql`nullif(${group.apply("count", [value])}, 0)`;
  if (type.kind === "decimal" && call.type.kind === "decimal") {
    const wide = new DecimalType(38, type.scale);
    const sum = typed(narrowed(group.apply("sum", [value]), wide, call), wide);
    const config = { from: type.scale, scale: call.type.scale, ansi: call.semantics.ansi };
    return hostCall("decimalMean", config, [sum, typed(count, LONG)], call.type);
  }
  if (isIntegral(type)) return sql`(${stored(group.apply("sum", [value]), DOUBLE)} / ${count})`;
  const sum = (name: string) => group.apply(name, [stored(value, DOUBLE)]);
  // Compensation turns an infinite sum into NaN.
  return sql`(${choose([[sql`isfinite(${sum("sum")})`, sum("fsum")]], sum("sum"))} / ${count})`;
}

/** DuckDB sums exact numbers in a wider type than Spark's, `type`. */
function narrowed(sum: Sql, type: DataType, { text, semantics }: Call): Sql {
  const message = `${text} overflows ${type.simpleString()}. Cast its argument to double first.`;
  const overflow = (legacy: Sql) =>
    semantics.ansi ? failure("ARITHMETIC_OVERFLOW", message) : legacy;
  if (type.kind === "decimal") {
    const most = printLiteral({ type, cell: 10n ** BigInt(type.precision) - 1n });
    return choose([[sql`abs(${sum}) > ${most}`, overflow(NULL)]], sum);
  }
  const wrapped = sql`((${sum} + (1::HUGEINT << 63)) & ((1::HUGEINT << 64) - 1)) - (1::HUGEINT << 63)`;
  return choose([[sql`${sum} <> ${wrapped}`, overflow(wrapped)]], sum);
}

function extreme(name: "min" | "max"): AggregateTranslation {
  return (group, _, value) =>
    innerTypes(value.type).length > 0
      ? group.apply(`arg_${name}`, [value, orderable(value, value.type)])
      : group.apply(name, [value]);
}

function pick(end: "first" | "last"): AggregateTranslation {
  return (group, { args: [, ignoreNulls] }, value) =>
    group.pick(end, value, Boolean(ignoreNulls && constantOf(ignoreNulls)));
}

export function isPresent(...values: Sql[]): Sql {
  return join(
    values.map((value) => sql`${value} IS NOT NULL`),
    " AND ",
  );
}

export const AGGREGATE = {
  count(group, { isDistinct, args }, first, ...others) {
    if (others.length > 0) {
      return group.apply("count", [structOf([first, ...others])], {
        isDistinct,
        where: isPresent(first, ...others),
      });
    }
    const countsRows = !isDistinct && args.every((arg) => arg.kind === "literal" && !arg.nullable);
    return group.apply("count", countsRows ? [sql`*`] : [first], { isDistinct });
  },
  sum(group, call, value) {
    const sum = group.apply("sum", [value], { isDistinct: call.isDistinct });
    return call.type.kind === "double" ? sum : narrowed(sum, call.type, call);
  },
  avg: average,
  min: extreme("min"),
  max: extreme("max"),
  first: pick("first"),
  last: pick("last"),
  collect_list: (group, _, value) =>
    sql`coalesce(${group.apply("list", [value], { where: isPresent(value), inOrder: true })}, [])`,
  collect_set: (group, _, value) =>
    sql`coalesce(list_sort(${group.apply("list", [normalised(value, value.type)], { where: isPresent(value), isDistinct: true })}), [])`,
} satisfies Record<string, AggregateTranslation>;
