import { present } from "../../../../errors/conditions.ts";
import { constantOf } from "../../../../functions/constants.ts";
import { arrayTypeOf } from "../../../../functions/families/nested/elements.ts";
import type { Call } from "../../../../plan/typed.ts";
import { LONG } from "../../../../types/standard-types.ts";
import { failure } from "../../sql/failure.ts";
import {
  bind,
  choose,
  FALSE,
  join,
  NULL,
  type Operand,
  type Sql,
  sql,
  TRUE,
} from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { filtered, hasNull, hold, mapped, sorted, withoutNulls } from "../../sql/lists.ts";
import { bindBoth, onlyIf } from "../../sql/templates.ts";
import { printLiteral, stored, structOf } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";
import { extremeOf } from "./collection.ts";
import { indexOfZero, sizeLimit } from "./failures.ts";

/** The elements of `lists` side by side, made into a new one by `body`. A short list gives nulls. */
export function zipped(lists: readonly Sql[], body: (...items: Sql[]) => Sql): Sql {
  const holding = (held: readonly Sql[]): Sql => {
    const next = lists[held.length];
    if (next) return hold(next, (list) => holding([...held, list]));
    const longest = sql`greatest(${join([sql`0`, ...held.map((list) => sql`len(${list})`)])})`;
    const rows = mapped(sql`generate_series(1, ${longest})`, (at) =>
      body(...held.map((list) => sql`${list}[${at}]`)),
    );
    return choose(
      held.map((list) => [sql`${list} IS NULL`, NULL]),
      rows,
    );
  };
  return holding([]);
}

function slice({ type }: Call, array: Operand, start: Operand, length: Operand): Sql {
  const refusal = (parameter: string, ...message: (string | Sql)[]) =>
    failure(
      { condition: `INVALID_PARAMETER_VALUE.${parameter}`, as: "SparkRuntimeException" },
      ...message,
    );
  const sliced = bindBoth(array, start, (list, from) =>
    bind(length, (count) => {
      const first = choose(
        [[sql`${from} > 0`, stored(from, LONG)]],
        sql`len(${list}) + ${from} + 1`,
      );
      return choose(
        [
          [sql`${list} IS NULL OR ${from} IS NULL OR ${count} IS NULL`, NULL],
          [
            sql`${from} = 0`,
            refusal("START", "A slice starts at 1, or at -1 from the end, but not at 0."),
          ],
          [
            sql`${count} < 0`,
            refusal("LENGTH", "The length of a slice should be 0 or more, not ", count, "."),
          ],
          [sql`${first} < 1`, sql`[]`],
        ],
        sql`list_slice(${list}, ${first}, ${first} + ${count} - 1)`,
      );
    }),
  );
  return stored(sliced, type);
}

/** A position beyond either end pads the array with nulls. */
function insert({ type }: Call, array: Operand, position: Operand, value: Operand): Sql {
  const inserted = hold(array, (list) =>
    hold(position, (at) =>
      hold(value, (item) => {
        const size = sql`greatest(len(${list}) + 1, abs(${stored(at, LONG)}))`;
        const place = choose([[sql`${at} > 0`, at]], sql`${size} + ${at} + 1`);
        const shift = choose([[sql`${at} > 0`, sql`1`]], sql`${size} - len(${list})`);
        const element = (index: Sql) =>
          choose(
            [
              [sql`${index} = ${place}`, item],
              [sql`${index} < ${place}`, sql`${list}[${index}]`],
            ],
            sql`${list}[greatest(${index} - ${shift}, 0)]`,
          );
        return choose(
          [
            [sql`${list} IS NULL OR ${at} IS NULL`, NULL],
            [sql`${at} = 0`, indexOfZero()],
            sizeLimit(size, "FUNCTION"),
          ],
          mapped(sql`generate_series(1, ${size})`, element),
        );
      }),
    ),
  );
  return stored(inserted, type);
}

function arrayJoin(
  { type, args }: Call,
  array: Operand,
  separator: Operand,
  filler?: Operand,
): Sql {
  const joined = (list: Sql) =>
    args[1]?.kind === "literal" && !args[1].nullable
      ? sql`array_to_string(${withoutNulls(list)}, ${separator})`
      : hostCall("joinTexts", null, [{ ...array, ...list }, separator], type);
  if (!filler) return joined(array);
  return hold(filler, (text) =>
    onlyIf(
      sql`${text} IS NOT NULL`,
      joined(mapped(array, (item) => sql`coalesce(${item}, ${text})`)),
    ),
  );
}

export const ARRAYS = {
  array_size: "len",
  // A null among the elements might be the value that is sought.
  array_contains: (_, array, value) =>
    bindBoth(array, value, (list, item) =>
      choose(
        [
          [sql`${list} IS NULL OR ${item} IS NULL`, NULL],
          [sql`list_contains(${list}, ${item})`, TRUE],
          [hasNull(list), NULL],
        ],
        FALSE,
      ),
    ),
  array_position: (_, array, value) =>
    bindBoth(array, value, (list, item) =>
      onlyIf(
        sql`${list} IS NOT NULL AND ${item} IS NOT NULL`,
        stored(sql`coalesce(list_position(${list}, ${item}), 0)`, LONG),
      ),
    ),
  array_remove: (_, array, value) =>
    hold(value, (item) =>
      onlyIf(
        sql`${item} IS NOT NULL`,
        filtered(array, (element) => sql`${element} IS DISTINCT FROM ${item}`),
      ),
    ),
  array_compact: (_, array) => withoutNulls(array),
  array_append: ({ type }, array, value) => stored(sql`${array} || [${value}]`, type),
  array_prepend: ({ type }, array, value) => stored(sql`[${value}] || ${array}`, type),
  array_insert: insert,
  array_repeat: ({ type }, value, times) =>
    bind(times, (count) =>
      choose([sizeLimit(count, "PARAMETER")], stored(sql`repeat([${value}], ${count})`, type)),
    ),
  slice,
  flatten: ({ type }, array) =>
    bind(array, (lists) =>
      onlyIf(sql`NOT ${hasNull(lists)}`, stored(sql`flatten(${lists})`, type)),
    ),
  array_join: arrayJoin,
  array_min: ({ type }, array) => stored(extremeOf(array, type, "min"), type),
  array_max: ({ type }, array) => stored(extremeOf(array, type, "max"), type),
  sort_array({ type, args: [array, direction] }, list) {
    const isAscending = constantOf(present(direction));
    if (isAscending === null) return printLiteral({ type, cell: null });
    return sorted(list, arrayTypeOf(array).elementType, { isDescending: !isAscending });
  },
  arrays_zip: ({ type }, ...lists) =>
    stored(
      zipped(lists, (...items) => structOf(items)),
      type,
    ),
} satisfies Record<string, ScalarTranslation>;
