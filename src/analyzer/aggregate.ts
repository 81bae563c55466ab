import { sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
import { isSameName } from "../functions/coercion.ts";
import type { Expression } from "../plan/expression.ts";
import type { PlanOf } from "../plan/plan.ts";
import { type Attribute, compute, type Resolved } from "../plan/resolved.ts";
import { hasMap } from "../types/standard-types.ts";
import type { Context } from "./context.ts";
import { resolveExpression } from "./expression.ts";
import { groupKeysOf, optionalIds } from "./grouping-sets.ts";
import { scopeOf } from "./scope.ts";
import { SelectList } from "./select-list.ts";

export function resolveAggregate(
  node: PlanOf<"aggregate">,
  input: Resolved,
  context: Context,
): Resolved {
  const resolve = (key: Expression) => resolveExpression(key, scopeOf(context, input));
  const sets = node.sets?.map((set) => set.map(resolve));
  const optional =
    sets &&
    optionalIds(
      groupKeysOf(
        node.keys.map((key) => compute(resolve(key))),
        sets,
      ),
    );
  const list = new SelectList(input, context, optional);
  const keys = node.keys.flatMap((key) => list.add(key));
  const groups = groupKeysOf(keys, sets);
  for (const column of node.columns) list.add(column);
  return list.build(groups);
}

export function resolveDeduplicate(
  { names }: PlanOf<"deduplicate">,
  input: Resolved,
  { semantics }: Context,
): Resolved {
  const named = (name: string) => {
    const found = input.output.filter((column) => isSameName(column.name, name, semantics));
    if (found.length > 0) return found;
    const advice = suggest(
      name,
      input.output.map((column) => column.name),
    );
    throw sparkError(
      "UNRESOLVED_COLUMN_AMONG_FIELD_NAMES",
      `There is no column \`${name}\`. ${advice}`,
    );
  };
  return distinct(input, names?.flatMap(named) ?? input.output);
}

export function distinct(input: Resolved, keys: readonly Attribute[]): Resolved {
  expectComparable(keys);
  return { kind: "deduplicate", input, keys, output: input.output };
}

/** Spark does not tell whole rows apart by their maps. */
export function expectComparable(columns: readonly Attribute[]): void {
  const map = columns.find(({ type }) => hasMap(type));
  if (!map) return;
  const message = `Rows cannot be compared, as \`${map.name}\` holds a map. Drop that column first.`;
  throw sparkError("UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE", message);
}
