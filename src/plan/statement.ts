import type { StructType } from "../types/data-type.ts";
import type { Expression } from "./expression.ts";
import type { Plan } from "./plan.ts";
import type { Buckets } from "./write.ts";

/** What a text given to `spark.sql` asks for. */
export type Statement = {
  [Kind in keyof Statements]: { readonly kind: Kind } & Readonly<Statements[Kind]>;
}[keyof Statements];
export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;

/** The parts of a name such as `shop.orders`. */
export type Path = readonly string[];
export type Properties = Readonly<Record<string, string>>;

/** Who sees a view: its session, every session as `global_temp.name`, or every session in a database. */
type ViewScope = "session" | "global" | "lasting";

interface Statements {
  query: { plan: Plan };
  explain: { plan: Plan };

  createDatabase: { name: Path; mayExist: boolean; comment?: string; location?: string };
  dropDatabase: { name: Path; mayBeAbsent: boolean; cascades: boolean };
  use: { name: Path };

  createView: {
    name: Path;
    scope: ViewScope;
    replaces: boolean;
    mayExist: boolean;
    plan: Plan;
    comment?: string | undefined;
    properties?: Properties;
  };
  createTable: {
    name: Path;
    mayExist: boolean;
    schema: StructType | undefined;
    query: Plan | undefined;
    like: Path | undefined;
    format: string | undefined;
    options: Properties;
    partitionBy: readonly string[];
    buckets?: Buckets | undefined;
    location: string | undefined;
    comment: string | undefined;
    properties: Properties;
  };
  insert: {
    name: Path;
    overwrites: boolean;
    /** The partition columns that are given a value. */
    partition: readonly (readonly [name: string, value: Expression])[];
    columns: readonly string[] | "byName" | undefined;
    query: Plan;
  };
  recoverPartitions: { name: Path };
  truncate: { name: Path };
  drop: { expected: "table" | "view"; name: Path; mayBeAbsent: boolean };

  cache: { name: Path; query: Plan | undefined };
  uncache: { name: Path; mayBeAbsent: boolean };
  clearCache: object;
  refresh: { name: Path };

  showTables: { viewsOnly: boolean; database: Path | undefined; pattern: string | undefined };
  showDatabases: { pattern: string | undefined };
  showCatalogs: { pattern: string | undefined };
  showCurrentDatabase: object;
  showColumns: { name: Path };
  showFunctions: { isUsers: boolean; pattern: string | undefined };
  showPartitions: { name: Path };
  showProperties: { name: Path; key: string | undefined };
  showCreateTable: { name: Path };
  describeTable: { name: Path; column: Path | undefined };
  describeQuery: { plan: Plan };

  set: { key: string; value: string };
  reset: { key: string | undefined };
  showSettings: { key: string | undefined };
}
