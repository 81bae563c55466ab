import { literal } from "../functions/constants.ts";
import { parametersOf, resolveCall, roleOf } from "../functions/registry.ts";
import { countsRows, type FunctionCall } from "../plan/expression.ts";
import type { Typed } from "../plan/typed.ts";
import { INTEGER, NULL } from "../types/standard-types.ts";
import { expectNoVariables, resolveLambda } from "./lambda.ts";
import type { Resolver, Scope } from "./scope.ts";
import { selfJoinOperands } from "./self-join.ts";
import { expandStar } from "./star.ts";

export function resolveFunctionCall(
  written: FunctionCall,
  scope: Scope,
  resolver: Resolver,
): Typed {
  // As in Spark, a function that was registered does not hide a built-in one.
  const code = scope.context.environment.catalog.functions.get(written.name.toLowerCase());
  const call = code && !roleOf(written.name) ? { ...written, name: "$code", code } : written;
  const inner = (roleOf(call.name) === "aggregate" && scope.grouped) || scope;
  const args = selfJoinOperands(call, scope) ?? resolveArguments(call, inner, resolver);
  if (roleOf(call.name) !== "scalar") expectNoVariables(call.name, args, scope);
  return resolveCall(call.name, args, scope.semantics, {
    isDistinct: call.isDistinct,
    ignoresNulls: call.ignoresNulls,
    code: call.code,
    filter: call.filter && resolver.resolveExpression(call.filter, inner),
    order: call.withinGroup?.map((order) => resolver.resolveSortOrder(order, inner)),
    evaluate: scope.context.evaluate,
  });
}

function resolveArguments(call: FunctionCall, scope: Scope, resolver: Resolver): Typed[] {
  if (countsRows(call)) return [literal({ type: INTEGER, cell: 1 })];
  const parameters = parametersOf(call.name);
  const fits = ({ type }: Typed, at: number) => parameters[at]?.target(type);
  const args: Typed[] = [];
  for (const arg of call.args) {
    const { offers, isGenerator } = parameters[args.length] ?? {};
    // A lambda's body cannot be resolved for a collection of the wrong type, which the call will report.
    if (offers && !args.every(fits)) args.push(literal({ type: NULL, cell: null }));
    else if (offers) args.push(resolveLambda(arg, offers(args, scope.semantics), scope, resolver));
    else if (isGenerator) args.push(resolver.resolveAnyRole(arg, scope));
    else if (arg.kind === "star") args.push(...expandStar(arg, scope));
    else args.push(resolver.resolveExpression(arg, scope));
  }
  return args;
}
