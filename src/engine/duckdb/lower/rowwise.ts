import type { Change, ResolvedOf } from "../../../plan/resolved.ts";
import { findWithin, isRandom, type Typed } from "../../../plan/typed.ts";
import { raw, sql } from "../sql/fragment.ts";
import { orderable, orderBy } from "../sql/ordering.ts";
import { lowerExpression, prepare } from "./expression.ts";
import { Layer, type Relation, seal } from "./relation.ts";

export function lowerProject(plan: ResolvedOf<"project">, input: Relation): Relation {
  const { change } = plan;
  const computed = change ? [change.column] : plan.columns;
  const projected = change ? lowerChange(change, input) : lowerColumns(computed, input);
  if (!computed.some(({ value }) => findWithin(value, isRandom))) return projected;
  // Some draws depend on those before them, so a later filter must not get ahead of them.
  return new Layer(projected, raw(" OFFSET 0")).carry(projected);
}

function lowerColumns(columns: ResolvedOf<"project">["columns"], input: Relation): Relation {
  const row = prepare(
    input,
    columns.map(({ value }) => value),
  );
  const entries = columns.map(
    ({ attribute, value }) => [attribute.id, lowerExpression(value, row)] as const,
  );
  return { ...row, columns: new Map(entries) };
}

function lowerChange({ column, replaced }: Change, input: Relation): Relation {
  const row = prepare(input, [column.value], (id) => id !== replaced?.id);
  row.columns.set(column.attribute.id, lowerExpression(column.value, row));
  if (replaced) row.columns.delete(replaced.id);
  return row;
}

export function lowerFilter({ condition }: ResolvedOf<"filter">, input: Relation): Relation {
  const row = prepare(input, [condition], () => true);
  return {
    ...row,
    where: [...row.where, ...conjunctsOf(condition).map((term) => lowerExpression(term, row))],
  };
}

/** The terms of an AND, which DuckDB can then push down or join on one by one. */
export function conjunctsOf(condition: Typed): Typed[] {
  return condition.kind === "call" && condition.callee === "and"
    ? condition.args.flatMap(conjunctsOf)
    : [condition];
}

export function lowerSort({ keys }: ResolvedOf<"sort">, input: Relation): Relation {
  const row = prepare(
    input,
    keys.map(({ value }) => value),
    () => true,
  );
  const order = keys.map((key) => ({
    ...key,
    value: orderable(lowerExpression(key.value, row), key.value.type),
  }));
  // Sealed, each key is computed once, however many later steps sort by it.
  return seal({ ...row, order });
}

export function lowerSlice({ limit, offset }: ResolvedOf<"slice">, input: Relation): Relation {
  const count = limit === undefined ? raw("") : sql` LIMIT ${limit}`;
  return new Layer(input, sql`${orderBy(input.order)}${count} OFFSET ${offset}`).carry(input);
}
