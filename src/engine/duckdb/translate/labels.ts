import { present } from "../../../errors/conditions.ts";
import { constantListOf, constantOf } from "../../../functions/constants.ts";
import { withoutCast } from "../../../plan/typed.ts";
import { DOUBLE } from "../../../types/standard-types.ts";
import { failure } from "../sql/failure.ts";
import { bind, join, type Sql, sql } from "../sql/fragment.ts";
import { printText, stored } from "../sql/values.ts";
import type { ScalarTranslation } from "./translation.ts";

/** The last position of `text` among `labels`, or null. A cast to an enum is a hash lookup. */
function positionOf(text: Sql, labels: readonly string[]): Sql {
  const code = (key: Sql, members: readonly string[]) =>
    sql`enum_code(TRY_CAST(${key} AS ENUM(${join(members.map(printText))})))`;
  const positions = new Map(labels.map((label, at) => [label, at]));
  const fitsEnum =
    labels.length > 0 && positions.size === labels.length && !labels.join().includes("\0");
  if (fitsEnum) return code(text, labels);

  // An enum cannot be empty, repeat a member or spell a zero character. So compare in hexadecimal,
  // where members that no text can equal are free to fill the gaps.
  const members = labels.map((label, at) =>
    positions.get(label) === at ? Buffer.from(label).toString("hex").toUpperCase() : `gap ${at}`,
  );
  return code(sql`hex(${text})`, [...members, "gap"]);
}

export const LABELS = {
  $label_index: ({ args }, input) =>
    bind(input, (text) => {
      const labels = constantListOf(present(args[1])).map(String);
      const advice = `" in "${withoutCast(present(args[0])).text}", which is not among its labels. Set handleInvalid to "skip" or "keep".`;
      const invalid = constantOf(present(args[2]))
        ? sql`${labels.length}`
        : failure(
            "FAILED_EXECUTE_UDF",
            'StringIndexerModel met "',
            sql`coalesce(${text}, 'null')`,
            advice,
          );
      return sql`coalesce(${stored(positionOf(text, labels), DOUBLE)}, ${invalid})`;
    }),
} satisfies Record<string, ScalarTranslation>;
