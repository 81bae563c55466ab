import { present } from "../../../errors/conditions.ts";
import { constantOf } from "../../../functions/constants.ts";
import { isCondition } from "../../../functions/families/conditional.ts";
import { isFloating } from "../../../types/standard-types.ts";
import { failure } from "../sql/failure.ts";
import { bind, choose, join, NULL, type Operand, type Sql, sql, TRUE } from "../sql/fragment.ts";
import { stored } from "../sql/values.ts";
import type { ScalarTranslation } from "./translation.ts";

function isKnown(value: Operand): Sql {
  return isFloating(value.type) ? sql`(isnan(${value}) IS FALSE)` : sql`(${value} IS NOT NULL)`;
}

export const CONDITIONAL = {
  when(_, ...args) {
    const branches = args.flatMap((arg, at) =>
      isCondition(at, args) ? [[arg, present(args[at + 1])] as const] : [],
    );
    return choose(branches, args.length % 2 === 1 ? args.at(-1) : undefined);
  },
  coalesce: "coalesce",
  // The last two are the operands as they are compared. The first of them is often the value itself.
  nullif: ({ args }, value, left, right) =>
    bind(value, (x) => choose([[sql`${args[0] === args[1] ? x : left} = ${right}`, NULL]], x)),
  raise_error: ({ type }, message) => stored(failure("USER_RAISED_EXCEPTION", message), type),
  $stored_number({ type }, stored, given) {
    const error = failure(
      "CAST_OVERFLOW_IN_TABLE_INSERT",
      `A number is too large for its column, which is ${type.simpleString()}. Use try_cast to store a null instead.`,
    );
    return sql`coalesce(${stored}, ${choose([[sql`${given} IS NOT NULL`, error]])})`;
  },
  $at_most: (_, value, most) =>
    bind(value, (text) => {
      const error = failure(
        "EXCEED_LIMIT_LENGTH",
        "A value is longer than its column's ",
        most,
        " characters.",
      );
      return choose(
        [[sql`length(rtrim(${text}, ' ')) > ${most}`, error]],
        sql`left(${text}, ${most})`,
      );
    }),
  nanvl: (_, value, fallback) => bind(value, (x) => choose([[sql`isnan(${x})`, fallback]], x)),
  $at_least_known({ args: [least] }, limit, ...values) {
    const tests = values.map(isKnown);
    if (constantOf(present(least)) === tests.length)
      return sql`(${join([TRUE, ...tests], " AND ")})`;
    return sql`(len(list_filter([${join(tests)}], lambda known: known)) >= ${limit})`;
  },
} satisfies Record<string, ScalarTranslation>;
