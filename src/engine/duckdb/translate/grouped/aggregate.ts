import type { Call } from "../../../../plan/typed.ts";
import { type DataType, DecimalType } from "../../../../types/data-type.ts";
import { bitsOf } from "../../../../types/exact.ts";
import {
  DOUBLE,
  INTEGER,
  isAnsiInterval,
  isIntegral,
  LONG,
} from "../../../../types/standard-types.ts";
import { failure } from "../../sql/failure.ts";
import { choose, NULL, type Operand, type Sql, sql, typed } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { isPresent, wrapped } from "../../sql/templates.ts";
import { printLiteral, stored, structOf } from "../../sql/values.ts";
import type { AggregateTranslation, Group } from "../translation.ts";

/** Whether an overflow is an error in `call`, rather than a null or a number that has wrapped around. */
function isStrict({ callee, semantics }: Call): boolean {
  return semantics.ansi && !callee.startsWith("try_");
}

/** The mean of `value`, in the type of `call`. Doubles are summed with compensation. */
export function average(group: Group, call: Call, value: Operand): Sql {
  const { type } = value;
  const count = sql`nullif(${group.apply("count", [value])}, 0)`;
  if (type.kind === "decimal" && call.type.kind === "decimal") {
    const wide = new DecimalType(38, type.scale);
    const sum = typed(narrowed(group.apply("sum", [value]), wide, call), wide);
    const config = { from: type.scale, scale: call.type.scale, ansi: isStrict(call) };
    return hostCall("decimalMean", config, [sum, typed(count, LONG)], call.type);
  }
  if (isAnsiInterval(type)) {
    // Halves go away from zero.
    const sum = group.apply("sum", [value]);
    return sql`((2 * ${narrowed(sum, type, call)} + sign(${sum}) * ${count}) // (2 * ${count}))`;
  }
  if (isIntegral(type)) return sql`(${stored(group.apply("sum", [value]), DOUBLE)} / ${count})`;
  const sum = (name: string) => group.apply(name, [stored(value, DOUBLE)]);
  // Compensation turns an infinite sum into NaN.
  return sql`(${choose([[sql`isfinite(${sum("sum")})`, sum("fsum")]], sum("sum"))} / ${count})`;
}

/** DuckDB sums exact numbers in a wider type than Spark's, `type`. */
function narrowed(sum: Sql, type: DataType, call: Call): Sql {
  const message = `${call.text} overflows ${type.simpleString()}. Cast its argument to double first.`;
  const overflow = (legacy: Sql) => {
    if (call.callee.startsWith("try_")) return NULL;
    if (isAnsiInterval(type))
      return failure(
        "INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION",
        `${call.text} overflows. The try_ form gives null instead.`,
      );
    return isStrict(call) ? failure("ARITHMETIC_OVERFLOW", message) : legacy;
  };
  if (type.kind === "decimal") {
    const most = printLiteral({ type, cell: 10n ** BigInt(type.precision) - 1n });
    return choose([[sql`abs(${sum}) > ${most}`, overflow(NULL)]], sum);
  }
  const whole = type.kind === "yearmonthinterval" ? INTEGER : LONG;
  const most = (1n << BigInt(bitsOf(whole) - 1)) - 1n;
  const isOutside = sql`${sum} NOT BETWEEN ${-most - 1n} AND ${most}`;
  return choose([[isOutside, overflow(wrapped(sum, whole))]], sum);
}

function sum(group: Group, call: Call, value: Operand): Sql {
  const total = group.apply("sum", [value], { isDistinct: call.isDistinct });
  return call.type.kind === "double" ? total : narrowed(total, call.type, call);
}

export function native(name: string): AggregateTranslation {
  return (group, _, ...args) => group.apply(name, args);
}

function inHost(
  name: "bitmapOf" | "bitmapUnion" | "bitmapIntersection" | "vectorSum" | "vectorMean",
): AggregateTranslation {
  return (group, { type }, value) =>
    group.host({ name, config: null, args: [value], returns: type });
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
  count_if: (group, _, test) => group.apply("count", [test], { where: test }),
  sum,
  try_sum: sum,
  avg: average,
  try_avg: average,
  product: native("product"),
  bool_and: native("bool_and"),
  bool_or: native("bool_or"),
  bit_and: native("bit_and"),
  bit_or: native("bit_or"),
  bit_xor: native("bit_xor"),
  bitmap_construct_agg: inHost("bitmapOf"),
  bitmap_or_agg: inHost("bitmapUnion"),
  bitmap_and_agg: inHost("bitmapIntersection"),
  vector_sum: inHost("vectorSum"),
  vector_avg: inHost("vectorMean"),
} satisfies Record<string, AggregateTranslation>;
