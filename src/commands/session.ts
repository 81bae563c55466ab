import type { Environment } from "../analyzer/environment.ts";
import type { Resolved, StoredTable } from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import type { FileWrite } from "../plan/write.ts";

/** What commands act on. */
export interface Session extends Environment {
  readonly cache: PlanCache;
  readonly folders: Folders;
  /** Computes every value of `plan`, and keeps none. */
  drain(plan: Resolved): Task<void>;
  /** Makes the rows of `plan` those of `table`. */
  store(plan: Resolved, table: StoredTable): Task<unknown>;
  /** Writes all the files or none. */
  write(files: FileWrite): Task<void>;
}

interface PlanCache {
  add(plan: Resolved): void;
  has(plan: Resolved): boolean;
  remove(plan: Resolved): void;
  plans(): Resolved[];
  /** Has the rows of `plan` computed again when they are next needed. */
  refresh(plan: Resolved): void;
}

/** The folders of the warehouse. Each change is made whole or not at all. */
interface Folders {
  make(path: string): void;
  empty(path: string): void;
  remove(path: string): void;
  /** What a reader takes to mean `path` and nothing else. */
  patternOf(path: string): string;
}
