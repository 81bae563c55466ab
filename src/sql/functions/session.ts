import type { Column } from "../column.ts";
import type { DataFrame } from "../dataframe.ts";
import { frameOf } from "../frame.ts";
import { hint } from "../operations/partitioning.ts";
import { invoke } from "./invoke.ts";

/** The name of the catalog in use. */
export function current_catalog(): Column {
  return invoke("current_catalog");
}

/** The name of the database in use. */
export function current_database(): Column {
  return invoke("current_database");
}

/** Another name for `current_database`. */
export function current_schema(): Column {
  return invoke("current_schema");
}

/** The name of the user that the engine runs as. */
export function current_user(): Column {
  return invoke("current_user");
}

/** Another name for `current_user`. */
export function user(): Column {
  return invoke("user");
}

/** Another name for `current_user`. */
export function session_user(): Column {
  return invoke("session_user");
}

/** The release of Spark, and after a space the name of the build. */
export function version(): Column {
  return invoke("version");
}

/** The URL of the file that the row was read from. */
export function input_file_name(): Column {
  return invoke("input_file_name");
}

/** Where the row's block starts in its file. On the embedded engine, a file is one block. */
export function input_file_block_start(): Column {
  return invoke("input_file_block_start");
}

/** How long the row's block is. */
export function input_file_block_length(): Column {
  return invoke("input_file_block_length");
}

/** Advises a cluster to send all of `df` to every executor for a join. The rows are the same. */
export function broadcast(df: DataFrame): DataFrame {
  const frame = frameOf(df, "df");
  return frame.derive(hint(frame.plan, "broadcast", []));
}
