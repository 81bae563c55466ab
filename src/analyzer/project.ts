import { sparkError } from "../errors/conditions.ts";
import type { Alias, Expression } from "../plan/expression.ts";
import { isSameName, nameKey, splitName } from "../plan/names.ts";
import type { PlanOf } from "../plan/plan.ts";
import {
  type Attribute,
  compute,
  keep,
  project,
  type Resolved,
  referenceTo,
} from "../plan/resolved.ts";
import type { Semantics } from "../plan/typed.ts";
import { columnsOf, extended } from "./columns.ts";
import type { Context } from "./context.ts";
import { expectDistinctNames, matchName } from "./names.ts";
import { matchInOrigin } from "./scope.ts";
import { SelectList } from "./select-list.ts";

export function resolveProject(
  node: Pick<PlanOf<"project">, "columns">,
  input: Resolved,
  context: Context,
): Resolved {
  const list = new SelectList(input, context);
  for (const column of node.columns) list.add(column);
  return list.build();
}

export function resolveWithColumns(
  node: PlanOf<"withColumns">,
  input: Resolved,
  context: Context,
): Resolved {
  const { semantics } = context;
  const [only, other] = node.columns;
  const extension = only && !other && extensionBy(only, input, context);
  if (extension) return extension;
  const keyOf = (name: string) => nameKey(name, semantics);
  expectDistinctNames(
    node.columns.map(({ names }) => ({ name: names.join() })),
    semantics,
  );
  const aliases = new Map(node.columns.map((alias) => [keyOf(alias.names.join()), alias]));
  const list = new SelectList(input, context);
  const added = new Set(node.columns);
  for (const attribute of input.output) {
    const replacement = aliases.get(keyOf(attribute.name));
    if (!replacement) {
      list.keep(attribute);
      continue;
    }
    list.add(replacement);
    added.delete(replacement);
  }
  for (const column of added) list.add(column);
  return list.build();
}

/** `input` with one more column, if that needs no operator but a projection. */
function extensionBy(alias: Alias, input: Resolved, context: Context): Resolved | undefined {
  const list = new SelectList(input, context);
  const [column] = list.add(alias);
  const plan = list.build();
  if (!column || plan.kind !== "project" || plan.input !== input) return undefined;
  const { name } = column.attribute;
  const [replaced, other] = columnsOf(input)
    .named([name])
    .filter((each) => isSameName(each.name, name, context.semantics));
  return other ? undefined : extended(input, { column, replaced });
}

export function resolveRename(
  { renames }: PlanOf<"rename">,
  input: Resolved,
  { semantics }: Context,
): Resolved {
  const columns = input.output.map((attribute) =>
    renames.reduce(
      (column, [from, to]) =>
        isSameName(column.attribute.name, from, semantics) ? compute(column.value, to) : column,
      keep(attribute),
    ),
  );
  return project(input, columns);
}

export function resolveToDF({ names }: Pick<PlanOf<"toDF">, "names">, input: Resolved): Resolved {
  if (names.length !== input.output.length) {
    const message = `There are ${names.length} names for ${input.output.length} columns. Give one for each.`;
    throw sparkError("ASSIGNMENT_ARITY_MISMATCH", message);
  }
  return project(
    input,
    input.output.map((column, at) => compute(referenceTo(column), names[at])),
  );
}

export function resolveDrop(
  node: PlanOf<"drop">,
  input: Resolved,
  { semantics }: Context,
): Resolved {
  const ids = node.columns.map((column) => droppedColumn(column, input, semantics)?.id);
  const isDropped = ({ id, name }: Attribute) =>
    ids.includes(id) || node.names.some((dropped) => isSameName(dropped, name, semantics));
  return project(input, input.output.filter((attribute) => !isDropped(attribute)).map(keep));
}

export function resolveAlias({ name }: PlanOf<"alias">, input: Resolved): Resolved {
  return aliased(input, name);
}

export function aliased(
  input: Resolved,
  qualifier: string,
  namespace?: readonly string[],
): Resolved {
  const columns = input.output.map((attribute) => keep({ ...attribute, qualifier, namespace }));
  return { ...project(input, columns), isOpaque: true };
}

/** Advice to a cluster's planner, which changes no row. */
export function resolveHint(_: PlanOf<"hint">, input: Resolved): Resolved {
  return project(input, input.output.map(keep));
}

/** Spark passes over anything that is not a whole column of the input. */
function droppedColumn(
  column: Expression,
  input: Resolved,
  semantics: Semantics,
): Attribute | undefined {
  if (column.kind !== "column") return undefined;
  const match = column.origin
    ? matchInOrigin(column.name, column.origin, semantics)
    : matchName(splitName(column.name), input.output, semantics);
  return match?.path.length === 0 ? match.attribute : undefined;
}
