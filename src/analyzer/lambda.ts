import { notImplemented } from "../errors/conditions.ts";
import type { ColumnReference, Expression } from "../plan/expression.ts";
import type { Typed } from "../plan/typed.ts";
import type { Scope } from "./scope.ts";

/** A lambda that is no argument of a higher-order function, or a parameter of an enclosing lambda. */
export function resolveLambdaPart(
  _part: Extract<Expression, { kind: "lambda" | "variable" }>,
  _scope: Scope,
): Typed {
  throw notImplemented("A lambda");
}

/** The parameter of an enclosing lambda that a name in SQL text means, if any. */
export function lambdaParameterNamed(_column: ColumnReference, _scope: Scope): Typed | undefined {
  return undefined;
}
