import type { Column, ColumnOrName } from "../../column.ts";
import { invoke } from "../invoke.ts";

/** The nanoseconds since 1970 of a timestamp that has them. */
export function unix_nanos(col: ColumnOrName): Column {
  return invoke("unix_nanos", col);
}

/** The timestamp that lies so many nanoseconds after the start of 1970. */
export function timestamp_nanos(col: ColumnOrName): Column {
  return invoke("timestamp_nanos", col);
}
