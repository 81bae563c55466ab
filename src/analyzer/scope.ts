import { sparkError } from "../errors/conditions.ts";
import type { ColumnReference, Expression, SortOrder } from "../plan/expression.ts";
import { isSameName, splitName } from "../plan/names.ts";
import type { Plan } from "../plan/plan.ts";
import {
  type Attribute,
  type Computed,
  inputsOf,
  type Resolved,
  referenceTo,
} from "../plan/resolved.ts";
import type { Semantics, SortKey, Typed, Variable } from "../plan/typed.ts";
import { analysisOf } from "./analyses.ts";
import { type Columns, columnsOf, listed } from "./columns.ts";
import type { Context } from "./context.ts";
import { hiddenColumns } from "./dropped-columns.ts";
import { extractPath } from "./extraction.ts";
import { type Match, matchName, matchQualified, unresolvedColumn } from "./names.ts";

/** What the names in an expression can mean. */
export interface Scope {
  readonly context: Context;
  readonly semantics: Semantics;
  /** The operator's inputs: two for a join's condition. */
  readonly inputs: readonly Resolved[];
  readonly columns: Columns;
  /** Further columns, nearest first, for names that `columns` lack. */
  readonly fallbacks?: () => Iterable<readonly Attribute[]>;
  /** Where the arguments of an aggregate look, if that is elsewhere. */
  readonly grouped?: Scope | undefined;
  /** Where a select keeps its window of time. */
  readonly timeWindow?: { current?: TimeWindow };
  /** The aliases that stand earlier in the same select. */
  readonly lateral?: readonly Computed[];
  /** The parameters of the enclosing lambdas, outermost first. */
  readonly variables?: readonly Variable[] | undefined;
}

/** The resolvers of expressions, handed to the files that they themselves import. */
export interface Resolver {
  resolveExpression(expression: Expression, scope: Scope): Typed;
  resolveAnyRole(expression: Expression, scope: Scope): Typed;
  resolveSortOrder(order: SortOrder, scope: Scope): SortKey;
}

type Names = Pick<Scope, "semantics" | "inputs" | "columns" | "fallbacks">;

export function scopeOf(context: Context, ...inputs: Resolved[]): Scope {
  const [first, second] = inputs;
  const columns =
    first && !second ? columnsOf(first) : listed(inputs.flatMap((input) => input.output));
  return { context, semantics: context.semantics, inputs, columns };
}

export function resolveColumn(column: ColumnReference, scope: Scope): Typed {
  const { name, origin, isOuter } = column;
  const { outer } = scope.context.surroundings;
  const value =
    findColumn(column, scope) ??
    (origin ? undefined : lateralAlias(splitName(name), scope)) ??
    outer?.find(column);
  if (value) return value;
  const error = origin
    ? missing(matchInOrigin(name, origin, scope.semantics).attribute, scope)
    : unresolvedColumn(name, scope.columns.all());
  if (isOuter && !outer) AWAITS_OUTER_QUERY.add(error);
  throw error;
}

/** The errors of plans that can be analysed only once they are a subquery of another. */
export const AWAITS_OUTER_QUERY = new WeakSet<object>();

/** The column or field of the scope's own inputs that `column` means, if any. */
export function findColumn({ name, origin }: ColumnReference, scope: Scope): Typed | undefined {
  const match = origin
    ? matchInOrigin(name, origin, scope.semantics)
    : matchInScope(splitName(name), scope);
  const attribute = match && origin ? findOwn(match.attribute, origin, scope) : match?.attribute;
  return match && attribute && referenceOf({ ...match, attribute }, scope);
}

/** The column or field of `input` with this name, for operators that take names alone. */
export function resolveName(name: string, input: Resolved, semantics: Semantics): Typed {
  const parts = splitName(name);
  const match = matchName(parts, columnsOf(input).named(parts), semantics);
  if (match) return referenceOf(match, { semantics });
  throw unresolvedColumn(name, input.output);
}

