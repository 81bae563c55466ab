import { present } from "../../../../errors/conditions.ts";
import { constantOf } from "../../../../functions/constants.ts";
import type { Call } from "../../../../plan/typed.ts";
import { failure } from "../../sql/failure.ts";
import { choose, NULL, type Operand, type Sql, sql } from "../../sql/fragment.ts";
import { isPresent, onlyIf } from "../../sql/templates.ts";
import { fieldOf, structOf } from "../../sql/values.ts";
import type { AggregateTranslation, Group } from "../translation.ts";
import { native } from "./aggregate.ts";
import { skipsNulls } from "./selecting.ts";

const skipping = (last: Sql, isSkipping = true) => (isSkipping ? sql`${last} IGNORE NULLS` : last);
const countAt = ({ args }: Call, position: number) => Number(constantOf(present(args[position])));

function neighbour(name: string): AggregateTranslation {
  return (group, call, value, _offset, fallback) => {
    const offset = countAt(call, 1);
    if (offset === 0) return value;
    return group.apply(name, [value, sql`${offset}`, skipping(fallback, skipsNulls(call, 3))]);
  };
}

/** A row without a value is passed over. A counter that falls, or starts anew, has been reset. */
function counterDiff(group: Group, _: Call, value: Operand, start: Sql = NULL): Sql {
  const before = group.apply("lag", [skipping(onlyIf(isPresent(value), structOf([value, start])))]);
  const [previous, previousStart] = [fieldOf(before, 0), fieldOf(before, 1)];
  const negative = failure(
    "COUNTER_DIFF_NEGATIVE_COUNTER_VALUE",
    "A counter cannot be negative, as ",
    value,
    " is.",
  );
  const backwards = failure(
    "COUNTER_DIFF_START_TIME_DECREASED",
    "The start time of a counter cannot go back. Order the window by time.",
  );
  return choose(
    [
      [sql`${value} IS NULL`, NULL],
      [sql`${value} < 0`, negative],
      [sql`${start} < ${previousStart}`, backwards],
      [sql`${start} > ${previousStart} OR ${value} < ${previous}`, NULL],
    ],
    sql`${value} - ${previous}`,
  );
}

export const WINDOW = {
  row_number: native("row_number"),
  rank: native("rank"),
  dense_rank: native("dense_rank"),
  percent_rank: native("percent_rank"),
  cume_dist: native("cume_dist"),
  ntile: (group, call) => group.apply("ntile", [sql`${countAt(call, 0)}`]),
  lag: neighbour("lag"),
  lead: neighbour("lead"),
  nth_value: (group, call, value) =>
    group.apply("nth_value", [value, skipping(sql`${countAt(call, 1)}`, skipsNulls(call, 2))]),
  counter_diff: counterDiff,
} satisfies Record<string, AggregateTranslation>;
