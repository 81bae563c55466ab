import type { Cell } from "../types/cell.ts";
import type { DataType } from "../types/data-type.ts";
import type { JsonObject } from "../types/type-json.ts";
import type { Code } from "./code.ts";
import type { Direction, Frame } from "./expression.ts";
import type { Resolved } from "./resolved.ts";

/** The settings that give an expression its meaning, as they were when it was analysed. */
export interface Semantics {
  readonly ansi: boolean;
  readonly caseSensitive: boolean;
  /** Whether a call stands in a `try_` function, so that its own failures give null. */
  readonly isTry?: boolean;
  readonly timeZone: string;
  /** Whether a map takes the last value of a key that it is given twice, instead of failing. */
  readonly lastKeyWins?: boolean;
}

/** An expression after analysis: its names are looked up, and every conversion is spelt out. */
export type Typed =
  Literal | Reference | Cast | Call | WindowValue | Subquery | Outer | Lambda | Variable;

interface Described {
  readonly type: DataType;
  readonly nullable: boolean;
  /** How the expression reads in the name that Spark generates for a column. */
  readonly text: string;
  /** The name that it gives a column, or a field of a struct, where it has one of its own. */
  readonly name?: string | undefined;
  readonly metadata?: JsonObject | undefined;
  /** Whether it stands for a call of another name, so that what it is made of does not name a column. */
  readonly isWhole?: boolean;
}

export interface Literal extends Described {
  readonly kind: "literal";
  readonly cell: Cell;
}

export interface Reference extends Described {
  readonly kind: "reference";
  readonly id: number;
}

export interface Cast extends Described {
  readonly kind: "cast";
  readonly operand: Typed;
  /** What a value that does not fit gives: an error, Spark's older result, or null. */
  readonly mode: "ansi" | "legacy" | "try";
  readonly timeZone: string;
}

export type Role = "scalar" | "aggregate" | "window" | "generator";

/** What may be written with a call, beside its arguments. */
export interface Clauses {
  readonly isDistinct?: boolean | undefined;
  /** IGNORE NULLS, or as `false` RESPECT NULLS. */
  readonly ignoresNulls?: boolean | undefined;
  /** Which rows an aggregate sees, and in what order. */
  readonly filter?: Typed | undefined;
  readonly order?: readonly SortKey[] | undefined;
  /** What the function `$code` runs. */
  readonly code?: Code | undefined;
}

export interface Call extends Described, Clauses {
  readonly kind: "call";
  readonly role: Role;
  /** The name of the definition, whichever alias was written. */
  readonly callee: string;
  readonly args: readonly Typed[];
  readonly isDistinct: boolean;
  readonly semantics: Semantics;
  /** Whether it may give another value for the same arguments. */
  readonly isRandom?: boolean | undefined;
  /** Whether a generator that has no rows to give gives one of nulls. */
  readonly isOuter?: boolean;
}

/** An argument of a higher-order function. It has the type of its body. */
export interface Lambda extends Described {
  readonly kind: "lambda";
  readonly parameters: readonly Variable[];
  readonly body: Typed;
}

export interface Variable extends Described {
  readonly kind: "variable";
  /** Its place among the parameters of all the enclosing lambdas, so that like lambdas are equal. */
  readonly id: number;
}

export interface SortKey<Value = Typed> extends Direction {
  readonly value: Value;
}

export interface WindowValue extends Described {
  readonly kind: "window";
  readonly call: Call;
  readonly partitionBy: readonly Typed[];
  readonly orderBy: readonly SortKey[];
  readonly frame: Frame<Bound>;
}

/** A bound of a frame: a count of rows or of the key's units, or else a fraction or an interval. */
export type Bound = number | Reach;

export interface Reach {
  readonly isPreceding: boolean;
  /** It is above zero. */
  readonly distance: Literal;
}

