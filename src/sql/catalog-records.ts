// What `spark.catalog` takes and gives.

import type { StorageLevel } from "../rdd/storage-level.ts";
import type { StructType } from "../types/data-type.ts";
import type { OptionValue } from "./reader-options.ts";

export interface CatalogOptions {
  dbName?: string;
  pattern?: string;
  ifExists?: boolean;
  ifNotExists?: boolean;
  cascade?: boolean;
  purge?: boolean;
  asSerde?: boolean;
  properties?: Readonly<Record<string, string>>;
  storageLevel?: StorageLevel;
}

export interface CatalogMetadata {
  readonly name: string;
  readonly description: string | null;
}

export interface Database {
  readonly name: string;
  readonly catalog: string | null;
  readonly description: string | null;
  readonly locationUri: string;
}

export interface Table {
  readonly name: string;
  readonly catalog: string | null;
  readonly namespace: string[] | null;
  readonly description: string | null;
  readonly tableType: string;
  readonly isTemporary: boolean;
}

export interface CatalogColumn {
  readonly name: string;
  readonly description: string | null;
  readonly dataType: string;
  readonly nullable: boolean;
  readonly isPartition: boolean;
  readonly isBucket: boolean;
  readonly isCluster: boolean;
}

export interface CatalogFunction {
  readonly name: string;
  readonly catalog: string | null;
  readonly namespace: string[] | null;
  readonly description: string | null;
  readonly className: string | null;
  readonly isTemporary: boolean;
}

export interface TablePartition {
  readonly partition: string;
}

/** The options of `createTable`. Any other is one of the format's. */
export interface CreateTableOptions {
  path?: string;
  /** The format. Parquet by default. */
  source?: string;
  schema?: StructType | string;
  description?: string;
  [option: string]: OptionValue | StructType | AbortSignal;
}
