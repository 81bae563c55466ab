import { present } from "../../../../errors/conditions.ts";
import { constantOf } from "../../../../functions/constants.ts";
import type { Call } from "../../../../plan/typed.ts";
import { failure } from "../../sql/failure.ts";
import { bind, choose, lambda, NULL, sql } from "../../sql/fragment.ts";
import { fieldOf } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";

const positionIn = ({ args }: Call) => Number(constantOf(present(args[1])));

export const EXTRACTION = {
  $field: (call, struct) => fieldOf(struct, positionIn(call)),
  $elements_field: (call, array) =>
    sql`list_transform(${array}, ${lambda((item) => fieldOf(item, positionIn(call)))})`,
  $element: ({ semantics }, array, position) =>
    bind(array, (list) =>
      bind(position, (index) => {
        const advice = " elements. Indices start at 0.";
        const error = failure(
          "INVALID_ARRAY_INDEX",
          "There is no index ",
          index,
          " in an array of ",
          sql`len(${list})`,
          advice,
        );
        const isOutside = sql`${list} IS NOT NULL AND (${index} < 0 OR ${index} >= len(${list}))`;
        return choose(
          [[isOutside, semantics.ansi ? error : NULL]],
          sql`list_extract(${list}, CAST(${index} AS BIGINT) + 1)`,
        );
      }),
    ),
  $map_value: "map_extract_value",
} satisfies Record<string, ScalarTranslation>;
