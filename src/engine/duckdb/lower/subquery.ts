import { present } from "../../../errors/conditions.ts";
import type { Task } from "../../../plan/task.ts";
import type { OuterParameter, Subquery } from "../../../plan/typed.ts";
import { column, FALSE, fallible, join, type Sql, sql, TRUE } from "../sql/fragment.ts";
import { stored } from "../sql/values.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression, outerName } from "./expression.ts";
import { columnOf, Layer, printSelect, type Relation, seal } from "./relation.ts";

/** `input` with a further column for each of `subqueries`, which expressions then find by its id. */
export function* withSubqueries(
  input: Relation,
  subqueries: readonly Subquery[],
  lowering: Lowering,
): Task<Relation> {
  let rows = input;
  for (const subquery of subqueries) {
    const inner = seal(yield* lowering.within(subquery.parameters).lower(subquery.plan));
    const layer = withParameters(rows, subquery.parameters);
    const operands = subquery.operands.map((operand) =>
      layer.define(lowerExpression(operand, rows)),
    );
    const { hosted, text } = printSubquery(subquery, inner, operands);
    // Of the columns that it mentions, the rest are its own.
    const read = [
      ...operands,
      ...subquery.parameters.map((parameter) => column(outerName(parameter))),
    ];
    const value = fallible({ ...join(read), text, hosted });
    const carried = layer.carry(rows);
    rows = seal({ ...carried, columns: new Map(carried.columns).set(subquery.id, value) });
  }
  return rows;
}

/** A layer over `rows` that has what a subquery reads of them, under the names that it knows. */
export function withParameters(
  rows: Relation,
  parameters: readonly OuterParameter[],
  tail?: Sql,
): Layer {
  const layer = new Layer(rows, tail);
  for (const parameter of parameters) {
    layer.defineAs(
      outerName(parameter),
      stored(lowerExpression(parameter.value, rows), parameter.value.type),
    );
  }
  return layer;
}

function printSubquery(
  { form, plan, ifUnknown }: Subquery,
  inner: Relation,
  operands: readonly Sql[],
): Sql {
  const columns = plan.output.map((attribute) =>
    stored(columnOf(inner, attribute), attribute.type),
  );
  const exists = (...where: Sql[]) => sql`EXISTS (${printSelect({ ...inner, where }, [TRUE])})`;
  if (form === "exists") return exists();
  if (form === "scalar") return sql`(${printSelect(inner, columns)})`;
  if (operands.length === 1) {
    return sql`coalesce(${join(operands)} IN (${printSelect(inner, columns)}), ${ifUnknown ? TRUE : FALSE})`;
  }
  const equalities = operands.map(
    (operand, at) => sql`(${{ ...operand, columns: [] }} = ${present(columns[at])})`,
  );
  return exists(
    ...(ifUnknown ? equalities.map((equality) => sql`${equality} IS NOT FALSE`) : equalities),
  );
}
