import type { Call } from "../../../../plan/typed.ts";
import { isIntegral, LONG } from "../../../../types/standard-types.ts";
import { failure } from "../../sql/failure.ts";
import { bind, choose, NULL, type Operand, type Sql, sql } from "../../sql/fragment.ts";
import { hostCall } from "../../sql/host.ts";
import { bindBoth } from "../../sql/templates.ts";
import { stored } from "../../sql/values.ts";
import type { ScalarTranslation } from "../translation.ts";
import { sizeLimit } from "./failures.ts";

function integers(from: Sql, to: Sql, by: Sql): Sql {
  const [start, stop, step] = [stored(from, LONG), stored(to, LONG), stored(by, LONG)];
  const astray = failure(
    { as: "IllegalArgumentException" },
    ...["A sequence cannot get from ", from, " to ", to, " in steps of ", by, "."],
  );
  const distance = sql`(CAST(${to} AS HUGEINT) - ${from})`;
  return choose(
    [
      [sql`${by} IS NULL`, NULL],
      [sql`${from} = ${to}`, sql`[${start}]`],
      [sql`sign(${distance}) <> sign(${by})`, astray],
      sizeLimit(sql`(${distance} // ${by} + 1)`, "PARAMETER"),
    ],
    sql`generate_series(${start}, ${stop}, ${step})`,
  );
}

function sequence(
  { type, semantics }: Call,
  start: Operand,
  stop: Operand,
  ...steps: Operand[]
): Sql {
  if (!isIntegral(start.type))
    return hostCall("timeSequence", semantics, [start, stop, ...steps], type);
  const list = bindBoth(start, stop, (from, to) =>
    bind<Sql>(steps[0] ?? choose([[sql`${from} > ${to}`, sql`-1`]], sql`1`), (by) =>
      integers(from, to, by),
    ),
  );
  return stored(list, type);
}

export const SEQUENCE = { sequence } satisfies Record<string, ScalarTranslation>;
