import type { Call } from "../../../../plan/typed.ts";
import {
  choose,
  FALSE,
  NULL,
  type Operand,
  type Sql,
  sql,
  TRUE,
  typed,
} from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { filtered, hasNull, hold } from "../../sql/lists.ts";
import { normalised } from "../../sql/ordering.ts";
import { bindBoth } from "../../sql/templates.ts";
import { stored } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";

/** Up to this length, searching the list for each element is faster than a hash set in the host. */
const LONGEST_SEARCHED = 500;

/** The first of each element of `list`, which is held. */
export function firsts(list: Sql, isKept = (_item: Sql) => TRUE): Sql {
  return filtered(
    list,
    (item, at) => sql`list_position(${list}, ${item}) = ${at} AND ${isKept(item)}`,
  );
}

function distinct({ type }: Call, array: Sql): Sql {
  return hold(typed(normalised(array, type), type), (list) =>
    choose(
      [[sql`len(${list}) > ${LONGEST_SEARCHED}`, hostCall("distinctElements", null, [list], type)]],
      firsts(list),
    ),
  );
}

/** The different elements of the first array that the second has, or that it lacks. */
function sifted(isShared: boolean): ScalarTranslation {
  const heldAs = ({ type }: Call, array: Operand) => typed(normalised(array, type), type);
  return (call, first, second) =>
    hold(heldAs(call, first), (a) =>
      hold(heldAs(call, second), (b) =>
        choose(
          [
            [sql`${b} IS NULL`, NULL],
            [
              sql`len(${a}) + len(${b}) > ${LONGEST_SEARCHED}`,
              hostCall("siftedElements", { isShared }, [a, b], call.type),
            ],
          ],
          firsts(
            a,
            (item) => sql`(list_position(${b}, ${item}) IS NOT NULL) = ${isShared ? TRUE : FALSE}`,
          ),
        ),
      ),
    );
}

export const ARRAY_SETS = {
  array_distinct: distinct,
  array_union: (call, a, b) => distinct(call, stored(sql`${a} || ${b}`, call.type)),
  array_intersect: sifted(true),
  array_except: sifted(false),
  // A null in either might be the element that they share.
  arrays_overlap: (_, first, second) =>
    bindBoth(first, second, (a, b) =>
      choose(
        [
          [sql`${a} IS NULL OR ${b} IS NULL`, NULL],
          [sql`list_has_any(${normalised(a, a.type)}, ${normalised(b, b.type)})`, TRUE],
          [sql`len(${a}) > 0 AND len(${b}) > 0 AND (${hasNull(a)} OR ${hasNull(b)})`, NULL],
        ],
        FALSE,
      ),
    ),
} satisfies Record<string, ScalarTranslation>;
