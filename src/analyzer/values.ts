import { present, sparkError } from "../errors/conditions.ts";
import { coerce } from "../functions/cast-rules.ts";
import { commonType, isTextMixed } from "../functions/coercion.ts";
import { knownCell } from "../functions/constants.ts";
import type { PlanOf } from "../plan/plan.ts";
import { type Attribute, newId, ONE_ROW, type Resolved } from "../plan/resolved.ts";
import { findWithin, hasRole, isRandom, type Typed } from "../plan/typed.ts";
import type { Context } from "./context.ts";
import { resolveExpression } from "./expression.ts";
import { scopeOf } from "./scope.ts";
import { stacked } from "./stacked.ts";

export function resolveValues({ rows, names }: PlanOf<"values">, context: Context): Resolved {
  const { semantics } = context;
  const scope = scopeOf(context, ONE_ROW);
  const written = rows.map((row) => row.map((cell) => constant(resolveExpression(cell, scope))));
  const columns = names.map((name, at) => {
    const cells = written.map((row) => present(row[at]));
    const types = cells.map(({ type }) => type);
    const type = isTextMixed(types) ? undefined : commonType(types, semantics);
    if (type) return cells.map((cell) => ({ ...coerce(cell, type, semantics), type }));
    const as = cells.every(({ kind }) => kind === "literal") ? "ParseException" : undefined;
    const message = `The values of \`${name}\` have no type in common. Convert them with cast().`;
    throw sparkError("INVALID_INLINE_TABLE.INCOMPATIBLE_TYPES_IN_INLINE_TABLE", message, { as });
  });
  const output = names.map((name, at): Attribute => {
    const nullable = written.some((row) => row[at]?.nullable);
    return { id: newId(), name, type: present(columns[at]?.[0]).type, nullable, metadata: {} };
  });
  const known = columns.map((cells) => cells.map(knownCell).filter((cell) => cell !== undefined));
  if (known.every(({ length }) => length === rows.length)) {
    return { kind: "local", batch: { length: rows.length, columns: known }, output };
  }
  return stacked(
    ONE_ROW,
    rows.map((_, row) => columns.map((cells) => present(cells[row]))),
    output,
    semantics,
  );
}

function constant(value: Typed): Typed {
  const isBarred = (part: Typed) =>
    isRandom(part) || hasRole(part, "aggregate") || part.kind === "window";
  if (!findWithin(value, isBarred)) return value;
  const message = `VALUES takes constants, and "${value.text}" is none.`;
  throw sparkError("INVALID_INLINE_TABLE.CANNOT_EVALUATE_EXPRESSION_IN_INLINE_TABLE", message);
}
