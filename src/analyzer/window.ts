import { sparkError } from "../errors/conditions.ts";
import { directionText, type Frame, type WindowCall } from "../plan/expression.ts";
import { compute, type Resolved, referenceTo } from "../plan/resolved.ts";
import { mapChildren, type SortKey, type Typed, type WindowValue } from "../plan/typed.ts";
import { isOrderable } from "../types/standard-types.ts";
import type { Resolver, Scope } from "./scope.ts";
import { resolveBound, type WrittenBound } from "./window-bound.ts";
import { resolveFrame } from "./window-frame.ts";

export function resolveWindowCall(
  { operand, partitionBy, orderBy, frame }: WindowCall,
  scope: Scope,
  resolver: Resolver,
): WindowValue {
  return windowValue(
    resolver.resolveAnyRole(operand, { ...scope, grouped: undefined }),
    partitionBy.map((key) => resolver.resolveExpression(key, scope)),
    orderBy.map((order) => resolver.resolveSortOrder(order, scope)),
    frame && {
      unit: frame.unit,
      start: resolveBound(frame.start, scope, resolver),
      end: resolveBound(frame.end, scope, resolver),
    },
  );
}

/** A call over a window, with Spark's default frame where none is given. */
export function windowValue(
  call: Typed,
  partitionBy: readonly Typed[],
  orderBy: readonly SortKey[],
  given: Frame<WrittenBound> | undefined,
): WindowValue {
  if (call.kind !== "call" || (call.role !== "aggregate" && call.role !== "window")) {
    const message = `"${call.text}" is neither an aggregate nor a window function, so it takes no window.`;
    throw sparkError("UNSUPPORTED_EXPR_FOR_WINDOW", message);
  }
  if (call.isDistinct) {
    const message = `"${call.text}" cannot run over a window. Try size(collect_set(...)).`;
    throw sparkError("DISTINCT_WINDOW_FUNCTION_UNSUPPORTED", message);
  }
  const unsortable = partitionBy.find(({ type }) => !isOrderable(type));
  if (unsortable) {
    const message = `A window cannot be partitioned by "${unsortable.text}", which holds a map.`;
    throw sparkError("EXPRESSION_TYPE_IS_NOT_ORDERABLE", message);
  }
  const { frame, text: frameText } = resolveFrame(call, orderBy, given);
  const clauses = [
    partitionBy.length > 0 && `PARTITION BY ${partitionBy.map((key) => key.text).join(", ")}`,
    orderBy.length > 0 &&
      `ORDER BY ${orderBy.map((key) => `${key.value.text} ${directionText(key)}`).join(", ")}`,
    frameText,
  ];
  const text = `${call.text} OVER (${clauses.filter(Boolean).join(" ")})`;
  return {
    kind: "window",
    call,
    partitionBy,
    orderBy,
    frame,
    text,
    type: call.type,
    nullable: call.nullable,
  };
}

/** Moves windows out of expressions, into operators that it stacks on `plan`. */
export class WindowStack {
  plan: Resolved;

  constructor(input: Resolved) {
    this.plan = input;
  }

  /** `value` in terms of the columns of `plan`. Inner windows are computed first. */
  lift(value: Typed): Typed {
    const rewritten = mapChildren(value, (child) => this.lift(child));
    if (rewritten.kind !== "window") return rewritten;
    const [input, window] = [this.plan, compute(rewritten)];
    this.plan = { kind: "window", input, window, output: [...input.output, window.attribute] };
    return referenceTo(window.attribute);
  }
}
