import type { View } from "../catalog/entries.ts";
import type { ColumnReference } from "../plan/expression.ts";
import type { Plan } from "../plan/plan.ts";
import type { Resolved } from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import type { Semantics, Typed } from "../plan/typed.ts";
import type { Cell } from "../types/cell.ts";
import type { Environment } from "./environment.ts";

/** Where a plan is being analysed. */
export interface Context {
  readonly environment: Environment;
  readonly semantics: Semantics;
  /** Computes an expression that does not depend on the row. */
  readonly evaluate: (value: Typed) => Cell;
  /** Analyses a plan that lies within this one, with what differs there. */
  readonly analyze: (plan: Plan, changes?: Partial<Surroundings>) => Task<Resolved>;
  readonly surroundings: Surroundings;
}

/** What encloses a plan. That of a DataFrame has nothing around it. */
export interface Surroundings {
  readonly semantics?: Semantics;
  /** The tables of the enclosing WITH clauses, by the `nameKey` of their names. */
  readonly tables?: ReadonlyMap<string, () => Resolved> | undefined;
  /** The columns of the query that this one is a subquery of. */
  readonly outer?: OuterColumns | undefined;
  /** The views whose definitions are being read, the innermost last. */
  readonly views?: readonly View[];
}

export interface OuterColumns {
  /** How many subqueries enclose the plan. */
  readonly depth: number;
  find(column: ColumnReference): Typed | undefined;
  /** Whether any has been found. */
  isUsed(): boolean;
}
