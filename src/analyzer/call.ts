import { literal } from "../functions/constants.ts";
import { resolveCall, roleOf } from "../functions/registry.ts";
import { countsRows, type FunctionCall } from "../plan/expression.ts";
import type { Typed } from "../plan/typed.ts";
import { INTEGER } from "../types/standard-types.ts";
import type { Resolver, Scope } from "./scope.ts";
import { selfJoinOperands } from "./self-join.ts";
import { expandStar } from "./star.ts";

export function resolveFunctionCall(call: FunctionCall, scope: Scope, resolver: Resolver): Typed {
  const inner = (roleOf(call.name) === "aggregate" && scope.grouped) || scope;
  const args = selfJoinOperands(call, scope) ?? resolveArguments(call, inner, resolver);
  const { evaluate } = scope.context;
  return resolveCall(call.name, args, scope.semantics, { isDistinct: call.isDistinct, evaluate });
}

function resolveArguments(
  call: FunctionCall,
  scope: Scope,
  { resolveExpression }: Resolver,
): Typed[] {
  if (countsRows(call)) return [literal({ type: INTEGER, cell: 1 })];
  return call.args.flatMap((arg) =>
    arg.kind === "star" ? expandStar(arg, scope) : resolveExpression(arg, scope),
  );
}
