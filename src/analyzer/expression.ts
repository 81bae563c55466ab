import { notImplemented, sparkError } from "../errors/conditions.ts";
import { explicitCast } from "../functions/cast-rules.ts";
import { literal } from "../functions/constants.ts";
import { parseExpression } from "../parser/parse.ts";
import {
  type ColumnReference,
  callOf,
  DEEPEST_EXPRESSION,
  type Direction,
  type Expression,
  type SortOrder,
} from "../plan/expression.ts";
import { splitName } from "../plan/names.ts";
import { hasRole, type SortKey, type Typed } from "../plan/typed.ts";
import { sqlTypeName } from "../types/schema-text.ts";
import { isOrderable } from "../types/standard-types.ts";
import { resolveFunctionCall } from "./call.ts";
import { extract } from "./extraction.ts";
import { lambdaParameterNamed, resolveLambdaPart } from "./lambda.ts";
import { findColumn, type Resolver, resolveColumn, type Scope } from "./scope.ts";
import { BARE_CALLS, SPECIAL_FORMS } from "./special-forms.ts";
import { resolveSubquery } from "./subquery.ts";
import { updateField } from "./update-field.ts";
import { resolveWindowCall } from "./window.ts";

let depth = 0;

const RESOLVER: Resolver = { resolveAnyRole, resolveExpression, resolveSortOrder };

/** Resolves an expression that stands for one value in each row. */
export function resolveExpression(expression: Expression, scope: Scope): Typed {
  const value = resolveAnyRole(expression, scope);
  if (hasRole(value, "window")) {
    const message = `"${value.text}" needs a window: add .over(Window.orderBy(...)).`;
    throw sparkError("WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE", message);
  }
  if (hasRole(value, "generator")) {
    const message = `"${value.text}" makes rows, so it must stand alone in a select or withColumn.`;
    throw sparkError("UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS", message);
  }
  return value;
}

/** Like `resolveExpression`, but the outermost call may be a generator or a window function. */
export function resolveAnyRole(expression: Expression, scope: Scope): Typed {
  try {
    if (++depth <= DEEPEST_EXPRESSION + 1) return resolveKind(expression, scope);
    throw notImplemented(
      `An expression more than ${DEEPEST_EXPRESSION} calls deep`,
      "Compute a part of it with withColumn first.",
    );
  } finally {
    depth--;
  }
}

function resolveKind(expression: Expression, scope: Scope): Typed {
  const { semantics } = scope;
  const resolve = (operand: Expression) => resolveExpression(operand, scope);
  switch (expression.kind) {
    case "literal":
      return literal(expression, semantics.timeZone);
    case "column":
      return lambdaParameterNamed(expression, scope) ?? resolveName(expression, scope);
    case "call":
      return (SPECIAL_FORMS.get(expression.name.toLowerCase()) ?? resolveFunctionCall)(
        { ...expression, args: expression.args.map((arg) => parsed(arg, scope)) },
        scope,
        RESOLVER,
      );
    case "variable":
    case "lambda":
      return resolveLambdaPart(expression, scope);
    case "extract":
      return extract(resolve(expression.operand), resolve(expression.key), semantics);
    case "cast":
      return explicitCast(
        resolve(expression.operand),
        expression.type,
        expression.isTry,
        semantics,
      );
    case "alias": {
      const value = resolve(expression.operand);
      const [name, other] = expression.names;
      if (other !== undefined) {
        const message = `"${value.text}" is one column, so it takes one alias.`;
        throw sparkError("MULTI_ALIAS_WITHOUT_GENERATOR", message);
      }
      const metadata = expression.metadata ?? value.metadata;
      return { ...value, name, metadata, text: `${value.text} AS ${name}` };
    }
    case "window":
      return resolveWindowCall(expression, scope, RESOLVER);
    case "sqlText":
      return resolveAnyRole(parsed(expression, scope), scope);
    case "subquery":
      return resolveSubquery(expression, scope, RESOLVER);
    case "updateField": {
      const { operand, name, value } = expression;
      return updateField(resolve(operand), splitName(name), value && resolve(value), semantics);
    }
    case "columnsMatching":
    case "star":
      throw sparkError("INVALID_USAGE_OF_STAR_OR_REGEX", "`*` cannot stand here. Name one column.");
    case "sortOrder":
      throw sparkError(
        "UNSUPPORTED_EXPR_FOR_OPERATOR",
        "asc() and desc() belong in sort, orderBy or a window's order.",
      );
  }
}

/** What `expression` says, if it is SQL text. */
export function parsed(expression: Expression, { context, semantics }: Scope): Expression {
  if (expression.kind !== "sqlText") return expression;
  const { settings } = context.environment;
  return parseExpression(expression.text, { settings, timeZone: semantics.timeZone });
}

function resolveName(column: ColumnReference, scope: Scope): Typed {
  const isCall =
    !column.origin && BARE_CALLS.includes(column.name.toLowerCase()) && !findColumn(column, scope);
  return isCall ? resolveExpression(callOf(column.name, []), scope) : resolveColumn(column, scope);
}

export function resolveSortOrder(order: SortOrder, scope: Scope): SortKey {
  return sortKey(resolveExpression(order.operand, scope), order);
}

export function sortKey(value: Typed, { isDescending, nullsFirst }: Direction): SortKey {
  if (isOrderable(value.type)) return { value, isDescending, nullsFirst };
  const message = `Cannot sort by "${value.text}", which is "${sqlTypeName(value.type)}".`;
  throw sparkError("DATATYPE_MISMATCH.INVALID_ORDERING_TYPE", message);
}
