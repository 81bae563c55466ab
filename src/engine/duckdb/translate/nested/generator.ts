import { present } from "../../../../errors/conditions.ts";
import { constantOf } from "../../../../functions/constants.ts";
import { join, lambda, type Operand, type Sql, sql } from "../../sql/fragment.ts";
import { structOf } from "../../sql/values.ts";
import type { GeneratorTranslation } from "../translation.ts";

function explode(collection: Operand, leading: (position: Sql) => Sql[]): Sql {
  const isMap = collection.type.kind === "map";
  const fields = (item: Sql) => (isMap ? [sql`${item}['key']`, sql`${item}['value']`] : [item]);
  const row = lambda((item, position) => structOf([...leading(position), ...fields(item)]));
  return sql`list_transform(${isMap ? sql`map_entries(${collection})` : collection}, ${row})`;
}

export const GENERATOR = {
  explode: (_, collection) => explode(collection, () => []),
  posexplode: (_, collection) =>
    explode(collection, (position) => [sql`CAST(${position} - 1 AS INTEGER)`]),
  $rows({ args }, _width, ...cells) {
    const width = Number(constantOf(present(args[0])));
    const rows = Array.from({ length: cells.length / width }, (_, row) =>
      cells.slice(row * width, (row + 1) * width),
    );
    return sql`[${join(rows.map(structOf))}]`;
  },
} satisfies Record<string, GeneratorTranslation>;
