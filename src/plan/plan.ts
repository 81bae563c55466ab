import type { Batch, TypedCell } from "../types/cell.ts";
import type { StructType } from "../types/data-type.ts";
import type { CatalogRequest } from "./catalog-request.ts";
import type { Alias, Expression, SortOrder } from "./expression.ts";
import type { GroupingForm } from "./grouping-sets.ts";
import type { Supply } from "./supply.ts";

/**
 * A query as the user built it. The kinds follow Spark Connect's relations, so that every
 * engine starts from the same plan.
 */
export type Plan = {
  [Kind in keyof Plans]: { readonly kind: Kind } & Readonly<Plans[Kind]>;
}[keyof Plans];
export type PlanOf<Kind extends Plan["kind"]> = Extract<Plan, { kind: Kind }>;

export type JoinType = "inner" | "cross" | "left" | "right" | "full" | "semi" | "anti";
export type SetOperator = "union" | "intersect" | "except";
type Replacement = readonly [from: TypedCell, to: TypedCell];

/** An ML stage, as Spark knows it. */
export interface Stage {
  readonly className: string;
  readonly uid: string;
  /** The params that were given a value. */
  readonly params: Readonly<Record<string, TypedCell>>;
}

/** What a model has learnt, as a cluster needs to know it. */
export interface Learnt {
  /** Shared by a model's copies. A session keeps its own version of the model while this lives. */
  readonly key: object;
  /** How a session that did not fit the model can come by it. */
  readonly recipe: () =>
    | { readonly kind: "fit"; readonly estimator: Stage; readonly dataset: Plan }
    | { readonly kind: "helper"; readonly method: string; readonly argument: TypedCell }
    | undefined;
}

/** The keys of a grouping. With `sets`, the rows are grouped by each of those in turn. */
export interface GroupBy {
  readonly keys: readonly Expression[];
  readonly sets?: readonly (readonly Expression[])[] | undefined;
}

export interface CommonTable {
  readonly name: string;
  readonly columns: readonly string[] | undefined;
  /** How often it may recur. */
  readonly levels: number | undefined;
  readonly plan: Plan;
}

/** What only SQL text can say. A cluster is sent the text, so these are never encoded. */
interface ParsedPlans {
  oneRow: object;
  values: { rows: readonly (readonly Expression[])[]; names: readonly string[] };
  with: { tables: readonly CommonTable[]; isRecursive: boolean; body: Plan };
  select: {
    input: Plan;
    columns: readonly Expression[];
    isDistinct: boolean;
    groupBy: GroupBy | undefined;
    having: Expression | undefined;
    qualify: Expression | undefined;
  };
  slice: { input: Plan; limit: Expression | undefined; offset: Expression | undefined };
  naturalJoin: { left: Plan; right: Plan; type: JoinType };
  lateralView: { input: Plan; generator: Expression; qualifier: string };
}

export type ParsedPlan = PlanOf<keyof ParsedPlans>;

interface Plans extends ParsedPlans {
  table: { name: readonly string[] };
  tableFunction: { name: string; args: readonly Expression[] };
  local: { schema: StructType; batch: Batch };
  /** Rows that the calling thread computes, when a query first needs them. */
  supplied: { schema: StructType; supply: Supply };
  range: { start: bigint; end: bigint; step: bigint; partitions?: number | undefined };
  /** The records that the strings of `input` hold. */
  parse: {
    input: Plan;
    format: "csv" | "json";
    options: Readonly<Record<string, string>>;
    schema: StructType | undefined;
  };
  read: {
    /** Without one, the setting `spark.sql.sources.default` decides. */
    format: string | undefined;
    paths: readonly string[];
    /** Keys are in lower case. */
    options: Readonly<Record<string, string>>;
    schema: StructType | undefined;
  };
  sql: {
    text: string;
    named: readonly (readonly [string, Expression])[];
    positional: readonly Expression[];
    /** DataFrames that the text knows by these names. */
    frames: readonly (readonly [string, Plan])[];
  };
  /** These three act once, as their DataFrame is made. */
  catalog: { request: CatalogRequest };
  createView: { input: Plan; name: string; isGlobal: boolean; replaces: boolean };
  checkpoint: { input: Plan; isEager: boolean; isLocal: boolean };

