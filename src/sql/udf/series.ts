// Columns as the batch forms see them. As in pandas, NaN stands for a null among numbers.
import { sparkError } from "../../errors/conditions.ts";
import { describeValue } from "../../errors/suggestions.ts";
import type { CellColumn } from "../../types/cell.ts";
import type { DataType } from "../../types/data-type.ts";
import { isFloating, isIntegral } from "../../types/standard-types.ts";
import { valueReader } from "../../types/value.ts";
import { isList } from "../../types/value-guards.ts";

/** Whole and floating numbers come in a typed array, and all else in a plain one. */
export type Series = Float64Array | unknown[];

export function seriesReader(type: DataType): (cells: CellColumn) => Series {
  const read = valueReader(type);
  if (!isIntegral(type) && !isFloating(type)) return (cells) => Array.from(cells, read);
  return (cells) => {
    if (cells instanceof Float64Array) return cells.slice();
    const numbers = new Float64Array(cells.length);
    for (let row = 0; row < cells.length; row++) {
      const number = Number(cells[row] ?? Number.NaN);
      if (type.kind === "long" && Math.abs(number) > Number.MAX_SAFE_INTEGER)
        throw sparkError(
          "VALUE_OUT_OF_BOUNDS",
          `A Float64Array cannot hold ${cells[row]}. Cast the column, or use udf.`,
        );
      numbers[row] = number;
    }
    return numbers;
  };
}

/** The values of a column that a function returned. It must have `length` of them. */
export function valuesOfSeries(series: unknown, length: number | undefined): unknown[] {
  if (!isList(series))
    throw sparkError(
      "NOT_EXPECTED_TYPE",
      `It should return an array for a column, not ${describeValue(series)}.`,
    );
  if (length !== undefined && series.length !== length)
    throw sparkError(
      "LENGTH_SHOULD_BE_THE_SAME",
      `It returned ${series.length} values for ${length} rows.`,
    );
  const values = new Array<unknown>(series.length);
  for (let row = 0; row < values.length; row++)
    values[row] = Number.isNaN(series[row]) ? null : series[row];
  return values;
}
