import type { Task } from "../plan/task.ts";
import type { Column } from "../sql/column.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import { frameOf } from "../sql/frame.ts";
import { col } from "../sql/functions/columns.ts";
import { when } from "../sql/functions/conditional.ts";
import type { DataType } from "../types/data-type.ts";
import { isNumeric } from "../types/standard-types.ts";
import { byName } from "./schema-equality.ts";

export interface ColumnLeniency {
  /** Sorts the columns by name first. */
  ignoreColumnOrder: boolean;
  /** Pairs the columns by position alone. */
  ignoreColumnName: boolean;
  /** Compares the values as text, in which 1.0 is 1. */
  ignoreColumnType: boolean;
}

/** `df` without those traits of its columns that are not to be compared. */
export function* withComparableColumns(
  df: DataFrame,
  { ignoreColumnOrder, ignoreColumnName, ignoreColumnType }: ColumnLeniency,
): Task<DataFrame> {
  if (!ignoreColumnOrder && !ignoreColumnName && !ignoreColumnType) return df;
  const { core, plan } = frameOf(df);
  const { fields } = yield* core.engine.schemaOf(plan);
  // Columns go by position, as a name may have a dot in it, or come twice.
  const columns = fields.map(({ name, dataType }, at) => ({ name, dataType, id: `_${at}` }));
  const numbered = df.toDF(columns.map(({ id }) => id));
  return numbered.select(
    (ignoreColumnOrder ? columns.toSorted(byName) : columns).map(({ name, dataType, id }, at) =>
      (ignoreColumnType ? asText(col(id), dataType) : col(id)).alias(
        ignoreColumnName ? String(at) : name,
      ),
    ),
  );
}

/** PySpark's rule, but that a value which is no number is no error. */
function asText(column: Column, type: DataType): Column {
  const text = column.cast("string");
  if (!isNumeric(type) && type.kind !== "string" && type.kind !== "boolean") return text;
  const whole = column.try_cast("double").try_cast("int");
  return when(column.try_cast("float").eq(whole), whole.cast("string")).otherwise(text);
}
