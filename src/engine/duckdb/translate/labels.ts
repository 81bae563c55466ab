import { present } from "../../../errors/conditions.ts";
import { constantListOf, constantOf } from "../../../functions/constants.ts";
import { withoutCast } from "../../../plan/typed.ts";
import { DOUBLE, INTEGER } from "../../../types/standard-types.ts";
import { failure } from "../sql/failure.ts";
import { bind, join, named, type Sql, sql } from "../sql/fragment.ts";
import { printText, stored } from "../sql/values.ts";
import type { ScalarTranslation } from "./translation.ts";

/** The last position of `text` among `labels`, or null. A cast to an enum is a hash lookup. */
function positionOf(text: Sql, labels: readonly string[]): Sql {
  const code = (key: Sql, members: readonly string[]) =>
    // Within a function, and not as a bare cast, it is made once for each word of a file's dictionary.
    named(
      key,
      (word) => sql`enum_code(TRY_CAST(${word} AS ENUM(${join(members.map(printText))})))`,
    );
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

/** The recipe of a double that is one of the whole numbers below `count`. Its part is that integer. */
class IndexRecipe {
  readonly count: number;

  constructor(count: number) {
    this.count = count;
  }
}

function indexValue(index: Sql, count: number): Sql {
  const rebuild = ([part]: readonly Sql[]) => indexValue(present(part), count);
  return {
    ...stored(index, DOUBLE),
    symbolic: { recipe: new IndexRecipe(count), parts: [index], rebuild },
  };
}

/** The integer that `value` was made from, if it is known to be an index below `count`. */
export function knownIndex({ symbolic }: Sql, count: number): Sql | undefined {
  return symbolic?.recipe instanceof IndexRecipe && symbolic.recipe.count <= count
    ? symbolic.parts[0]
    : undefined;
}

export const LABELS = {
  $label_index({ args }, input) {
    const labels = constantListOf(present(args[1])).map(String);
    const keeps = Boolean(constantOf(present(args[2])));
    const index = bind(input, (text) => {
      const advice = `" in "${withoutCast(present(args[0])).text}", which is not among its labels. Set handleInvalid to "skip" or "keep".`;
      const invalid = keeps
        ? sql`${labels.length}`
        : failure(
            "FAILED_EXECUTE_UDF",
            'StringIndexerModel met "',
            sql`coalesce(${text}, 'null')`,
            advice,
          );
      return sql`coalesce(${stored(positionOf(text, labels), INTEGER)}, ${invalid})`;
    });
    return indexValue(index, labels.length + Number(keeps));
  },
} satisfies Record<string, ScalarTranslation>;
