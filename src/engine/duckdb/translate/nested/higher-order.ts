import { present } from "../../../../errors/conditions.ts";
import { arrayTypeOf } from "../../../../functions/families/nested/elements.ts";
import type { Call } from "../../../../plan/typed.ts";
import { ArrayType, type DataType, StructField, StructType } from "../../../../types/data-type.ts";
import { BOOLEAN, INTEGER } from "../../../../types/standard-types.ts";
import { failure } from "../../sql/failure.ts";
import { bind, choose, FALSE, lambda, NULL, type Sql, sql, TRUE } from "../../sql/fragment.ts";
import { filtered, hasNull, hold, mapped, sorted } from "../../sql/lists.ts";
import { onlyIf } from "../../sql/templates.ts";
import { fieldOf, stored, structOf } from "../../sql/values.ts";
import type { HigherOrderTranslation, SqlFunction } from "../translation.ts";
import { zipped } from "./array.ts";
import { firsts } from "./array-set.ts";
import { checkedMap, keyOf, valueIn } from "./map.ts";

const fromZero = (position: Sql) => stored(sql`${position} - 1`, INTEGER);
const truthOf = (test: Sql) => stored(test, BOOLEAN);

/** `body` of the elements in turn, from `zero`. DuckDB's own wants the state to be like an element. */
function folded(list: Sql, types: StructType, zero: Sql, body: SqlFunction): Sql {
  const step = (state: Sql, element: Sql) => stored(structOf([state, element]), types);
  const steps = sql`[${step(zero, NULL)}] || ${mapped(list, (element) => step(NULL, element))}`;
  const merge = lambda((before, next) => step(body(fieldOf(before, 0), fieldOf(next, 1)), NULL));
  return fieldOf(sql`list_reduce(${stored(steps, new ArrayType(types))}, ${merge})`, 0);
}

function stepType({ args: [array] }: Call, state: DataType): StructType {
  const types = [state, arrayTypeOf(array).elementType];
  return new StructType(types.map((type) => new StructField("", type)));
}

/** `exists`, which one true element settles, and `forall`, which one false element does. */
function quantifier(settled: Sql): HigherOrderTranslation {
  const unsettled = sql`(NOT ${settled})`;
  return (call, [array = NULL], test) => {
    // Spark stops at the element that settles it, so a later one must not raise an error.
    if (test(NULL).canFail) {
      const merge = (sofar: Sql, element: Sql) => {
        const keyword = settled === TRUE ? sql`OR` : sql`AND`;
        const next = sql`(${sofar} ${keyword} ${truthOf(test(element))})`;
        return choose([[sql`${sofar} = ${settled}`, settled]], next);
      };
      return folded(array, stepType(call, BOOLEAN), unsettled, merge);
    }
    return bind(
      mapped(array, (element) => truthOf(test(element))),
      (answers) =>
        choose(
          [
            [sql`list_contains(${answers}, ${settled})`, settled],
            [sql`${answers} IS NULL OR ${hasNull(answers)}`, NULL],
          ],
          unsettled,
        ),
    );
  };
}

/** An element's place is the number of those that go before it. Like Java, this asks of each later element whether it is less. */
function sortedBy(array: Sql, compare: SqlFunction): Sql {
  const error = failure(
    "COMPARATOR_RETURNS_NULL",
    "The comparator of array_sort gave null. It should give a negative number, 0 or a positive one.",
  );
  return hold(array, (list) => {
    const goesBefore = (other: Sql, own: Sql) => {
      const [later, earlier] = [sql`greatest(${own}, ${other})`, sql`least(${own}, ${other})`];
      const order = sql`coalesce(${compare(sql`${list}[${later}]`, sql`${list}[${earlier}]`)}, ${error})`;
      return choose([[sql`${other} = ${own}`, FALSE]], sql`(${order} >= 0) = (${other} < ${own})`);
    };
    const positions = sql`generate_series(1, len(${list}))`;
    const places = mapped(positions, (own) =>
      structOf([sql`len(${filtered(positions, (other) => goesBefore(other, own))})`, own]),
    );
    return mapped(sql`list_sort(${places})`, (place) => sql`${list}[${fieldOf(place, 1)}]`);
  });
}

const ofEntries = (map: Sql, body: SqlFunction) =>
  mapped(sql`map_entries(${map})`, (entry) => body(keyOf(entry), valueIn(entry)));

export const HIGHER_ORDER = {
  transform: (_, [array = NULL], body) => mapped(array, (item, at) => body(item, fromZero(at))),
  filter: (_, [array = NULL], test) =>
    filtered(array, (item, at) => truthOf(test(item, fromZero(at)))),
  exists: quantifier(TRUE),
  forall: quantifier(FALSE),
  aggregate: (call, [array = NULL, zero = NULL], merge, finish?: SqlFunction) =>
    bind(array, (list) => {
      const result = folded(list, stepType(call, present(call.args[1]).type), zero, merge);
      return onlyIf(sql`${list} IS NOT NULL`, finish ? hold(result, finish) : result);
    }),
  zip_with: (_, lists, body) => zipped(lists, body),
  array_sort: (call, [array = NULL], compare?: SqlFunction) =>
    compare
      ? sortedBy(array, compare)
      : sorted(array, arrayTypeOf(call).elementType, { nullsFirst: false }),
  map_filter(_, [map = NULL], test) {
    const isKept = (entry: Sql) => truthOf(test(keyOf(entry), valueIn(entry)));
    return sql`map_from_entries(${filtered(sql`map_entries(${map})`, isKept)})`;
  },
  transform_keys: (call, [operand = NULL], body) =>
    bind(operand, (map) => checkedMap(call, ofEntries(map, body), sql`map_values(${map})`)),
  transform_values: (_, [operand = NULL], body) =>
    bind(operand, (map) => sql`map(map_keys(${map}), ${ofEntries(map, body)})`),
  map_zip_with: (_, [first = NULL, second = NULL], body) =>
    hold(first, (a) =>
      hold(second, (b) => {
        const all = hold(sql`list_concat(map_keys(${a}), map_keys(${b}))`, (keys) => firsts(keys));
        const value = (key: Sql) =>
          body(key, ...[a, b].map((map) => sql`map_extract_value(${map}, ${key})`));
        return onlyIf(
          sql`${a} IS NOT NULL AND ${b} IS NOT NULL`,
          bind(all, (keys) => sql`map(${keys}, ${mapped(keys, value)})`),
        );
      }),
    ),
} satisfies Record<string, HigherOrderTranslation>;
