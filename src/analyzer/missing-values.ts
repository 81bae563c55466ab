import { notImplemented } from "../errors/conditions.ts";
import { explicitCast } from "../functions/cast-rules.ts";
import { literal } from "../functions/constants.ts";
import { callerOf } from "../functions/registry.ts";
import type { PlanOf } from "../plan/plan.ts";
import {
  type Attribute,
  compute,
  filter,
  keep,
  project,
  type Resolved,
  referenceTo,
} from "../plan/resolved.ts";
import type { Semantics, Typed } from "../plan/typed.ts";
import type { TypedCell } from "../types/cell.ts";
import type { DataType } from "../types/data-type.ts";
import { INTEGER, isFloating, isNumeric } from "../types/standard-types.ts";
import type { Context } from "./context.ts";
import { resolveName } from "./scope.ts";

export function resolveDropNulls(
  node: PlanOf<"dropNulls">,
  input: Resolved,
  { semantics }: Context,
): Resolved {
  const values = valuesOf(node.names, input, semantics);
  const least = literal({ type: INTEGER, cell: node.minNonNulls ?? values.length });
  return filter(input, callerOf(semantics)("$at_least_known", least, ...values));
}

export function resolveFillNulls(
  { names, value }: PlanOf<"fillNulls">,
  input: Resolved,
  { semantics }: Context,
): Resolved {
  const ids = valuesOf(names, input, semantics).map(idOf);
  return rewriteColumns(input, (column) =>
    ids.includes(column.id) && isSameFamily(column.type, value.type)
      ? filled(column, value, semantics)
      : undefined,
  );
}

export function resolveFillNullsByName(
  { values }: PlanOf<"fillNullsByName">,
  input: Resolved,
  { semantics }: Context,
): Resolved {
  const byId = new Map(
    values.map(([name, value]) => [idOf(resolveName(name, input, semantics)), value]),
  );
  if (byId.has(undefined)) throw notImplemented("Filling a field inside a struct");
  return rewriteColumns(input, (column) => {
    const value = byId.get(column.id);
    return value && filled(column, value, semantics);
  });
}

export function resolveReplace(
  { names, pairs }: PlanOf<"replace">,
  input: Resolved,
  { semantics }: Context,
): Resolved {
  const ids = valuesOf(names, input, semantics).map(idOf);
  if (ids.includes(undefined)) throw notImplemented("Replacing inside a struct");
  const call = callerOf(semantics);
  const [replaced] = pairs[0] ?? [];
  return rewriteColumns(input, (column) => {
    if (!replaced || !ids.includes(column.id) || !isSameFamily(column.type, replaced.type))
      return undefined;
    const value = referenceTo(column);
    const branches = pairs.flatMap(([from, to]) => [
      call("=", value, literal(from)),
      explicitCast(literal(to), column.type, false, semantics),
    ]);
    return call("when", ...branches, value);
  });
}

function valuesOf(
  names: readonly string[] | undefined,
  input: Resolved,
  semantics: Semantics,
): Typed[] {
  return names?.map((name) => resolveName(name, input, semantics)) ?? input.output.map(referenceTo);
}

function idOf(value: Typed): number | undefined {
  return value.kind === "reference" ? value.id : undefined;
}

function isSameFamily(column: DataType, value: DataType): boolean {
  return isNumeric(value) ? isNumeric(column) : column.kind === value.kind;
}

function filled(column: Attribute, replacement: TypedCell, semantics: Semantics): Typed {
  const call = callerOf(semantics);
  const { type } = column;
  const value = referenceTo(column);
  const known = isFloating(type) ? call("nanvl", value, literal({ type, cell: null })) : value;
  return call("coalesce", known, explicitCast(literal(replacement), type, false, semantics));
}

function rewriteColumns(
  input: Resolved,
  rewrite: (column: Attribute) => Typed | undefined,
): Resolved {
  const columns = input.output.map((column) => {
    const value = rewrite(column);
    return value ? compute(value, column.name) : keep(column);
  });
  return project(input, columns);
}
