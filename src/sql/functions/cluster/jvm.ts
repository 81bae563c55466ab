import type { Column, ColumnOrName } from "../../column.ts";
import { invoke } from "../invoke.ts";

/** Calls a static Java method. The arguments are the class, the method, and then its own. */
export function reflect(...cols: ColumnOrName[]): Column {
  return invoke("reflect", ...cols);
}

/** `reflect`, by its other name. */
export function java_method(...cols: ColumnOrName[]): Column {
  return invoke("java_method", ...cols);
}

/** `reflect`, with null where the method throws. */
export function try_reflect(...cols: ColumnOrName[]): Column {
  return invoke("try_reflect", ...cols);
}

/** The places in which Spark looks for a function, with commas between them. */
export function current_path(): Column {
  return invoke("current_path");
}
