// What a stage puts in its folder, and gets back from it.

import type { Task } from "../../plan/task.ts";
import type { SessionCore } from "../../sql/frame.ts";
import type { StructType } from "../../types/data-type.ts";
import type { Row } from "../../types/row.ts";
import type { JsonObject } from "../../types/type-json.ts";
import type { Params } from "../param/params.ts";

export const SAVE = Symbol("save");
export const LOADED = Symbol("loaded");

export interface Savable extends Params {
  [SAVE](): Contents;
  [LOADED](folder: SavedFolder): Task<void>;
}

export type StageClass<Instance extends Params = Savable> = abstract new (
  ...args: never[]
) => Instance;

export interface Contents {
  /** The Parquet table in `data`. */
  readonly data?: {
    readonly schema: StructType | string;
    readonly rows: readonly (readonly unknown[])[];
  };
  /** The stages within it, by folder. */
  readonly stages?: Readonly<Record<string, Savable>>;
  /** Further keys of the metadata. A `paramMap` here stands in for the stage's own. */
  readonly metadata?: JsonObject;
}

export interface SavedFolder {
  readonly path: string;
  readonly core: SessionCore;
  readonly metadata: JsonObject;
  /** Whether a Spark before this version saved it. */
  predates(major: number, minor?: number): boolean;
  /** The rows in `data`. They have the columns of `schema`, in its order and with its types. */
  rows(schema?: StructType | string): Task<Row[]>;
  /** The same, for a table of one row. */
  row(schema?: StructType | string): Task<Row>;
  stage(folder: string): Task<Savable>;
}
