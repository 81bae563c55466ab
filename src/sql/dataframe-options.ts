import type { Rest } from "../calls/arguments.ts";
import type { Optionals } from "../calls/optionals.ts";
import type { ExplainMode } from "../engine/engine.ts";
import type { StorageLevel } from "../rdd/storage-level.ts";
import type { Numeric } from "../types/float.ts";
import type { Column, ColumnOrName } from "./column.ts";

export interface ShowOptions {
  /** How many rows to print. 20 unless given. */
  n?: number;
  /** The width at which cells are cut: 20 for `true`, the default, and none for `false`. */
  truncate?: boolean | number;
  /** Whether to print a line for each cell instead of a table. */
  vertical?: boolean;
}

export type JoinKind =
  | "inner"
  | "cross"
  | "outer"
  | `${"full" | "left" | "right"}${"" | "outer" | "_outer"}`
  | `${"" | "left" | "left_"}${"semi" | "anti"}`;

export interface JoinOptions {
  /** Names of columns that both sides have, or conditions that must all hold. */
  on?: ColumnOrName | readonly string[] | readonly Column[];
  /** `inner` unless given. Letter case does not matter. */
  how?: JoinKind | (string & {});
}

export interface SortOptions {
  /** The direction of all the columns, or of each. */
  ascending?: boolean | readonly (boolean | number)[];
}

/** A column to sort or group by, or its position, counted from 1. */
export type Key = ColumnOrName | number;
export type SortArguments =
  | readonly Key[]
  | readonly [...Key[], SortOptions]
  | readonly [cols: readonly Key[], options?: SortOptions];

export interface SubsetOptions {
  /** The columns to look at. All, unless given. */
  subset?: string | readonly string[];
}

export interface DropNaOptions extends SubsetOptions {
  /** Whether a row goes when `any` value is missing, the default, or only when `all` are. */
  how?: "any" | "all";
  /** Keeps the rows with at least this many values, whatever `how` says. */
  thresh?: number;
}

export type Scalar = Numeric | string | boolean;
/** A value for the columns of its type, or one for each column by name. */
export type Filler = Scalar | Readonly<Record<string, Scalar>> | ReadonlyMap<string, Scalar>;
/** A value, several, or a dictionary from old values to new ones. */
export type Replaced =
  | Scalar
  | readonly Scalar[]
  | Readonly<Record<string, string | null>>
  | ReadonlyMap<Scalar, Scalar | null>;

export interface ReplaceOptions extends SubsetOptions {
  /** The new value, or one for each old value. */
  value?: Scalar | readonly (Scalar | null)[] | null;
}

export interface PersistOptions {
  storageLevel?: StorageLevel;
}

export interface IteratorOptions {
  /** Accepted for ported scripts. Rows are fetched a page at a time either way. */
  prefetchPartitions?: boolean;
}

export interface CorrOptions {
  method?: "pearson";
}

/** The share of rows to keep for each value of a column. */
export type Fractions = Readonly<Record<string, Numeric>> | ReadonlyMap<Scalar, Numeric>;

export type DropNaArguments = Optionals<DropNaOptions, ["how", "thresh", "subset"]>;
export type FillArguments = Optionals<SubsetOptions, ["subset"]>;
export type ReplaceArguments = Optionals<ReplaceOptions, ["value", "subset"]>;
export type SupportArguments = Optionals<{ support?: Numeric }, ["support"]>;
export type SeedArguments = Optionals<{ seed?: Numeric }, ["seed"]>;

/** A list of quantiles for one name, and a list of such lists for several. */
export type Quantiles<Names> = Names extends string ? number[] : number[][];

export interface SampleOptions {
  /** Whether a row may be drawn more than once. */
  withReplacement?: boolean;
  /** The chance of each row, or with replacement how often it is drawn on average. */
  fraction?: Numeric;
  seed?: Numeric;
}

export type SampleArguments =
  | Optionals<SampleOptions, ["withReplacement", "fraction", "seed"]>
  | Optionals<SampleOptions, ["fraction", "seed"]>;
export type PartitionArguments =
  readonly [numPartitions: number, ...cols: Rest<ColumnOrName>] | Rest<ColumnOrName>;
export type Columns = ColumnOrName | readonly ColumnOrName[];

export interface LateralJoinOptions {
  on?: Column;
  how?: "inner" | "cross" | "left" | "leftouter" | "left_outer";
}

export interface ExplainOptions {
  /** Whether to print more than the steps. A mode may stand here too. */
  extended?: boolean | ExplainMode;
  mode?: ExplainMode;
}

export interface CheckpointOptions {
  /** Whether the rows are computed at once, as they are unless this is `false`. */
  eager?: boolean;
  /** Accepted for ported scripts. */
  storageLevel?: StorageLevel;
}
