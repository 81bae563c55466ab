import type { Resolved, StoredTable } from "../../../plan/resolved.ts";
import type { Task } from "../../../plan/task.ts";
import type { OuterParameter } from "../../../plan/typed.ts";
import type { Batch } from "../../../types/cell.ts";
import type { WorkerClient } from "../../channel/client.ts";
import type { Tables } from "../tables.ts";
import type { HANDLERS } from "../worker/handlers.ts";
import type { Relation } from "./relation.ts";

export type DuckDbWorker = WorkerClient<typeof HANDLERS>;

/** What lowering one query can ask for. */
export interface Lowering {
  readonly worker: DuckDbWorker;
  readonly tables: Pick<Tables, "has" | "read" | "write" | "fill" | "clear">;
  /** The table that holds the last level of each recursion, in this query. */
  readonly substitutes: Map<StoredTable, StoredTable>;
  /** Calls `release` when the query is over. */
  afterwards(release: () => void): void;
  /** Whether a part can be computed beforehand. One that reads an enclosing query cannot. */
  readonly canStage: boolean;
  /** The values of an enclosing query that this part reads. */
  readonly outers: readonly OuterParameter[];
  /** The same for a subquery that reads these values of this one. */
  within(parameters: readonly OuterParameter[] | undefined): Lowering;
  /** Runs a small plan of its own, at once. */
  execute(plan: Resolved): Task<Batch[]>;
  isCached(plan: Resolved): boolean;
  /** The relation for an input: its cached rows, if it has any. */
  lower(plan: Resolved): Task<Relation>;
}
