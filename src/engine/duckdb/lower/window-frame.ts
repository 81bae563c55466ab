import { resolveCall } from "../../../functions/registry.ts";
import type { Frame } from "../../../plan/expression.ts";
import type { Bound, Reach, SortKey, WindowValue } from "../../../plan/typed.ts";
import { isDatetime, isIntegral } from "../../../types/standard-types.ts";
import { failure } from "../sql/failure.ts";
import { bind, choose, type Operand, raw, type Sql, sql, typed } from "../sql/fragment.ts";
import { widened, wrapped } from "../sql/templates.ts";
import { printLiteral } from "../sql/values.ts";
import { lowerExpression, type Row } from "./expression.ts";

const isReach = (bound: Bound) => typeof bound !== "number";
const isUnbounded = (bound: Bound) => !isReach(bound) && !Number.isFinite(bound);
const signOf = (bound: Bound) => (isReach(bound) ? (bound.isPreceding ? -1 : 1) : Math.sign(bound));

export function isWholeFrame({ start, end }: Frame<Bound>): boolean {
  return isUnbounded(start) && isUnbounded(end);
}

/** A key of the window as DuckDB is to order by it. A date that intervals are measured from becomes microseconds. */
export function frameKey(key: SortKey, row: Row, { frame, call }: WindowValue): Operand {
  const value = lowerExpression(key.value, row);
  if (isDatetime(value.type) && [frame.start, frame.end].some(isReach))
    return typed(sql`epoch_us(${value})`, value.type);
  const isExposed = !call.semantics.ansi && frame.unit === "range" && isIntegral(value.type);
  return isExposed ? withinReach(value, key.isDescending, frame) : value;
}

/** Without ANSI, Spark lets the bound of a range wrap around the key's type. That is refused here. */
function withinReach(key: Operand, isDescending: boolean, { start, end }: Frame<Bound>): Operand {
  const offsets = [start, end].flatMap((bound) => {
    if (isReach(bound)) return BigInt(signOf(bound)) * BigInt(String(bound.distance.cell));
    return bound && Number.isFinite(bound) ? BigInt(bound) : [];
  });
  const error = failure(
    "NOT_IMPLEMENTED",
    "A range that passes the limit of its type is not implemented. Order by a wider type.",
  );
  const guarded = bind(key, (x) => {
    const overflows = offsets.map((offset) => {
      const bound = sql`${widened(x)} + (${isDescending ? -offset : offset})`;
      return [sql`${bound} <> ${wrapped(bound, key.type)}`, error] as const;
    });
    return choose(overflows, x);
  });
  return typed(guarded, key.type);
}

/** Gives a column that says how far each row's key is from `limit`. */
type Measure = (limit: Sql) => Sql;

/** How far `reach` is from each row. Months and days vary in length, so Spark's own sum says. */
function distanceOf(
  { isPreceding, distance }: Reach,
  { orderBy: [key], call }: WindowValue,
  row: Row,
  measure: Measure,
): Sql {
  if (!key || !isDatetime(key.value.type)) return printLiteral(distance);
  const operator = isPreceding === key.isDescending ? "+" : "-";
  const limit = resolveCall(operator, [key.value, distance], call.semantics);
  return measure(sql`epoch_us(${lowerExpression(limit, row)})`);
}

/** The frame after OVER. */
export function printFrame(window: WindowValue, row: Row, measure: Measure): Sql {
  const { unit, start, end } = window.frame;
  // DuckDB refuses a frame that plainly ends before it starts, which in Spark is empty.
  const isBackwards = signOf(start) > signOf(end);
  const print = (bound: Bound, other: Bound) => {
    if (bound === 0 && !isBackwards) return raw("CURRENT ROW");
    const side = raw((signOf(bound) || signOf(other)) < 0 ? "PRECEDING" : "FOLLOWING");
    if (isReach(bound)) return sql`${distanceOf(bound, window, row, measure)} ${side}`;
    return sql`${isUnbounded(bound) ? raw("UNBOUNDED") : BigInt(Math.abs(bound))} ${side}`;
  };
  return sql` ${raw(unit.toUpperCase())} BETWEEN ${print(start, end)} AND ${print(end, start)}`;
}
