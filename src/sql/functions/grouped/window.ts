import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Column, ColumnOrName, ColumnOrValue } from "../../column.ts";
import { constant, ifGiven, invoke } from "../invoke.ts";

type Neighbour = Optionals<{ offset?: number; default?: ColumnOrValue }, ["offset", "default"]>;

/** The row's position in its window, from 1. */
export function row_number(): Column {
  return invoke("row_number");
}

/** The row's rank in its window. Ties share a rank and leave a gap after it. */
export function rank(): Column {
  return invoke("rank");
}

/** The row's rank in its window. Ties share a rank and leave no gap. */
export function dense_rank(): Column {
  return invoke("dense_rank");
}

/** The row's `rank` on a scale from 0, for the first of its window, to 1. */
export function percent_rank(): Column {
  return invoke("percent_rank");
}

/** The share of its window's rows that are before the row or tie with it. */
export function cume_dist(): Column {
  return invoke("cume_dist");
}

/** Which of `n` nearly equal runs of its window the row is in, from 1. */
export function ntile(n: Column | number): Column {
  return invoke("ntile", constant(n));
}

/** The value of the frame's row at `offset`, from 1. With `ignoreNulls`, only rows that have a value count. */
export function nth_value(
  col: ColumnOrName,
  offset: number,
  ...options: Optionals<{ ignoreNulls?: boolean }, ["ignoreNulls"]>
): Column {
  const { ignoreNulls = false } = readOptionals("nth_value", ["ignoreNulls"], options);
  return invoke("nth_value", col, constant(offset), constant(ignoreNulls));
}

/** How much a counter has risen since the row before. It is null where the counter fell, or `startTime` moved on. */
export function counter_diff(
  value: ColumnOrName,
  ...options: Optionals<{ startTime?: ColumnOrName }, ["startTime"]>
): Column {
  const { startTime } = readOptionals("counter_diff", ["startTime"], options);
  return invoke("counter_diff", value, ...ifGiven(startTime));
}

/** The value `offset` rows earlier in the window (1 unless given), or `default` where there is no such row. */
export function lag(col: ColumnOrName, ...options: Neighbour): Column {
  return neighbour("lag", col, options);
}

/** The value `offset` rows later in the window (1 unless given), or `default` where there is no such row. */
export function lead(col: ColumnOrName, ...options: Neighbour): Column {
  return neighbour("lead", col, options);
}

function neighbour(name: string, col: ColumnOrName, options: Neighbour): Column {
  const { offset = 1, default: fallback } = readOptionals(name, ["offset", "default"], options);
  return invoke(name, col, constant(offset), constant(fallback));
}
