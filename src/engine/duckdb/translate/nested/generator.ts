import { present } from "../../../../errors/conditions.ts";
import { constantOf } from "../../../../functions/constants.ts";
import { stackWidth } from "../../../../functions/families/nested/generator.ts";
import { ArrayType } from "../../../../types/data-type.ts";
import { join, NULL, type Operand, type Sql, sql } from "../../sql/fragment.ts";
import { mapped } from "../../sql/lists.ts";
import { stored, structOf } from "../../sql/values.ts";
import type { GeneratorTranslation } from "../translation.ts";
import { keyOf, valueIn } from "./map.ts";

function explode(collection: Operand, leading: (position: Sql) => Sql[]): Sql {
  const isMap = collection.type.kind === "map";
  const fields = (item: Sql) => (isMap ? [keyOf(item), valueIn(item)] : [item]);
  return mapped(isMap ? sql`map_entries(${collection})` : collection, (item, position) =>
    structOf([...leading(position), ...fields(item)]),
  );
}

export const GENERATOR = {
  explode: (_, collection) => explode(collection, () => []),
  posexplode: (_, collection) =>
    explode(collection, (position) => [sql`CAST(${position} - 1 AS INTEGER)`]),
  inline: (_, structs) => structs,
  stack({ args, type }, _count, ...cells) {
    const width = stackWidth(args);
    const rows = Array.from({ length: Math.ceil(cells.length / width) }, (_, row) =>
      structOf(Array.from({ length: width }, (_, at) => cells[row * width + at] ?? NULL)),
    );
    const filled = stored(sql`[${join(rows)}]`, new ArrayType(type));
    return sql`list_resize(${filled}, ${Number(constantOf(present(args[0])))})`;
  },
} satisfies Record<string, GeneratorTranslation>;
