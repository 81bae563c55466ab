import { present } from "../../errors/conditions.ts";
import type { Habits } from "../../plan/source.ts";
import type { StructField, StructType } from "../../types/data-type.ts";
import type { CsvOptions } from "./options.ts";

/** The position of a column that other files have and this one lacks. No record has a field there. */
const ABSENT = -1;

interface CsvColumn {
  readonly field: StructField;
  /** Its place among the fields of a record. The column for corrupt records has none. */
  readonly position: number | undefined;
}

/** Where one query finds its columns in the records of a file. */
export interface Layout {
  readonly options: CsvOptions;
  /** How many fields a well-formed record has. */
  readonly width: number;
  readonly stored: readonly CsvColumn[];
  readonly wanted: readonly CsvColumn[];
  /** Spark then looks at the wanted fields alone, and does not count the others. */
  readonly isPruned: boolean;
}

export function layoutOf(
  schema: StructType,
  options: CsvOptions,
  columns: readonly number[],
  placement: Habits["placement"],
): Layout {
  let count = 0;
  const all = schema.fields.map((field) => {
    if (field.name === options.corruptColumn) return { field, position: undefined };
    const at = count++;
    return { field, position: placement ? (placement.positions[at] ?? ABSENT) : at };
  });
  const isStored = ({ position }: CsvColumn) => position !== undefined;
  const wanted = columns.map((index) => present(all[index], "A column of the file"));
  const isPruned = options.columnPruning && wanted.filter(isStored).length < count;
  return {
    options,
    stored: all.filter(isStored),
    wanted,
    isPruned,
    width: placement?.width ?? count,
  };
}
