import type { Source } from "../../../plan/source.ts";
import { join, raw, type Sql, sql, TRUE } from "../sql/fragment.ts";
import { printText } from "../sql/values.ts";
import { hostedRows, type LeafColumn } from "./leaves.ts";

/** The rows as our own readers give them. */
export function tokenizedRows(source: Source, columns: readonly LeafColumn[]): Sql {
  const positions = columns.map(({ position }) => position);
  return hostedRows(columns, { kind: "files", source, positions });
}

/** A SELECT that gives each of `columns` its value. */
export function selectColumns(
  columns: readonly LeafColumn[],
  read: (column: LeafColumn) => Sql,
  from: Sql,
): Sql {
  const items = columns.map((wanted) => sql`${read(wanted)} AS ${raw(wanted.name)}`);
  return { ...sql`(SELECT ${items.length > 0 ? join(items) : TRUE} FROM ${from})`, columns: [] };
}

/** The first arguments of a DuckDB reader, for exactly these files and only their own columns. */
export function printFiles(files: readonly string[]): Sql {
  const patterns = files.map((file) => printText(file.replace(/[[*?]/g, "[$&]")));
  return sql`[${join(patterns)}], hive_partitioning = false`;
}

/** The place of a row's file in its source, where a DuckDB reader has the files from `first` on. */
export function fileNumber(first: number): Sql {
  return sql`CAST(file_index AS INTEGER) + ${first}`;
}
