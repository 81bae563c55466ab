import { notImplemented } from "../errors/conditions.ts";
import type { TypedCell } from "../types/cell.ts";
import type { DataType } from "../types/data-type.ts";
import { STRING } from "../types/standard-types.ts";
import type { JsonObject } from "../types/type-json.ts";
import type { Code } from "./code.ts";
import type { Plan } from "./plan.ts";

/** An expression as the user wrote it: names are not looked up, and types are not known. */
export type Expression =
  | ({ readonly kind: "literal" } & TypedCell)
  | ColumnReference
  | Star
  | FunctionCall
  | { readonly kind: "sqlText"; readonly text: string }
  | { readonly kind: "extract"; readonly operand: Expression; readonly key: Expression }
  | {
      readonly kind: "cast";
      readonly operand: Expression;
      readonly type: DataType;
      readonly isTry: boolean;
    }
  | Lambda
  | SubqueryExpression
  /** `withField`, or without a value `dropFields`. */
  | {
      readonly kind: "updateField";
      readonly operand: Expression;
      readonly name: string;
      readonly value: Expression | undefined;
    }
  | { readonly kind: "columnsMatching"; readonly pattern: string; readonly origin: Plan }
  /** A parameter of a lambda that a function of the API made. In SQL text it reads as a column. */
  | { readonly kind: "variable"; readonly name: string }
  | Alias
  | SortOrder
  | WindowCall;

export interface ColumnReference {
  readonly kind: "column";
  /** Not yet split at its dots, and with its backticks. */
  readonly name: string;
  /** The DataFrame that the column was taken from, by `df.col(name)`. */
  readonly origin?: Plan;
  /** Whether it may be a column of the DataFrame in which this one is to be a subquery. */
  readonly isOuter?: boolean;
}

export interface SubqueryExpression {
  readonly kind: "subquery";
  readonly form: "scalar" | "exists" | "in";
  readonly plan: Plan;
  /** What `in` looks for. */
  readonly operands: readonly Expression[];
}

export interface Star {
  readonly kind: "star";
  /** The alias or the struct in `target.*`. */
  readonly target?: string;
  readonly except?: readonly (readonly string[])[];
  readonly origin?: Plan;
}

export interface FunctionCall {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expression[];
  readonly isDistinct?: boolean;
  /** What the function `$code` runs. */
  readonly code?: Code | undefined;
  /** The rest only SQL text can say: `FILTER (WHERE …)`, `IGNORE NULLS` and `WITHIN GROUP (ORDER BY …)`. */
  readonly filter?: Expression | undefined;
  readonly ignoresNulls?: boolean | undefined;
  readonly withinGroup?: readonly SortOrder[] | undefined;
}

/** An argument of a higher-order function. */
interface Lambda {
  readonly kind: "lambda";
  readonly parameters: readonly string[];
  readonly body: Expression;
}

export interface Alias {
  readonly kind: "alias";
  readonly operand: Expression;
  /** One name, or one for each column of a generator. */
  readonly names: readonly string[];
  readonly metadata?: JsonObject | undefined;
}

export interface Direction {
  readonly isDescending: boolean;
  readonly nullsFirst: boolean;
}

export interface SortOrder extends Direction {
  readonly kind: "sortOrder";
  readonly operand: Expression;
}

/** Bounds count from the current row: negative before it, and infinite where there is none. */
export interface Frame<Bound = number> {
  readonly unit: "rows" | "range";
  readonly start: Bound;
  readonly end: Bound;
}

/** A bound as SQL text gives it: `2 PRECEDING`, or `INTERVAL 1 DAY FOLLOWING`. */
export interface Offset {
  readonly value: Expression;
  readonly isPreceding: boolean;
}

export interface WindowDefinition {
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly SortOrder[];
  readonly frame?: Frame<number | Offset>;
}

export interface WindowCall extends WindowDefinition {
  readonly kind: "window";
  readonly operand: Expression;
}

/** How many calls deep an expression may be. The analyzer and DuckDB both recurse through it. */
export const DEEPEST_EXPRESSION = 500;

export function callOf(name: string, args: readonly Expression[]): FunctionCall {
  return { kind: "call", name, args };
}

export function textLiteral(cell: string): Expression {
  return { kind: "literal", type: STRING, cell };
}

/** `frame`, where its bounds are sure to be numbers, as in every window that the API builds. */
export function countedFrame({ unit, start, end }: Frame<number | Offset>): Frame {
  if (typeof start === "number" && typeof end === "number") return { unit, start, end };
  throw notImplemented("A frame whose bound is not an integer");
}

/** `expression` as a sort key: ascending with nulls first, unless it states its own order. */
export function asSortOrder(expression: Expression): SortOrder {
  if (expression.kind === "sortOrder") return expression;
  return { kind: "sortOrder", operand: expression, isDescending: false, nullsFirst: true };
}

/** Whether `call` is `count("*")`, which counts rows instead of expanding to all the columns. */
export function countsRows({ name, args, isDistinct }: FunctionCall): boolean {
  const [only] = args;
  return (
    name.toLowerCase() === "count" &&
    !isDistinct &&
    args.length === 1 &&
    only?.kind === "star" &&
    !only.target
  );
}

export function directionText({ isDescending, nullsFirst }: Direction): string {
  return `${isDescending ? "DESC" : "ASC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`;
}

/** The values of a row in brackets or of a `struct`, which VALUES and IN take apart. */
export function cellsOfRow(row: Expression): readonly Expression[] {
  return row.kind === "call" && (row.name === "$row" || row.name === "struct") ? row.args : [row];
}
