import { type StructField, StructType } from "../types/data-type.ts";
import type { TypeJson } from "../types/type-json.ts";
import { nameKey } from "./names.ts";

/** What gives a user's path its meaning. */
export interface Whereabouts {
  /** The folder from which relative paths start. */
  readonly directory: string;
  /** Hadoop's settings for file systems, such as `fs.s3a.endpoint`, in lower case. Some are secret. */
  readonly storage: Readonly<Record<string, string>>;
}

/** What a user asked a reader for. */
export interface ReadRequest {
  readonly format: string;
  readonly paths: readonly string[];
  /** The keys are in lower case. */
  readonly options: Readonly<Record<string, string>>;
  readonly schema: TypeJson | undefined;
  readonly timeZone: string;
  readonly caseSensitive: boolean;
  /** Whether to find out how files are written, and to give notices, which Spark does not. */
  readonly detects: boolean;
}

/** The same for records that are the strings of a DataFrame. */
export type TextsRequest = Omit<ReadRequest, "paths">;

/** Files that have been listed, with their options checked and their schema known. */
export interface Source
  extends Pick<ReadRequest, "options" | "timeZone" | "caseSensitive" | "detects"> {
  readonly format: SourceFormat;
  /** In the order in which their rows come. */
  readonly files: readonly SourceFile[];
  /** A struct of the columns that the files hold. */
  readonly schema: TypeJson;
  /** A struct of the columns whose values are in the names of folders. */
  readonly partitionColumns: TypeJson;
}

export type SourceFormat = "csv" | "json" | "libsvm" | "parquet" | "text";

export interface SourceFile {
  /** Absolute. That of a remote file is in the mirror. */
  readonly path: string;
  readonly size: number;
  /** Its value in each partition column, as the folder's name has it. */
  readonly partition: readonly string[];
  /** Left out where nothing is to be detected. */
  readonly habits?: Habits;
}

/** How one file is written, where the user did not say. */
export interface Habits {
  /** What Spark has options for, by their names in lower case. */
  readonly options: Readonly<Record<string, string>>;
  /** JSON has a record on each line, or whole values one after another. */
  readonly layout?: "lines" | "values" | undefined;
  /** The lines of CSV above its header. */
  readonly skippedLines?: number;
  /** Whether any line end outside quotes ends a record of CSV, and none inside them does. */
  readonly spansLines?: boolean;
  readonly hasDecimalCommas?: boolean;
  /** Where a record of CSV has each column of the schema, if at all, and how many fields it has. */
  readonly placement?: { readonly positions: readonly (number | null)[]; readonly width: number };
}

/** Among positions in a schema, this asks for the place of each row's file in `Source.files`. */
export const FILE_NUMBER = -1;

/** Where a column of a scan comes from: a position in `schema`, or in `partitionColumns`. */
export interface Origin {
  readonly kind: "stored" | "partition";
  readonly position: number;
  readonly field: StructField;
}

/** The columns of a scan. A partition column comes last, or in place of a stored one of its name. */
export function originsOf({ schema, partitionColumns, caseSensitive }: Source): Origin[] {
  const origins = new Map<string, Origin>();
  for (const [kind, struct] of [
    ["stored", schema],
    ["partition", partitionColumns],
  ] as const) {
    for (const [position, field] of StructType.fromJson(struct).fields.entries())
      origins.set(nameKey(field.name, { caseSensitive }), { kind, position, field });
  }
  return [...origins.values()];
}
