import { sparkError } from "../errors/conditions.ts";
import { suggest } from "../errors/suggestions.ts";
import { isSameName } from "../plan/names.ts";
import type { PlanOf } from "../plan/plan.ts";
import type { Attribute, Resolved } from "../plan/resolved.ts";
import { hasMap } from "../types/standard-types.ts";
import type { Context } from "./context.ts";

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
