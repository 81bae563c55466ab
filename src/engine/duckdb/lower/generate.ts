import type { ResolvedOf } from "../../../plan/resolved.ts";
import { sql } from "../sql/fragment.ts";
import { ascending } from "../sql/ordering.ts";
import { fieldOf } from "../sql/values.ts";
import { translateGenerator } from "../translate/index.ts";
import { lowerArguments, prepare } from "./expression.ts";
import { Layer, type Relation } from "./relation.ts";

export function lowerGenerate(
  { generator, generated }: ResolvedOf<"generate">,
  input: Relation,
): Relation {
  const row = prepare(input, generator.args, () => true);
  const lists = new Layer(row);
  const list = lists.define(translateGenerator(generator, lowerArguments(generator, row)));
  const items = new Layer(lists);
  const item = items.define(sql`unnest(${list})`);
  const position = items.define(sql`generate_subscripts(${list}, 1)`);
  const { columns, order } = lists.carry(row);
  return {
    // The rows are multiplied whether or not the query reads the new columns.
    from: (needed) => items.from(new Set([...needed, item.text])),
    where: [],
    columns: new Map([
      ...columns,
      ...generated.map(({ id }, at) => [id, fieldOf(item, at)] as const),
    ]),
    order: order.length > 0 ? [...order, ascending(position)] : [],
  };
}
