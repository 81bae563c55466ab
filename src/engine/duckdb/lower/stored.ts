import { sparkError } from "../../../errors/conditions.ts";
import type { ResolvedOf, StoredTable } from "../../../plan/resolved.ts";
import type { Task } from "../../../plan/task.ts";
import type { Lowering } from "./context.ts";
import type { Relation } from "./relation.ts";

export function* lowerStored(plan: ResolvedOf<"stored">, lowering: Lowering): Task<Relation> {
  const { table } = plan;
  if (table.source && !lowering.tables.has(table)) {
    yield* lowering.tables.write(
      table,
      table.source,
      yield* lowering.lower(table.source),
      "overwrite",
    );
  }
  if (table.supply && !lowering.tables.has(table)) yield* lowering.tables.fill(plan, table.supply);
  return lowering.tables.read({ ...plan, table: lowering.substitutes.get(table) ?? table });
}

/** A query for each level, as in Spark. Each run has tables of its own, so that two can overlap. */
export function* lowerRecursive(plan: ResolvedOf<"recursive">, lowering: Lowering): Task<Relation> {
  const { anchor, step, previous, levels, most = Number.POSITIVE_INFINITY, output } = plan;
  const { tables } = lowering;
  const [all, last]: [StoredTable, StoredTable] = [{}, {}];
  for (const table of [all, last]) lowering.afterwards(() => tables.clear(table));
  lowering.substitutes.set(previous, last);
  let total = 0;
  for (let level = 1; total < most; level++) {
    const rows = level === 1 ? anchor : step;
    const count = yield* tables.write(last, rows, yield* lowering.lower(rows), "overwrite");
    if (count === 0) break;
    if (levels >= 0 && level > levels) {
      const message = `A recursive table has not ended after ${levels} levels. Give it a stop, or raise spark.sql.cteRecursionLevelLimit.`;
      throw sparkError("RECURSION_LEVEL_LIMIT_EXCEEDED", message);
    }
    total += yield* tables.write(all, plan, tables.read({ table: last, output }), "append");
  }
  return tables.read({ table: all, output });
}
