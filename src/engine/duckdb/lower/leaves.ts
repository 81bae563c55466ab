import { present } from "../../../errors/conditions.ts";
import type { Attribute, ResolvedOf } from "../../../plan/resolved.ts";
import { LONG } from "../../../types/standard-types.ts";
import type { HostedTable } from "../protocol.ts";
import { call, column, freshName, raw, type Sql, sql } from "../sql/fragment.ts";
import { hostTable, localRows } from "../sql/host.ts";
import { printLiteral } from "../sql/values.ts";
import { type Relation, relationOf } from "./relation.ts";

export function lowerRange({ start, end, step, output }: ResolvedOf<"range">): Relation {
  const name = freshName("c");
  const bounds = [start, end, step].map((cell) => printLiteral({ type: LONG, cell }));
  const from = sql`${call("range", ...bounds)} AS ${raw(freshName("t"))}(${raw(name)})`;
  return relationOf(() => from, output, [column(name)]);
}

export function lowerLocal({ batch, output }: ResolvedOf<"local">): Relation {
  return leafRelation(output, (used) => {
    const columns = used.map(({ position }) => present(batch.columns[position]));
    return localRows(
      used.map(({ name, attribute: { type } }) => ({ name, type })),
      { length: batch.length, columns },
    );
  });
}

/** A column of a source that a query uses. */
export interface LeafColumn {
  readonly attribute: Attribute;
  /** Its place in the source's schema. */
  readonly position: number;
  /** Its name in SQL. */
  readonly name: string;
}

/** A relation whose rows are settled last, when it is known which columns the query uses. */
export function leafRelation(
  output: readonly Attribute[],
  rows: (columns: LeafColumn[]) => Sql,
): Relation {
  const all = output.map((attribute, position) => ({ attribute, position, name: freshName("c") }));
  const from = (needed: ReadonlySet<string>) => rows(all.filter(({ name }) => needed.has(name)));
  return relationOf(
    from,
    output,
    all.map(({ name }) => column(name)),
  );
}

/** Rows that TypeScript supplies. */
export function hostedRows(used: readonly LeafColumn[], rows: HostedTable["rows"]): Sql {
  const columns = used.map(({ name, attribute }) => ({ name, type: attribute.type.jsonValue() }));
  return hostTable({ columns, rows });
}
