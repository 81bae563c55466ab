import { literal } from "../functions/constants.ts";
import { callerOf } from "../functions/registry.ts";
import type { Attribute, Resolved } from "../plan/resolved.ts";
import { generate } from "../plan/resolved.ts";
import type { Semantics, Typed } from "../plan/typed.ts";
import { INTEGER } from "../types/standard-types.ts";
import { expose } from "./dropped-columns.ts";

/** Each row of `plan` once for each of `rows`, whose values become the further columns `generated`. */
export function stacked(
  plan: Resolved,
  rows: readonly (readonly Typed[])[],
  generated: readonly Attribute[],
  semantics: Semantics,
): Resolved {
  // The values of a column have one type already, so only the first row is checked.
  const first = callerOf(semantics)(
    "stack",
    literal({ type: INTEGER, cell: 1 }),
    ...(rows[0] ?? []),
  );
  const generator = {
    ...first,
    args: [literal({ type: INTEGER, cell: rows.length }), ...rows.flat()],
  };
  return generate(expose(plan, generator.args), generator, generated);
}
