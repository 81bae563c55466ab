import { type Condition, present } from "../../../../errors/conditions.ts";
import { constantOf } from "../../../../functions/constants.ts";
import type { Call } from "../../../../plan/typed.ts";
import { failure } from "../../sql/failure.ts";
import { choose, NULL, type Operand, type Sql, sql } from "../../sql/fragment.ts";
import { mapped } from "../../sql/lists.ts";
import { bindBoth } from "../../sql/templates.ts";
import { fieldOf, stored } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";
import { indexOfZero } from "./failures.ts";

const positionIn = ({ args }: Call) => Number(constantOf(present(args[1])));

function outside(condition: Condition, list: Sql, index: Sql, first: number): Sql {
  const advice = ` elements. Indices start at ${first}.`;
  return failure(
    condition,
    "There is no index ",
    index,
    " in an array of ",
    sql`len(${list})`,
    advice,
  );
}

function element(array: Operand, position: Operand, isStrict: boolean): Sql {
  return bindBoth(array, position, (list, index) => {
    const isOutside = sql`${list} IS NOT NULL AND (${index} < 0 OR ${index} >= len(${list}))`;
    return choose(
      [[isOutside, isStrict ? outside("INVALID_ARRAY_INDEX", list, index, 0) : NULL]],
      sql`list_extract(${list}, CAST(${index} AS BIGINT) + 1)`,
    );
  });
}

function elementAt({ type }: Call, collection: Operand, key: Operand, isStrict: boolean): Sql {
  if (collection.type.kind === "map")
    return stored(sql`map_extract_value(${collection}, ${key})`, type);
  return bindBoth(collection, key, (list, index) =>
    choose(
      [
        [sql`${list} IS NOT NULL AND ${index} = 0`, indexOfZero()],
        [
          sql`abs(CAST(${index} AS BIGINT)) > len(${list})`,
          isStrict ? outside("INVALID_ARRAY_INDEX_IN_ELEMENT_AT", list, index, 1) : NULL,
        ],
      ],
      stored(sql`list_extract(${list}, ${index})`, type),
    ),
  );
}

export const EXTRACTION = {
  $field: (call, struct) => fieldOf(struct, positionIn(call)),
  $elements_field: (call, array) => mapped(array, (item) => fieldOf(item, positionIn(call))),
  $element: ({ semantics }, array, position) => element(array, position, semantics.ansi),
  get: (_, array, position) => element(array, position, false),
  element_at: (call, collection, key) => elementAt(call, collection, key, call.semantics.ansi),
  try_element_at: (call, collection, key) => elementAt(call, collection, key, false),
  $map_value: "map_extract_value",
} satisfies Record<string, ScalarTranslation>;
