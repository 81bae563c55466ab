import { basename } from "node:path";
import type { ReadRequest, Source, SourceFile } from "../plan/source.ts";
import type { Cell } from "../types/cell.ts";
import type { StructType } from "../types/data-type.ts";
import type { Steps } from "./steps.ts";

/** The columns that files hold, and the same files with what was found out about each. */
interface Description {
  readonly schema: StructType;
  readonly files: readonly SourceFile[];
}

/** Checks a request for one format. Its files come as they were listed. */
export type Describer = (
  request: ReadRequest,
  files: readonly SourceFile[],
  given: StructType | undefined,
) => Steps<Description>;

/** Prepares to read files, in runs of rows with the columns at the positions `columns` of the schema. */
export type Scanner = (
  source: Source,
  columns: readonly number[],
) => (file: SourceFile) => Iterable<Cell[][]>;

/** Whether to look at how `file` is written. Spark's own files, and ours, mean what the options say. */
export function isDetected({ detects }: Pick<Source, "detects">, file: SourceFile): boolean {
  return detects && !basename(file.path).startsWith("part-");
}

/** The settings of a source as they hold for one of its files. What the user gave always wins. */
export function settingsFor<Settings extends Pick<Source, "options">>(
  source: Settings,
  { habits }: SourceFile,
): Settings {
  return { ...source, options: { ...habits?.options, ...source.options } };
}

/** The order in which Spark reads files. Empty ones hold no rows in any format. */
export function inReadingOrder(files: readonly SourceFile[]): SourceFile[] {
  return files.filter(({ size }) => size > 0).sort((a, b) => b.size - a.size);
}

/** Whether the files are large enough for DuckDB's readers to be quicker than ours. */
export function isWorthProving({ files }: Source): boolean {
  return files.reduce((sum, { size }) => sum + size, 0) >= 64 * 1024;
}
