import { notImplemented } from "../../../errors/conditions.ts";
import { INSTEAD_OF_CLOSURES } from "../../../errors/not-implemented-members.ts";
import {
  type Alias,
  countedFrame,
  countsRows,
  type Expression,
  type Frame,
  type FunctionCall,
  type SortOrder,
} from "../../../plan/expression.ts";
import type { Plan } from "../../../plan/plan.ts";
import { encodeType } from "../data-types.ts";
import type * as Proto from "../generated/spark/connect/expressions_pb.ts";
import { encodeLiteral } from "./literal.ts";

const SUBQUERY_TYPES = {
  scalar: "SUBQUERY_TYPE_SCALAR",
  exists: "SUBQUERY_TYPE_EXISTS",
  in: "SUBQUERY_TYPE_IN",
} as const;

const PLAN_IDS = new WeakMap<Plan, string>();
let lastPlanId = 0;

/** The number by which a column names its DataFrame, and by which the server remembers an analysis. */
export function planIdOf(plan: Plan): string {
  const id = PLAN_IDS.get(plan) ?? String(++lastPlanId);
  PLAN_IDS.set(plan, id);
  return id;
}

export function encodeExpression(expression: Expression): Proto.ExpressionJson {
  switch (expression.kind) {
    case "literal":
      return { literal: encodeLiteral(expression) };
    case "column":
      return {
        unresolvedAttribute: { unparsedIdentifier: expression.name, ...originOf(expression) },
      };
    case "star": {
      const target = expression.target !== undefined && {
        unparsedTarget: `${expression.target}.*`,
      };
      return { unresolvedStar: target || originOf(expression) };
    }
    case "sqlText":
      return { expressionString: { expression: expression.text } };
    case "subquery": {
      const { plan, form, operands } = expression;
      return {
        subqueryExpression: {
          planId: planIdOf(plan),
          subqueryType: SUBQUERY_TYPES[form],
          inSubqueryValues: operands.map(encodeExpression),
        },
      };
    }
    case "updateField": {
      const value = expression.value && { valueExpression: encodeExpression(expression.value) };
      return {
        updateFields: {
          structExpression: encodeExpression(expression.operand),
          fieldName: expression.name,
          ...value,
        },
      };
    }
    case "columnsMatching":
      return { unresolvedRegex: { colName: expression.pattern, ...originOf(expression) } };
    case "variable":
      return { unresolvedNamedLambdaVariable: { nameParts: [expression.name] } };
    case "lambda": {
      const parameters = expression.parameters.map((name) => ({ nameParts: [name] }));
      return {
        lambdaFunction: { function: encodeExpression(expression.body), arguments: parameters },
      };
    }
    case "call":
      if (expression.code) throw notImplemented("A UDF on a cluster", INSTEAD_OF_CLOSURES);
      return { unresolvedFunction: encodeCall(expression) };
    case "extract": {
      const [child, extraction] = [
        encodeExpression(expression.operand),
        encodeExpression(expression.key),
      ];
      return { unresolvedExtractValue: { child, extraction } };
    }
    case "cast": {
      const evalMode = expression.isTry ? "EVAL_MODE_TRY" : "EVAL_MODE_UNSPECIFIED";
      return {
        cast: {
          expr: encodeExpression(expression.operand),
          type: encodeType(expression.type),
          evalMode,
        },
      };
    }
    case "alias":
      return { alias: encodeAlias(expression) };
    case "sortOrder":
      return { sortOrder: encodeSortOrder(expression) };
    case "window":
      return {
        window: {
          windowFunction: encodeExpression(expression.operand),
          partitionSpec: expression.partitionBy.map(encodeExpression),
          orderSpec: expression.orderBy.map(encodeSortOrder),
          ...(expression.frame && { frameSpec: encodeFrame(countedFrame(expression.frame)) }),
        },
      };
  }
}

export function encodeAlias({ operand, names, metadata }: Alias): Proto.Expression_AliasJson {
  return {
    expr: encodeExpression(operand),
    name: [...names],
    ...(metadata && { metadata: JSON.stringify(metadata) }),
  };
}

export function encodeSortOrder({
  operand,
  isDescending,
  nullsFirst,
}: SortOrder): Proto.Expression_SortOrderJson {
  return {
    child: encodeExpression(operand),
    direction: isDescending ? "SORT_DIRECTION_DESCENDING" : "SORT_DIRECTION_ASCENDING",
    nullOrdering: nullsFirst ? "SORT_NULLS_FIRST" : "SORT_NULLS_LAST",
  };
}

function originOf({ origin }: { readonly origin?: Plan }): { planId?: string } {
  return origin ? { planId: planIdOf(origin) } : {};
}

function encodeCall(call: FunctionCall): Proto.Expression_UnresolvedFunctionJson {
  const args = countsRows(call) ? [{ literal: { integer: 1 } }] : call.args.map(encodeExpression);
  return { functionName: call.name, arguments: args, isDistinct: call.isDistinct ?? false };
}

function encodeFrame({ unit, start, end }: Frame): Proto.Expression_Window_WindowFrameJson {
  const bound = (offset: number) => {
    if (!Number.isFinite(offset)) return { unbounded: true };
    const literal = unit === "rows" ? { integer: offset } : { long: String(BigInt(offset)) };
    return offset === 0 ? { currentRow: true } : { value: { literal } };
  };
  return {
    frameType: unit === "rows" ? "FRAME_TYPE_ROW" : "FRAME_TYPE_RANGE",
    lower: bound(start),
    upper: bound(end),
  };
}
