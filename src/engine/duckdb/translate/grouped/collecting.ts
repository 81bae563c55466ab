import { present } from "../../../../errors/conditions.ts";
import { constantOf } from "../../../../functions/constants.ts";
import type { Call } from "../../../../plan/typed.ts";
import { type Sql, sql } from "../../sql/fragment.ts";
import { boxed, mapped, withoutNulls } from "../../sql/lists.ts";
import { normalised } from "../../sql/ordering.ts";
import { isPresent } from "../../sql/templates.ts";
import { fieldOf, printText } from "../../sql/values.ts";
import type { AggregateTranslation } from "../translation.ts";

const keepsNulls = ({ ignoresNulls }: Call) => ignoresNulls === false;
const kept = (call: Call, value: Sql) => (keepsNulls(call) ? undefined : isPresent(value));
const inOrder = (list: Sql) => sql`coalesce(list_sort(${list}, 'ASC', 'NULLS FIRST'), [])`;

export const COLLECTING = {
  collect_list: (group, call, value) =>
    sql`coalesce(${group.apply("list", [value], { where: kept(call, value), inOrder: true })}, [])`,
  collect_set: (group, call, value) =>
    inOrder(
      group.apply("list", [normalised(value, value.type)], {
        where: kept(call, value),
        isDistinct: true,
      }),
    ),
  collect_union(group, call, array) {
    const all = sql`flatten(${group.apply("list", [normalised(array, array.type)], { isDistinct: true })})`;
    const items = boxed(keepsNulls(call) ? all : withoutNulls(all));
    return inOrder(mapped(sql`list_distinct(${items})`, (item) => fieldOf(item, 0)));
  },
  listagg(group, { args, type }, value) {
    const cell = constantOf(present(args[1])) ?? "";
    const delimiter = printText(
      cell instanceof Uint8Array ? Buffer.from(cell).toString("hex") : String(cell),
    );
    const joined = (text: Sql) => group.apply("string_agg", [text, delimiter], { inOrder: true });
    return type.kind === "binary" ? sql`unhex(${joined(sql`hex(${value})`)})` : joined(value);
  },
} satisfies Record<string, AggregateTranslation>;