/** A query inside an expression: its one value, whether it has rows, or whether it has the operands. */
export interface Subquery extends Described {
  readonly kind: "subquery";
  readonly id: number;
  readonly form: "scalar" | "exists" | "in";
  readonly plan: Resolved;
  readonly operands: readonly Typed[];
  readonly parameters: readonly OuterParameter[];
  /** What `in` gives where nulls leave the answer open. */
  readonly ifUnknown?: boolean;
}

/** A value of the enclosing query's row, which an `Outer` with the same id stands for. */
export interface OuterParameter {
  readonly id: number;
  readonly value: Typed;
}

export interface Outer extends Described {
  readonly kind: "outer";
  readonly id: number;
}

/** `value` with each expression directly inside it replaced. A window's own call is part of it. */
export function mapChildren(value: Typed, replace: (child: Typed) => Typed): Typed {
  switch (value.kind) {
    case "literal":
    case "reference":
    case "outer":
    case "variable":
      return value;
    case "lambda":
      return { ...value, body: replace(value.body) };
    case "subquery":
      return {
        ...value,
        operands: value.operands.map((operand) => replace(operand)),
        parameters: value.parameters.map(({ id, value }) => ({ id, value: replace(value) })),
      };
    case "cast":
      return { ...value, operand: replace(value.operand) };
    case "call":
      return mapOperands(value, replace);
    case "window":
      return {
        ...value,
        call: mapOperands(value.call, replace),
        partitionBy: value.partitionBy.map((key) => replace(key)),
        orderBy: value.orderBy.map((key) => ({ ...key, value: replace(key.value) })),
      };
  }
}

function mapOperands(call: Call, replace: (child: Typed) => Typed): Call {
  return {
    ...call,
    args: call.args.map((arg) => replace(arg)),
    filter: call.filter && replace(call.filter),
    order: call.order?.map((key) => ({ ...key, value: replace(key.value) })),
  };
}

function operandsOf({ args, filter, order }: Call): readonly Typed[] {
  if (!filter && !order) return args;
  return [...args, ...(filter ? [filter] : []), ...(order ?? []).map((key) => key.value)];
}

export function childrenOf(value: Typed): readonly Typed[] {
  switch (value.kind) {
    case "literal":
    case "reference":
    case "outer":
    case "variable":
      return [];
    case "lambda":
      return [value.body];
    case "subquery":
      return [...value.operands, ...value.parameters.map((parameter) => parameter.value)];
    case "cast":
      return [value.operand];
    case "call":
      return operandsOf(value);
    case "window":
      return [
        ...operandsOf(value.call),
        ...value.partitionBy,
        ...value.orderBy.map((key) => key.value),
      ];
  }
}

/** The outermost expression within `value`, itself included, that passes `test`. */
export function findWithin(value: Typed, test: (value: Typed) => boolean): Typed | undefined {
  if (test(value)) return value;
  for (const child of childrenOf(value)) {
    const found = findWithin(child, test);
    if (found) return found;
  }
  return undefined;
}

/** The id of each column that `values` read, once for every mention. */
export function referencedIds(values: readonly Typed[], ids: number[] = []): number[] {
  for (const value of values) {
    if (value.kind === "reference") ids.push(value.id);
    else referencedIds(childrenOf(value), ids);
  }
  return ids;
}

/** What `value` converts, if it is a cast: the part of it that users wrote and know by name. */
export function withoutCast(value: Typed): Typed {
  return value.kind === "cast" ? value.operand : value;
}

export function isRandom(value: Typed): boolean {
  return value.kind === "call" && value.isRandom === true;
}

/** Whether `call` runs over the frame of its window. The other window functions have their own. */
export function takesFrame({ role, callee }: Call): boolean {
  return role === "aggregate" || callee === "nth_value";
}

export function hasRole<R extends Role>(
  value: Typed,
  role: R,
): value is Call & { readonly role: R } {
  return value.kind === "call" && value.role === role;
}
