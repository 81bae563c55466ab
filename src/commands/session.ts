import type { Environment } from "../analyzer/environment.ts";
import type { Resolved, StoredTable } from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import type { FileWrite } from "../plan/write.ts";

/** What commands act on. */
export interface Session extends Environment {
  readonly cache: PlanCache;
  /** Makes the rows of `plan` those of `table`, or adds them. If that fails, the table is as it was. */
  store(plan: Resolved, table: StoredTable, mode: "append" | "overwrite"): Task<unknown>;
  /** Writes all the files or none. */
  write(files: FileWrite): Task<void>;
  /** Frees the rows of `table`. */
  clear(table: StoredTable): void;
}

export interface PlanCache {
  add(plan: Resolved): void;
  has(plan: Resolved): boolean;
  remove(plan: Resolved): void;
  plans(): Resolved[];
  /** Has the rows of `plan` computed again when they are next needed. */
  refresh(plan: Resolved): void;
}
