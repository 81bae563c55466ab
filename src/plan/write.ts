import type { Expression } from "./expression.ts";
import type { Plan } from "./plan.ts";
import type { Attribute, Resolved } from "./resolved.ts";
import type { SourceFormat, Whereabouts } from "./source.ts";
import type { Properties } from "./statement.ts";

/** What to do when the path or the table is there already. */
export type SaveMode = "error" | "ignore" | "append" | "overwrite";

/** What a user asked a writer for. */
export type WriteRequest = SaveRequest | WriteToRequest;

interface Request {
  readonly input: Plan;
  readonly format: string | undefined;
  /** The keys are as the user wrote them. */
  readonly options: Properties;
  readonly clusterBy: readonly string[];
}

/** A call of `df.write`. */
export interface SaveRequest extends Request {
  readonly kind: "save";
  readonly target:
    | { readonly kind: "path"; readonly path: string | undefined }
    | { readonly kind: "table" | "insertion"; readonly name: string };
  readonly mode: SaveMode;
  readonly partitionBy: readonly string[];
  readonly buckets: Omit<Buckets, "sortBy"> | undefined;
  readonly sortBy: readonly string[];
}

/** A call of `df.writeTo`. */
export interface WriteToRequest extends Request {
  readonly kind: "writeTo";
  readonly name: string;
  readonly action: WriteToAction;
  readonly partitionBy: readonly Expression[];
  readonly properties: Properties;
  /** Which rows an `overwrite` replaces. */
  readonly condition: Expression | undefined;
}

export type WriteToAction =
  "create" | "replace" | "createOrReplace" | "append" | "overwrite" | "overwritePartitions";

/** A division of rows among `count` files, by the hash of `columns`. */
export interface Buckets {
  readonly count: number;
  readonly columns: readonly string[];
  readonly sortBy: readonly string[];
}

/** A folder, and what becomes of the files that are in it. */
export interface Destination extends Whereabouts {
  /** A path or a URL, in which nothing is a pattern. */
  readonly path: string;
  /** `overwritePartitions` replaces just the folders that get new files. */
  readonly mode: SaveMode | "overwritePartitions";
}

/** A write to files, after analysis. */
export interface FileWrite {
  readonly rows: Resolved;
  /** The columns of `rows` that go into the files. */
  readonly columns: readonly Attribute[];
  /** Those whose names and text make the folders. */
  readonly partitions: readonly Attribute[];
  /** The one that numbers a row's bucket, and those that order the rows in it. */
  readonly buckets: { readonly id: Attribute; readonly sortBy: readonly Attribute[] } | undefined;
  /** How many files share the rows of a folder. */
  readonly parts: number;
  readonly format: SourceFormat;
  /** The keys are in lower case. The session's defaults are filled in. */
  readonly options: Properties;
  readonly timeZone: string;
  readonly destination: Pick<Destination, "path" | "mode">;
}

/** The option, and the setting, by which a write does without the file _SUCCESS. */
export const MARKS_SUCCESS = "mapreduce.fileoutputcommitter.marksuccessfuljobs";