  project: { input: Plan; columns: readonly Expression[] };
  withColumns: { input: Plan; columns: readonly Alias[] };
  rename: { input: Plan; renames: readonly (readonly [from: string, to: string])[] };
  toDF: { input: Plan; names: readonly string[] };
  drop: { input: Plan; names: readonly string[]; columns: readonly Expression[] };
  alias: { input: Plan; name: string };
  filter: { input: Plan; condition: Expression };
  sort: { input: Plan; keys: readonly SortOrder[]; isWithinPartitions?: boolean };
  limit: { input: Plan; count: number };
  offset: { input: Plan; count: number };
  /** Without `names`, rows are compared whole. */
  deduplicate: { input: Plan; names: readonly string[] | undefined };
  aggregate: GroupBy & {
    input: Plan;
    form?: GroupingForm | undefined;
    columns: readonly Expression[];
  };
  /** Without `keys`, it groups by the columns that it does not use. */
  pivot: {
    input: Plan;
    keys: readonly Expression[] | undefined;
    by: Expression;
    values: readonly Expression[];
    columns: readonly Expression[];
  };
  /** `ids` or `values` may be left out, and are then the other columns. */
  unpivot: {
    input: Plan;
    ids: readonly Expression[] | undefined;
    values:
      | readonly { readonly columns: readonly Expression[]; readonly label?: string | undefined }[]
      | undefined;
    variableName: string;
    valueNames: readonly string[];
    keepsNulls: boolean;
  };
  /** The rows whose random draw is at least `from` and less than `to`. */
  sample: {
    input: Plan;
    from: number;
    to: number;
    withReplacement: boolean;
    seed: bigint;
    isOrderFixed: boolean;
  };
  repartition: {
    input: Plan;
    count: number | undefined;
    by: readonly Expression[];
    shuffles: boolean;
  };
  lateralJoin: {
    left: Plan;
    right: Plan;
    type: "inner" | "cross" | "left";
    condition: Expression | undefined;
  };
  join: {
    left: Plan;
    right: Plan;
    type: JoinType;
    condition: Expression | undefined;
    using: readonly string[];
  };
  setOperation: {
    left: Plan;
    right: Plan;
    operator: SetOperator;
    keepsDuplicates: boolean;
    byName?: "strictly" | "fillingGaps";
  };
  zip: { left: Plan; right: Plan };
  nearestJoin: {
    left: Plan;
    right: Plan;
    type: "inner" | "left";
    ranking: Expression;
    count: number;
    mode: "exact" | "approx";
    direction: "distance" | "similarity";
  };
  toSchema: { input: Plan; schema: StructType };
  transpose: { input: Plan; index: Expression | undefined };
  tail: { input: Plan; count: number };
  hint: { input: Plan; name: string; parameters: readonly Expression[] };

  dropNulls: { input: Plan; names: readonly string[] | undefined; minNonNulls: number | undefined };
  /** One value for the named columns of its type (all, without `names`). */
  fillNulls: { input: Plan; names: readonly string[] | undefined; value: TypedCell };
  fillNullsByName: { input: Plan; values: readonly (readonly [name: string, value: TypedCell])[] };
  replace: { input: Plan; names: readonly string[] | undefined; pairs: readonly Replacement[] };

  describe: { input: Plan; names: readonly string[] };
  summary: { input: Plan; statistics: readonly string[] };
  /** One row of one double. */
  pairStatistic: { input: Plan; statistic: "cov" | "corr"; names: readonly [string, string] };
  /** One cell: an array that has an array of quantiles for each name. */
  approxQuantile: {
    input: Plan;
    names: readonly string[];
    probabilities: readonly number[];
    relativeError: number;
  };
  crosstab: { input: Plan; names: readonly [string, string] };
  freqItems: { input: Plan; names: readonly string[]; support: number };
  sampleBy: {
    input: Plan;
    column: Expression;
    fractions: readonly (readonly [stratum: TypedCell, fraction: number])[];
    seed: bigint;
  };

  /** For an engine that runs Spark's stages by name. */
  transform: { input: Plan; stage: Stage; model: Learnt | undefined };
  /** For such an engine too. */
  kolmogorovSmirnovTest: { input: Plan; name: string; distName: string; params: readonly number[] };
  correlation: { input: Plan; name: string; method: "pearson" | "spearman" };
  chiSquareTest: {
    input: Plan;
    names: readonly [features: string, label: string];
    flatten: boolean;
  };
}

export function isParsed(plan: Plan): plan is ParsedPlan {
  return PARSED_KINDS.includes(plan.kind);
}

const PARSED_KINDS = Object.keys({
  oneRow: 0,
  values: 0,
  with: 0,
  select: 0,
  slice: 0,
  naturalJoin: 0,
  lateralView: 0,
} satisfies Record<keyof ParsedPlans, 0>);