/** The column that `df.col(name)` means. */
export function matchInOrigin(name: string, origin: Plan, semantics: Semantics): Match {
  const input = analysisOf(origin);
  const home = { semantics, inputs: [input], columns: columnsOf(input) };
  const match = matchInScope(splitName(name), home);
  if (match) return match;
  throw unresolvedColumn(name, input.output);
}

/** A column of the DataFrame `origin`, as it stands in `scope`. */
export function locate(attribute: Attribute, origin: Plan, scope: Scope): Attribute {
  const found = findOwn(attribute, origin, scope);
  if (found) return found;
  throw missing(attribute, scope);
}

function findOwn({ id, name }: Attribute, origin: Plan, scope: Scope): Attribute | undefined {
  const isCopy = (copy: { id: number; within: Resolved }) =>
    copy.id === id && contains(copy.within, analysisOf(origin));
  if (scope.columns.named([name]).some(({ copyOf }) => copyOf?.some(isCopy))) {
    throw sparkError(
      "AMBIGUOUS_COLUMN_REFERENCE",
      `\`${name}\` is on both sides of a self-join. Give each side an alias, and name the column ` +
        `by it: df.alias("a").join(df.alias("b"), col("a.${name}").gt(col("b.${name}"))).`,
    );
  }
  const among = (attributes: readonly Attribute[]) => attributes.find((a) => a.id === id);
  return (
    scope.columns.withId(id) ??
    among(scope.inputs.flatMap(hiddenColumns)) ??
    among([...(scope.fallbacks?.() ?? [])].flat())
  );
}

function missing({ name }: Attribute, scope: Scope): Error {
  const hasNamesake = scope.columns
    .named([name])
    .some((a) => isSameName(a.name, name, scope.semantics));
  return sparkError(
    `MISSING_ATTRIBUTES.RESOLVED_ATTRIBUTE_${hasNamesake ? "APPEAR_IN_OPERATION" : "MISSING_FROM_INPUT"}`,
    `The column \`${name}\` was taken from another DataFrame, or has since been replaced or ` +
      `dropped. ${hasNamesake ? `To mean the present one, write col("${name}").` : "Join that DataFrame first."}`,
  );
}

function matchInScope(parts: readonly string[], scope: Names): Match | undefined {
  const { semantics } = scope;
  const near =
    matchName(parts, scope.columns.named(parts), semantics) ??
    (parts.length > 1 && matchQualified(parts, scope.inputs.flatMap(hiddenColumns), semantics));
  if (near) return near;
  for (const attributes of scope.fallbacks?.() ?? []) {
    const far = matchName(parts, attributes, semantics);
    if (far) return far;
  }
  return undefined;
}

function referenceOf(
  { attribute, spelling, path }: Match,
  { semantics }: Pick<Scope, "semantics">,
): Typed {
  return extractPath(referenceTo({ ...attribute, name: spelling }), path, semantics);
}

function lateralAlias([name = "", ...path]: readonly string[], scope: Scope): Typed | undefined {
  const { lateral = [], semantics } = scope;
  const [found, other] = lateral.filter(({ attribute }) =>
    isSameName(attribute.name, name, semantics),
  );
  if (other) {
    const message = `\`${name}\` is the alias of more than one earlier column of this select.`;
    throw sparkError("AMBIGUOUS_LATERAL_COLUMN_ALIAS", message);
  }
  const text = `lateralAliasReference(${name})`;
  return found && extractPath({ ...found.value, name, text }, path, semantics);
}

function contains(plan: Resolved, part: Resolved): boolean {
  const seen = new Set([plan]);
  for (const node of seen) for (const input of inputsOf(node)) seen.add(input);
  return seen.has(part);
}

/** The one window of time that a select may have. */
export interface TimeWindow {
  readonly identity: string;
  readonly attribute: Attribute;
  /** `input` with the column, and with a row for each window that a row lies in. */
  attach(input: Resolved, keys: readonly Typed[] | undefined): Resolved;
}
