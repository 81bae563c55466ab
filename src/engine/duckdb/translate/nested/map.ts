import { knownCell } from "../../../../functions/constants.ts";
import { alternating, mapTypeOf } from "../../../../functions/families/nested/elements.ts";
import { entryFields } from "../../../../functions/families/nested/map.ts";
import type { Call, Typed } from "../../../../plan/typed.ts";
import { cellKey } from "../../../../types/cell.ts";
import { ArrayType, StructType } from "../../../../types/data-type.ts";
import { isFloating, STRING } from "../../../../types/standard-types.ts";
import { failure } from "../../sql/failure.ts";
import { bind, choose, join, NULL, type Sql, sql } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { boxed, filtered, hasNull, hold, mapped } from "../../sql/lists.ts";
import { normalised } from "../../sql/ordering.ts";
import { onlyIf } from "../../sql/templates.ts";
import { fieldOf, stored, structOf } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";
import { firsts } from "./array-set.ts";

export const keyOf = (entry: Sql) => sql`${entry}['key']`;
export const valueIn = (entry: Sql) => sql`${entry}['value']`;

/** The map of two lists, with Spark's checks of the keys. It has the type of `call`. */
export function checkedMap(call: Call, keyList: Sql, valueList: Sql): Sql {
  const { keyType, valueType } = mapTypeOf(call);
  const keysType = new ArrayType(keyType);
  const unequal = failure({ as: "SparkRuntimeException" }, "A map needs as many values as keys.");
  const map = hold(normalised(stored(keyList, keysType), keysType), (keys) =>
    hold(stored(valueList, new ArrayType(valueType)), (values) =>
      choose(
        [
          [sql`${keys} IS NULL OR ${values} IS NULL`, NULL],
          [sql`len(${keys}) <> len(${values})`, unequal],
          [hasNull(keys), failure("NULL_MAP_KEY", "A map cannot have a null key.")],
          [
            sql`list_unique(${isFloating(keyType) ? boxed(keys) : keys}) < len(${keys})`,
            call.semantics.lastKeyWins ? withLastValues(keys, values) : repeatedKey(keys),
          ],
        ],
        sql`map(${keys}, ${values})`,
      ),
    ),
  );
  return stored(map, call.type);
}

/** A key keeps the place where it first came. */
function withLastValues(keys: Sql, values: Sql): Sql {
  return hold(sql`list_reverse(${keys})`, (backwards) =>
    bind(firsts(keys), (kept) => {
      const last = mapped(kept, (key) => sql`${values}[-list_position(${backwards}, ${key})]`);
      return sql`map(${kept}, ${last})`;
    }),
  );
}

function repeatedKey(keys: Sql): Sql {
  const again = filtered(keys, (key, at) => sql`list_position(${keys}, ${key}) < ${at}`);
  const advice = " twice. To keep its last value, set spark.sql.mapKeyDedupPolicy to LAST_WIN.";
  return failure(
    "DUPLICATED_MAP_KEY",
    "A map is given the key ",
    sql`CAST(${again}[1] AS VARCHAR)`,
    advice,
  );
}

/** The map of a list of structs, each a key and a value. */
function mapOfPairs(call: Call, pairs: Sql): Sql {
  return bind(pairs, (list) => {
    const side = (position: number) => mapped(list, (pair) => fieldOf(pair, position));
    return onlyIf(sql`NOT ${hasNull(list)}`, checkedMap(call, side(0), side(1)));
  });
}

function pairsOf(map: Sql): Sql {
  return mapped(sql`map_entries(${map})`, (entry) => structOf([keyOf(entry), valueIn(entry)]));
}

/** Whether `keys` are constants that need no check. */
function areSound(keys: readonly Typed[]): boolean {
  const cells = keys.map((key) => (isFloating(key.type) ? null : (knownCell(key) ?? null)));
  const isPlain = cells.every((cell) => typeof cell !== "object");
  return isPlain && new Set(cells.map(cellKey)).size === keys.length;
}

const PAIRS_OF_TEXT = new ArrayType(new ArrayType(STRING));

export const MAPS = {
  map(call, ...operands) {
    const [keys, values] = alternating(operands);
    const lists = [sql`[${join(keys)}]`, sql`[${join(values)}]`] as const;
    return areSound(alternating(call.args)[0])
      ? stored(sql`map(${join(lists)})`, call.type)
      : checkedMap(call, ...lists);
  },
  map_from_arrays: checkedMap,
  map_from_entries: mapOfPairs,
  map_concat: (call, ...maps) =>
    maps.length > 0
      ? mapOfPairs(call, stored(join(maps.map(pairsOf), " || "), entriesType(call)))
      : stored(sql`map()`, call.type),
  str_to_map: (call, ...texts) =>
    bind(hostCall("splitPairs", null, texts, PAIRS_OF_TEXT), (sides) =>
      checkedMap(call, sql`${sides}[1]`, sql`${sides}[2]`),
    ),
  map_keys: "map_keys",
  map_values: "map_values",
  map_entries: ({ type }, map) => stored(pairsOf(map), type),
} satisfies Record<string, ScalarTranslation>;

function entriesType(map: Typed): ArrayType {
  return new ArrayType(new StructType(entryFields(mapTypeOf(map))));
}
