import type { TypeJson } from "../types/type-json.ts";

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
}

/** Files that have been listed, with their options checked and their schema known. */
export interface Source {
  readonly format: SourceFormat;
  /** Absolute paths, in the order in which their rows come. Those of remote files are in the mirror. */
  readonly files: readonly string[];
  /** The keys are in lower case. */
  readonly options: Readonly<Record<string, string>>;
  /** A struct. */
  readonly schema: TypeJson;
  readonly timeZone: string;
  readonly caseSensitive: boolean;
}

export type SourceFormat = "csv" | "parquet" | "text";
