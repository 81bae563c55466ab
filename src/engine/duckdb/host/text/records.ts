import { sparkError } from "../../../../errors/conditions.ts";
import { excerpt } from "../../../../io/failures.ts";
import { checkCorruptColumn, type ParseMode } from "../../../../io/parse-mode.ts";
import type { Source } from "../../../../plan/source.ts";
import type { Cell } from "../../../../types/cell.ts";
import { type DataType, StructType } from "../../../../types/data-type.ts";

/** The options of a call, and the session's zone. */
export type Settings = Pick<Source, "options" | "timeZone">;

/** What could be read of a text. Where it did not all fit, `fault` is Spark's name for that. */
export interface Reading {
  readonly cell: Cell;
  readonly fault?: "WITHOUT_SUGGESTION" | "CANNOT_PARSE_JSON_ARRAYS_AS_STRUCTS" | undefined;
  /** What the column for corrupt records gets, if there is a fault. */
  readonly record: string | null;
}

/**
 * Reads texts as `type` under a parse mode. `readerOf` gets the type without the column for corrupt
 * records, and its reader gives `undefined` for a text that holds no record.
 */
export function recordParser(
  type: DataType,
  { mode, corruptColumn }: ParseMode,
  readerOf: (stored: DataType) => (text: string) => Reading | undefined,
): (text: string) => Cell {
  if (mode === "DROPMALFORMED") {
    const message = "A function cannot drop rows. Use the mode PERMISSIVE, and filter afterwards.";
    throw sparkError("PARSE_MODE_UNSUPPORTED", message);
  }
  const fields = type.kind === "struct" ? type.fields : undefined;
  const corruptAt = fields?.findIndex(({ name }) => name === corruptColumn) ?? -1;
  if (type.kind === "struct") checkCorruptColumn(type, { mode, corruptColumn });
  const stored = fields?.filter((_, at) => at !== corruptAt);
  const read = readerOf(stored ? new StructType(stored) : type);
  return (text) => {
    const reading = read(text);
    if (reading?.fault && mode === "FAILFAST") {
      throw sparkError(
        `MALFORMED_RECORD_IN_PARSING.${reading.fault}`,
        `${excerpt(text)} does not fit the schema. With the mode PERMISSIVE, what does not fit becomes null.`,
        { as: reading.fault === "WITHOUT_SUGGESTION" ? undefined : "SparkRuntimeException" },
      );
    }
    if (!reading || !stored) return reading?.cell ?? null;
    const cells: Cell[] = Array.isArray(reading.cell) ? reading.cell : stored.map(() => null);
    if (corruptAt >= 0) cells.splice(corruptAt, 0, reading.fault ? reading.record : null);
    return cells;
  };
}
