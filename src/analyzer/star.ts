import { notImplemented, sparkError } from "../errors/conditions.ts";
import type { Expression, Star } from "../plan/expression.ts";
import { isSameName, joinName, splitName } from "../plan/names.ts";
import { type Attribute, referenceTo } from "../plan/resolved.ts";
import type { Typed } from "../plan/typed.ts";
import { compilePattern } from "../types/regex/pattern.ts";
import { analysisOf } from "./analyses.ts";
import { hiddenColumns } from "./dropped-columns.ts";
import { fieldAt } from "./extraction.ts";
import { matchName, qualifiedBy } from "./names.ts";
import { locate, resolveColumn, type Scope } from "./scope.ts";

/** The columns or fields that `*`, `alias.*` or `struct.*` stands for. */
export function expandStar(star: Star, scope: Scope): Typed[] {
  const all = expandWhole(star, scope);
  const excluded = (star.except ?? []).flatMap((path) => {
    const own =
      path.length === 1
        ? all.filter(({ name = "" }) => isSameName(name, path.join(), scope.semantics))
        : [];
    if (own.length === 1) return own;
    const value = resolveColumn({ kind: "column", name: joinName(path) }, scope);
    if (value.kind !== "reference") throw notImplemented("EXCEPT of a field within a column");
    return all.filter((column) => column.kind === "reference" && column.id === value.id);
  });
  if (new Set(excluded).size < excluded.length)
    throw sparkError("EXCEPT_OVERLAPPING_COLUMNS", "EXCEPT lists a column twice.");
  return excluded.length > 0 ? all.filter((value) => !excluded.includes(value)) : all;
}

/** The columns whose whole name matches a Java regular expression in backticks. Without them it is a name. */
export function expandMatching(
  { pattern, origin }: Extract<Expression, { kind: "columnsMatching" }>,
  scope: Scope,
): Typed[] {
  const [, table, source] = /^(?:(.+)\.)?`(.+)`$/s.exec(pattern) ?? [];
  if (source === undefined)
    return [resolveColumn({ kind: "column", name: pattern, origin }, scope)];
  const form = compilePattern(`${scope.semantics.caseSensitive ? "" : "(?i)"}\\A(?:${source})\\z`);
  const columns =
    table === undefined
      ? scope.columns.all()
      : qualifiedBy([table], scope.columns.all(), scope.semantics);
  return columns.filter(({ name }) => form.find(name, 0)).map(referenceTo);
}

function expandWhole({ target, origin }: Star, scope: Scope): Typed[] {
  const { semantics } = scope;
  if (target === undefined) {
    const columns = origin && analysisOf(origin).output.map((a) => locate(a, origin, scope));
    return (columns ?? scope.columns.all()).map(referenceTo);
  }
  const parts = splitName(target);
  const aliased = columnsOfAlias(parts, scope);
  if (aliased.length > 0) return aliased.map(referenceTo);
  if (!matchName(parts, scope.columns.all(), semantics)) {
    const message = `\`${target}\` in "${target}.*" is neither an alias nor a column.`;
    throw sparkError("CANNOT_RESOLVE_STAR_EXPAND", message);
  }
  const struct = resolveColumn({ kind: "column", name: target }, scope);
  const { type } = struct;
  if (type.kind === "struct")
    return type.fields.map((_, at) => fieldAt(struct, type, at, semantics));
  const message = `Only a struct expands to its fields, and \`${target}\` is ${type.simpleString()}.`;
  throw sparkError("CANNOT_RESOLVE_STAR_EXPAND", message);
}

function columnsOfAlias(
  alias: readonly string[],
  { columns, inputs, semantics }: Scope,
): Attribute[] {
  const hidden = inputs.flatMap(hiddenColumns).filter(({ id }) => !columns.withId(id));
  return qualifiedBy(alias, [...hidden, ...columns.all()], semantics);
}
