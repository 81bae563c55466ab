import { sparkError } from "../errors/conditions.ts";
import { explicitCast } from "../functions/cast-rules.ts";
import { literal } from "../functions/constants.ts";
import { callerOf } from "../functions/registry.ts";
import type { PlanOf } from "../plan/plan.ts";
import { compute, localRows, type Resolved } from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import { type Cell, rowsOf } from "../types/cell.ts";
import { StructType } from "../types/data-type.ts";
import { INTEGER, LONG, STRING } from "../types/standard-types.ts";
import type { Environment } from "./environment.ts";
import { aggregated } from "./grouping.ts";
import { resolveName } from "./scope.ts";

/** The columns of a cross table come from the data, so its pairs are counted during analysis. */
export function* resolveCrosstab(
  { names }: PlanOf<"crosstab">,
  input: Resolved,
  environment: Environment,
): Task<Resolved> {
  const semantics = environment.settings.semantics();
  const keys = names.map((name) =>
    compute(explicitCast(resolveName(name, input, semantics), STRING, false, semantics)),
  );
  const tally = compute(callerOf(semantics)("count", literal({ type: INTEGER, cell: 1 })));
  const pairs = aggregated(input, keys, [...keys, tally]);

  const table = new Map<string, Map<string, bigint>>();
  const headings = new Set<string>();
  for (const [first, second, count] of rowsOf(yield* environment.execute(pairs))) {
    const [label, heading] = [String(first), String(second).replaceAll("`", "")];
    const counts = table.get(label) ?? new Map<string, bigint>();
    table.set(label, counts.set(heading, (counts.get(heading) ?? 0n) + BigInt(String(count))));
    headings.add(heading);
  }
  const most = Number(environment.settings.get("spark.sql.pivotMaxValues"));
  if (headings.size > most) {
    const message = `\`${names[1]}\` has more than ${most} values. Swap the columns, or raise spark.sql.pivotMaxValues.`;
    throw sparkError("UNSUPPORTED_FEATURE.PIVOT_TYPE", message);
  }

  const sorted = [...headings].sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
  const isNullable = keys[0]?.attribute.nullable;
  const schema = new StructType().add(names.join("_"), STRING, isNullable);
  for (const heading of sorted) schema.add(heading, LONG, false);
  const rows = [...table].map(([label, counts]): Cell[] => [
    label,
    ...sorted.map((h) => counts.get(h) ?? 0n),
  ]);
  return localRows(schema, rows);
}
