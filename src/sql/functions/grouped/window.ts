import type { Column, ColumnOrName, ColumnOrValue } from "../../column.ts";
import { type Optionals, readOptionals } from "../../optionals.ts";
import { constant, invoke } from "../invoke.ts";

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
