import { constantOf } from "../../../../functions/constants.ts";
import type { Call } from "../../../../plan/typed.ts";
import { innerTypes, isFloating } from "../../../../types/standard-types.ts";
import { choose, type Operand, type Sql, sql } from "../../sql/fragment.ts";
import { ascending, normalised, orderable } from "../../sql/ordering.ts";
import { isPresent } from "../../sql/templates.ts";
import { fieldOf, printLiteral, structOf } from "../../sql/values.ts";
import type { AggregateTranslation, Group } from "../translation.ts";

/** Whether a call passes over nulls: by its clause, or else by the flag that is its argument at `position`. */
export function skipsNulls({ ignoresNulls, args }: Call, position: number): boolean {
  const flag = args[position];
  return ignoresNulls ?? Boolean(flag && constantOf(flag));
}

function extreme(name: "min" | "max"): AggregateTranslation {
  return (group, _, value) =>
    innerTypes(value.type).length > 0
      ? group.apply(`arg_${name}`, [value, orderable(value, value.type)])
      : group.apply(name, [value]);
}

/** Where keys tie, Spark takes the last row for one value, and keeps the first rows for a list. */
function extremeBy(name: "min" | "max"): AggregateTranslation {
  return (group, { args: [, , count] }, value, key) => {
    const [rank, where, isDescending] = [orderable(key, key.type), isPresent(key), name === "max"];
    if (count) {
      const order = [{ ...ascending(rank), isDescending }, ascending(group.position())];
      return sql`list_slice(${group.apply("list", [value], { where, order })}, 1, ${Number(constantOf(count))})`;
    }
    const lateness = isDescending ? group.position() : sql`-${group.position()}`;
    const picked = (part: Sql) =>
      group.apply(`arg_${name}_null`, [part, structOf([rank, lateness])], { where });
    if (!isFloating(value.type)) return picked(value);
    // DuckDB keeps the value as a sort key, which has no -0.0.
    const minusZero = printLiteral({ type: value.type, cell: -0 });
    return choose([[picked(sql`(${value} = 0 AND signbit(${value}))`), minusZero]], picked(value));
  };
}

function pick(end: "first" | "last"): AggregateTranslation {
  return (group, call, value) => group.pick(end, value, skipsNulls(call, 1));
}

/** Of values that are equally frequent, DuckDB takes the first that it saw. */
function mode(group: Group, { args: [, flag], order: [key] = [] }: Call, operand: Operand): Sql {
  const value = normalised(operand, operand.type);
  const direction = { isDescending: key?.isDescending ?? false, nullsFirst: true };
  const order =
    flag && constantOf(flag) ? [{ ...direction, value: orderable(value, operand.type) }] : [];
  const options = { where: isPresent(operand), order };
  // It counts NaNs as one value only inside a struct.
  return isFloating(operand.type)
    ? fieldOf(group.apply("mode", [structOf([value])], options), 0)
    : group.apply("mode", [value], options);
}

export const SELECTING = {
  min: extreme("min"),
  max: extreme("max"),
  min_by: extremeBy("min"),
  max_by: extremeBy("max"),
  first: pick("first"),
  last: pick("last"),
  mode,
} satisfies Record<string, AggregateTranslation>;
