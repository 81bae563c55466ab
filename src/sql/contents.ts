// What users' objects hold, kept here so that none of it is part of their public shape.

import { wrongType } from "../calls/arguments.ts";
import type { Expression, WindowDefinition } from "../plan/expression.ts";
import { literalOf } from "../types/literal.ts";
import { FRAMES } from "./frame.ts";

export const EXPRESSIONS = new WeakMap<object, Expression>();
export const WINDOWS = new WeakMap<object, WindowDefinition>();

function contentOf<Content>(
  contents: WeakMap<object, Content>,
  value: unknown,
): Content | undefined {
  return typeof value === "object" && value !== null ? contents.get(value) : undefined;
}

/** The expression of an argument that must be a Column. */
export function expressionOf(column: unknown, parameter = "col"): Expression {
  const expression = contentOf(EXPRESSIONS, column);
  if (expression) return expression;
  throw wrongType(parameter, "a Column, such as col(name) or lit(value)", column);
}

/** The expression of an argument in which a string names a column. */
export function columnOrName(column: unknown, parameter = "col"): Expression {
  const expression = typeof column === "string" ? named(column) : contentOf(EXPRESSIONS, column);
  if (expression) return expression;
  throw wrongType(parameter, "a Column or a column's name", column);
}

/** The expression of an argument in which anything but a Column is a constant. */
export function columnOrValue(value: unknown): Expression {
  if (value instanceof Object && FRAMES.has(value))
    throw wrongType("value", "a Column or a constant, such as df.scalar()", value);
  if (Array.isArray(value)) return { kind: "call", name: "array", args: value.map(columnOrValue) };
  return contentOf(EXPRESSIONS, value) ?? { kind: "literal", ...literalOf(value) };
}

export function windowOf(window: unknown): WindowDefinition {
  const definition = contentOf(WINDOWS, window);
  if (definition) return definition;
  throw wrongType("window", "a window, such as Window.partitionBy(name)", window);
}

function named(name: string): Expression {
  if (name === "*") return { kind: "star" };
  return name.endsWith(".*")
    ? { kind: "star", target: name.slice(0, -2) }
    : { kind: "column", name };
}
