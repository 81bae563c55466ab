import type { Task } from "../../plan/task.ts";
import type { Column } from "../../sql/column.ts";
import type { DataFrame } from "../../sql/dataframe.ts";
import { frameOf } from "../../sql/frame.ts";
import { approxQuantile } from "../../sql/operations/statistics.ts";

/** The quantiles of each of `columns`, on either engine. One that has no number gives none. */
export function quantilesOf(
  dataset: DataFrame,
  columns: readonly Column[],
  shares: readonly number[],
  relativeError: number,
): Task<number[][]> {
  const names = columns.map((_, at) => `c${at}`);
  const named = dataset.select(columns.map((column, at) => column.alias(`c${at}`)));
  return approxQuantile(frameOf(named), names, shares, relativeError);
}
