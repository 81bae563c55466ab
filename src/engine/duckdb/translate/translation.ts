import type { Call, SortKey } from "../../../plan/typed.ts";
import type { Operand, Sql } from "../sql/fragment.ts";
import type { HostAggregateCall } from "../sql/host.ts";

/**
 * How DuckDB computes a scalar function: the name of one of its own that means the same, or a
 * template. A template's SQL stands alone, in brackets if need be, and has the call's type.
 */
export type ScalarTranslation = string | Template;
export type Template = (call: Call, ...args: Operand[]) => Sql;

/** The body of a lambda for these values of its parameters, which it may mention many times. */
export type SqlFunction = (...parameters: Sql[]) => Sql;

/** A function that takes lambdas. They come apart from its other arguments. */
export type HigherOrderTranslation = (
  call: Call,
  args: readonly Operand[],
  ...lambdas: SqlFunction[]
) => Sql;

/** A generator gives a list with a struct for each row. */
export type GeneratorTranslation = (call: Call, ...args: Operand[]) => Sql;

/** The arguments are columns, and so is all that `group` returns: both may be mentioned freely. */
export type AggregateTranslation = (group: Group, call: Call, ...args: Operand[]) => Sql;

export interface AggregateOptions {
  readonly where?: Sql | undefined;
  readonly isDistinct?: boolean;
  /** Whether the aggregate must see the rows in their order: that of WITHIN GROUP, if there is one. */
  readonly inOrder?: boolean;
  /** An order of the aggregate's own instead. */
  readonly order?: readonly SortKey<Sql>[];
}

/** The rows that an aggregate runs over: a group, or the frame of a window. */
export interface Group {
  /** Whether the query has no other group. */
  readonly isOnlyOne: boolean;
  /** The value of the first or the last row: with `ignoreNulls`, of those that have one. */
  pick(end: "first" | "last", value: Sql, ignoreNulls: boolean): Sql;
  /** One of DuckDB's aggregates or window functions. */
  apply(name: string, args: readonly Sql[], options?: AggregateOptions): Sql;
  /** A column that holds `value`, which is computed from the arguments once for each row. */
  computed(value: Sql): Sql;
  /** A number that rises from each row to the next. */
  position(): Sql;
  /** A list of the values at `size` ranks, counted from 1, which `ranks` lists from the number of values. */
  atRanks(value: Sql, size: number, ranks: (count: Sql) => Sql): Sql;
  /** Each row's `value` less the mean of its group. A moving frame has no such thing. */
  centred(value: Sql): Sql | undefined;
  /** Whether the rows come straight from Parquet files, with no join, sort or grouping between. */
  readonly readsParquet: boolean;
  /** An aggregate written in TypeScript. Mention the result once. */
  host(aggregate: HostAggregateCall, where?: Sql): Sql;
}
