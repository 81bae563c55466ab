import type { Semantics, Typed } from "../plan/typed.ts";
import type { Cell } from "../types/cell.ts";
import type { Environment } from "./environment.ts";

/** Where a plan is being analysed. */
export interface Context {
  readonly environment: Environment;
  readonly semantics: Semantics;
  /** Computes an expression that does not depend on the row. */
  readonly evaluate: (value: Typed) => Cell;
}
