import { sparkError } from "../errors/conditions.ts";
import type { Expression } from "../plan/expression.ts";
import type { GroupBy, PlanOf } from "../plan/plan.ts";
import { type Computed, compute, keep, project, type Resolved } from "../plan/resolved.ts";
import { findWithin, type Typed } from "../plan/typed.ts";
import type { Context } from "./context.ts";
import { distinct } from "./deduplicate.ts";
import { findAggregate, readsRow } from "./grouping.ts";
import { type GroupKeys, groupKeysOf, optionalIds } from "./grouping-sets.ts";
import { SelectList } from "./select-list.ts";
import { isTimeWindow } from "./time-window.ts";

/** A SELECT with GROUP BY, HAVING, QUALIFY or DISTINCT. Its keys may name its columns, by alias or position. */
export function resolveSelect(node: PlanOf<"select">, input: Resolved, context: Context): Resolved {
  const read = (optional?: ReadonlySet<number>) => {
    const list = new SelectList(input, context, optional);
    // The columns may name the window of time that a key makes.
    for (const key of node.groupBy?.keys ?? [])
      if (key.kind === "call" && isTimeWindow(key)) list.resolve(key);
    const columns = node.columns.flatMap((column) => list.add(column));
    return { list, groups: node.groupBy && keysOf(node.groupBy, list, columns) };
  };
  const first = read();
  const { list, groups } = first.groups?.sets ? read(optionalIds(first.groups)) : first;
  const plan = list.build(groups ?? (node.having && { keys: [] }), node);
  if (!node.isDistinct) return plan;
  return { ...project(distinct(plan, plan.output), plan.output.map(keep)), isOpaque: true };
}

function keysOf(
  { keys, sets }: GroupBy,
  list: SelectList,
  columns: readonly Computed[],
): GroupKeys {
  const [only] = keys;
  if (only && keys.length === 1 && !sets && list.isAll(only)) {
    const isKey = (value: Typed) =>
      !findAggregate(value) && !findWithin(value, ({ kind }) => kind === "window");
    const values = columns.map(({ value }) => value).filter(isKey);
    if (values.length > 0 || !columns.some(({ value }) => readsRow(value)))
      return { keys: values.map((value) => compute(value)) };
    throw sparkError(
      "UNRESOLVED_ALL_IN_GROUP_BY",
      "Every column holds an aggregate, so GROUP BY ALL finds no key. List the keys.",
    );
  }
  const resolve = (key: Expression) => byPosition(key, columns) ?? list.resolve(key);
  return groupKeysOf(
    keys.map((key) => compute(resolve(key))),
    sets?.map((set) => set.map(resolve)),
  );
}

function byPosition(key: Expression, columns: readonly Computed[]): Typed | undefined {
  if (key.kind !== "literal" || key.type.kind !== "integer") return undefined;
  const value = columns[Number(key.cell) - 1]?.value;
  if (!value) {
    const message = `Cannot group by column ${key.cell}, as there are ${columns.length}. Positions start at 1.`;
    throw sparkError("GROUP_BY_POS_OUT_OF_RANGE", message);
  }
  if (!findAggregate(value)) return value;
  throw sparkError(
    "GROUP_BY_POS_AGGREGATE",
    `Cannot group by column ${key.cell}, which is the aggregate "${value.text}".`,
  );
}
