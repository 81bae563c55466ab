import type { Plan } from "../plan/plan.ts";
import type { Resolved } from "../plan/resolved.ts";
import type { Properties } from "../plan/statement.ts";
import type { Semantics } from "../plan/typed.ts";
import type { Buckets } from "../plan/write.ts";
import type { StructType } from "../types/data-type.ts";

export interface Database {
  readonly name: string;
  readonly comment: string;
  readonly location: string;
  /** By `Catalog.keyOf` their names. */
  readonly entries: Map<string, Entry>;
}

/** What a table's name can stand for. */
export type Entry = View | Table;

interface Named {
  readonly name: string;
  /** Left out for a session's own view. */
  readonly database: string | undefined;
  readonly isTemporary: boolean;
  readonly comment: string | undefined;
  readonly properties: Properties;
}

export interface View extends Named {
  readonly kind: "view";
  /** The analysis at the catalog's `version`. A view of a DataFrame keeps its first one. */
  analysis: { readonly plan: Resolved; readonly version: number };
  /** A view in SQL follows the tables that it names, under the settings that it was made with. */
  readonly definition:
    | { readonly plan: Plan; readonly semantics: Semantics; readonly database: string }
    | undefined;
}

export interface Table extends Named {
  readonly kind: "table";
  /** The columns as they were declared, with the lengths of their text. */
  readonly schema: StructType;
  readonly format: string;
  readonly options: Properties;
  readonly partitionBy: readonly string[];
  readonly buckets: Buckets | undefined;
  /** An absolute path, or a remote URL. */
  readonly location: string;
  /** Whether the folder is the warehouse's, and goes when the table does. */
  readonly isManaged: boolean;
  /** Whether the folder had partitions before the table was made, which stay unseen until they are recovered. */
  awaitsRecovery: boolean;
  /** A scan of the files, which is listed again when the table changes. */
  readonly plan: Resolved;
}
