import { notImplemented } from "../../../errors/conditions.ts";
import type { Sql } from "../sql/fragment.ts";
import { freshName, raw, sql } from "../sql/fragment.ts";
import { type From, Layer, type Relation } from "./relation.ts";

/** DuckDB sets about 256 KB aside for each column of a table. */
const WIDEST = 2000;

/**
 * `relation` as a temporary table, filled before the query with just the columns that it needs.
 * DuckDB's time to plan grows with the square of a query's depth, so a deep one is cut into these.
 */
export function staged(relation: Relation): Relation {
  const layer = new Layer(relation, raw(""));
  const from: From = (needed) => stage(needed, () => layer.from(needed));
  return { ...layer.carry(relation), from };
}

/** The name of a temporary table with the columns `needed` of `rows`. */
export function stage(needed: ReadonlySet<string>, rows: () => Sql): Sql {
  if (needed.size > WIDEST) {
    throw notImplemented(
      `A plan this long that carries more than ${WIDEST} columns along`,
      "Select fewer, or compute them in fewer steps.",
    );
  }
  const name = raw(freshName("stage"));
  return {
    ...name,
    hosted: [{ kind: "stage", print: () => sql`CREATE TEMP TABLE ${name} AS FROM ${rows()}` }],
  };
}
