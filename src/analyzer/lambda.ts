import { sparkError } from "../errors/conditions.ts";
import type { Offer } from "../functions/parameters.ts";
import type { ColumnReference, Expression } from "../plan/expression.ts";
import { isSameName, splitName } from "../plan/names.ts";
import { findWithin, type Lambda, type Typed, type Variable } from "../plan/typed.ts";
import { extractPath } from "./extraction.ts";
import type { Resolver, Scope } from "./scope.ts";

/** The argument of a higher-order function. Any other expression is a lambda that reads no parameter. */
export function resolveLambda(
  argument: Expression,
  offers: readonly Offer[],
  scope: Scope,
  { resolveExpression }: Resolver,
): Lambda {
  const least = offers.filter(({ isOptional }) => !isOptional).length;
  const [names, written] =
    argument.kind === "lambda" ? [argument.parameters, argument.body] : [[], argument];
  if (argument.kind === "lambda") checkNames(names, least, offers.length, scope);
  const enclosing = scope.variables ?? [];
  const parameters = offers.slice(0, names.length || least).map(
    ({ type, nullable }, at): Variable => ({
      kind: "variable",
      id: enclosing.length + at,
      name: names[at],
      type,
      nullable,
      text: "namedlambdavariable()",
    }),
  );
  const body = resolveExpression(written, { ...scope, variables: [...enclosing, ...parameters] });
  if (findWithin(body, ({ kind }) => kind === "subquery")) {
    const message = "A lambda cannot hold a subquery. Select it as a column first, and use that.";
    throw sparkError("UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.HIGHER_ORDER_FUNCTION", message);
  }
  const text = `lambdafunction(${[body, ...parameters].map((part) => part.text).join(", ")})`;
  return { kind: "lambda", parameters, body, type: body.type, nullable: body.nullable, text };
}

/** A lambda that is no argument of a higher-order function, or a parameter of an enclosing lambda. */
export function resolveLambdaPart(
  part: Extract<Expression, { kind: "lambda" | "variable" }>,
  scope: Scope,
): Typed {
  if (part.kind === "lambda") {
    const message = "A lambda can only be an argument of a function such as transform or filter.";
    throw sparkError("INVALID_LAMBDA_FUNCTION_CALL.NON_HIGHER_ORDER_FUNCTION", message);
  }
  const variable = variableNamed(part.name, scope);
  if (variable) return variable;
  const message = "The parameter of a lambda is used outside that lambda.";
  throw sparkError("UNRESOLVED_COLUMN.WITHOUT_SUGGESTION", message);
}

/** The parameter of an enclosing lambda that a name in SQL text means, if any. */
export function lambdaParameterNamed(column: ColumnReference, scope: Scope): Typed | undefined {
  if (!scope.variables || column.origin) return undefined;
  const [name = "", ...path] = splitName(column.name);
  const variable = variableNamed(name, scope);
  return variable && extractPath({ ...variable, name }, path, scope.semantics);
}

/** An aggregate or a window is computed before the lambda around it runs. */
export function expectNoVariables(name: string, args: readonly Typed[], scope: Scope): void {
  const count = scope.variables?.length ?? 0;
  const isEnclosing = (part: Typed) => part.kind === "variable" && part.id < count;
  if (count === 0 || !args.some((arg) => findWithin(arg, isEnclosing))) return;
  const message = `\`${name}\` runs over rows, so it cannot read the parameter of a lambda.`;
  throw sparkError("UNSUPPORTED_EXPR_FOR_OPERATOR", message);
}

function variableNamed(name: string, { variables, semantics }: Scope): Variable | undefined {
  return variables?.findLast(
    (variable) => variable.name !== undefined && isSameName(variable.name, name, semantics),
  );
}

function checkNames(names: readonly string[], least: number, most: number, scope: Scope): void {
  if (names.length < least || names.length > most) {
    const range = least === most ? least : `${least} or ${most}`;
    const message = `The lambda should have ${range} parameters, not ${names.length}.`;
    throw sparkError("INVALID_LAMBDA_FUNCTION_CALL.NUM_ARGS_MISMATCH", message);
  }
  const repeated = names.find((name, at) =>
    names.slice(0, at).some((other) => isSameName(name, other, scope.semantics)),
  );
  if (repeated === undefined) return;
  const message = `The lambda has more than one parameter called \`${repeated}\`.`;
  throw sparkError("INVALID_LAMBDA_FUNCTION_CALL.DUPLICATE_ARG_NAMES", message);
}
